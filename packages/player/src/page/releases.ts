// Loads releases, and tells the views and the player when one has changed.
import { fetchRelease, PlatformError, type CatalogRelease } from '../client.ts';
import { noticeEndOfLink } from './private-link.ts';
import { connection } from './session.ts';
import { showStanding } from './standing.ts';

/** `release` is undefined if the fan can no longer see it. */
type Listener = (id: string, release: CatalogRelease | undefined) => void;

const listeners: Listener[] = [];
const loaded = new Map<string, CatalogRelease | undefined>();

export const lastLoaded = (id: string): CatalogRelease | undefined => loaded.get(id);

export function onReleaseLoaded(listener: Listener): void {
  listeners.push(listener);
}

/** Returns undefined if there is no such release for this fan. */
export async function loadRelease(id: string): Promise<CatalogRelease | undefined> {
  const release = await fetchRelease(connection, id).catch((error: unknown) => {
    if (error instanceof PlatformError && error.status === 404) return undefined;
    noticeEndOfLink(error);
    throw error;
  });
  loaded.set(id, release);
  showStanding(release ? [release] : []);
  for (const listener of listeners) listener(id, release);
  return release;
}
