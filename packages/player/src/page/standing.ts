// What the header calls the fan.
import type { CatalogManifest } from '../client.ts';
import { linkToken } from './address.ts';
import { find, setText } from './dom.ts';
import { currentFan, onFanChange } from './session.ts';

const standings = new Set<string | undefined>();

function describeFan(): string {
  if (linkToken) return 'Private link';
  if (!currentFan()) return 'Sign in';
  if (standings.has('team')) return 'Label team';
  return standings.has('holder') ? 'Holder of a bump' : 'Signed in';
}

/** Only the assets say what the fan is to the label, so this is told of each release that loads. */
export function showStanding(releases: CatalogManifest[]): void {
  for (const { standing } of releases.flatMap(({ assets }) => assets)) standings.add(standing);
  setText(find('#who', HTMLElement), describeFan());
}

onFanChange(() => {
  standings.clear();
  showStanding([]);
});
