// Who the fan is. Every request gets its token from `connection`.
import { ConnectionError, type Connection } from '../client.ts';
import { asStranger, linkToken } from './address.ts';
import { authClient, sessionKey, storedToken } from './auth-client.ts';
import { deviceStore, tabStore } from './storage.ts';

export interface Fan {
  id: string;
  email?: string;
  isAnonymous: boolean;
}

/** `wasRefused`: the platform or Supabase Auth ended the sign-in, and not the fan. */
type Listener = (wasRefused: boolean) => void;

const listeners: Listener[] = [];
const signOutLimitMs = 3000;
let announced: string | undefined;

/** From `#token=`. It holds for one tab, before any sign-in on the page, and cannot be renewed. An empty one is a stranger's. */
const givenToken = (): string | null => tabStore.getItem('token');

/** What the token says, unchecked: only the platform decides what it opens. */
export function currentFan(): Fan | undefined {
  if (linkToken) return undefined;
  try {
    const [, payload = ''] = (givenToken() ?? storedToken() ?? '').split('.');
    const text = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    const json = new TextDecoder().decode(Uint8Array.from(text, (letter) => letter.charCodeAt(0)));
    const { sub, email, is_anonymous } = JSON.parse(json) as Record<string, unknown>;
    if (typeof sub !== 'string') return undefined;
    return {
      id: sub,
      email: typeof email === 'string' ? email : undefined,
      isAnonymous: is_anonymous === true,
    };
  } catch {
    return undefined;
  }
}

export function onFanChange(listener: Listener): void {
  listeners.push(listener);
}

function announce(wasRefused: boolean): void {
  announced = currentFan()?.id;
  for (const listener of listeners) listener(wasRefused);
}

/** Many requests may be refused at once, and only the first has news. */
function endSession(): Connection {
  deviceStore.removeItem(sessionKey);
  if (announced !== undefined) announce(true);
  return asStranger;
}

function dropGivenToken(): Promise<Connection> {
  if (givenToken()) {
    tabStore.removeItem('token');
    announce(true);
  }
  return connection();
}

/** With `refused`, it renews that token even if this device's clock says that it has time left. */
async function sessionConnection(refused?: string): Promise<Connection> {
  const client = await authClient();
  if (!client) return endSession();
  const mustRenew = refused !== undefined && refused === storedToken();
  const { data, error } = await (mustRenew ? client.refreshSession() : client.getSession());
  // Another tab has renewed the session, or ended it.
  if (error?.name === 'AuthRefreshDiscardedError') return connection();
  if (error?.name === 'AuthRetryableFetchError') {
    throw new ConnectionError('The sign-in could not be renewed.', { cause: error });
  }
  const token = data.session?.access_token;
  if (!token) return endSession();
  const ifRefused = (): Connection | Promise<Connection> =>
    refused ? endSession() : sessionConnection(token);
  return { ...asStranger, token, ifRefused };
}

export async function connection(): Promise<Connection> {
  if (linkToken) return { ...asStranger, token: linkToken };
  const token = givenToken();
  if (token) return { ...asStranger, token, ifRefused: dropGivenToken };
  return token === null && storedToken() ? sessionConnection() : asStranger;
}

/** Without a `token` in the fragment, the tab keeps its earlier one. */
export function startSession(fragment: URLSearchParams): void {
  const token = fragment.get('token');
  // Anything else cannot be sent in a header, so the platform would never get to refuse it.
  if (token !== null) tabStore.setItem('token', token.trim().replace(/[^!-~]/g, '?'));
  announced = currentFan()?.id;
  addEventListener('storage', () => {
    if (currentFan()?.id !== announced) announce(false);
  });
}

/** Call it once Supabase's client has stored a new session. */
export function adoptSession(): void {
  tabStore.removeItem('token');
  announce(false);
}

/** The device forgets the session even if Supabase Auth is out of reach. The fan's other devices keep theirs. */
export async function signOut(): Promise<void> {
  if (storedToken()) {
    const told = authClient().then((client) => client?.signOut({ scope: 'local' }));
    await Promise.race([
      told.catch(() => undefined),
      new Promise((done) => setTimeout(done, signOutLimitMs)),
    ]);
  }
  deviceStore.removeItem(sessionKey);
  tabStore.removeItem('token');
  // This also stops the music, and drops whatever only they could see.
  location.reload();
}
