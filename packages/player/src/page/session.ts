// Who the fan is. Every request gets its token from `connection()`.
import type { CatalogManifest, Connection } from '../client.ts';
import { labelId, linkToken } from './address.ts';
import { find, setText } from './dom.ts';

const apiUrl = new URL(find('meta[name=api-url]', HTMLMetaElement).content, location.href).href;
let token: string | undefined;
const standings = new Set<string | undefined>();

export const connection = (): Connection => ({ apiUrl, label: labelId, token: linkToken ?? token });

/** An empty token signs the fan out, and none keeps the tab's earlier one. */
function keepToken(given: string | null): void {
  token = given || undefined;
  try {
    if (given !== null) sessionStorage.setItem('token', given);
    token = sessionStorage.getItem('token') || undefined;
  } catch {
    // A browser that blocks storage keeps the token until the page is closed.
  }
}

/** A fragment is never sent to a server. It is moved out of the address so that a shared link has no token. */
export function startSession(): void {
  keepToken(new URLSearchParams(location.hash.slice(1)).get('token'));
  if (!linkToken) history.replaceState(history.state, '', location.pathname + location.search);
  addEventListener('hashchange', () => location.reload());
}

export function signOut(): void {
  keepToken('');
  location.reload();
}

function describeFan(): string {
  if (linkToken) return 'Private link';
  if (standings.has('team')) return 'Label team';
  if (standings.has('holder')) return 'Holder of a bump';
  return token ? 'Signed in' : 'Not signed in';
}

/** Only the assets say what the fan is to the label, so this is told of each release that loads. */
export function showStanding(releases: CatalogManifest[]): void {
  for (const { standing } of releases.flatMap(({ assets }) => assets)) standings.add(standing);
  setText(find('#who', HTMLElement), describeFan());
}
