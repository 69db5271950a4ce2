// Covers: fetched when near the screen, checked, and kept for the visit.
import { fetchImage, fetchRelease, PlatformError, type CatalogManifest } from '../client.ts';
import { coverOf, fileToPlay } from './assets.ts';
import { element, whenNear } from './dom.ts';
import { connection } from './session.ts';
import { tintOfImage, tintOfName } from './tint.ts';

export interface Cover {
  url: string;
  type: string;
  tint: string;
}

/** The wait before a cover that failed is tried again. It doubles each time. */
const firstRetryMs = 3000;
const longestRetryMs = 300_000;
const byHash = new Map<string | undefined, Promise<Cover>>();

async function decode(file: Blob): Promise<Cover> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  // Not `decode()`, which waits for as long as the tab is in the background.
  await new Promise((resolve, reject) => Object.assign(image, { onload: resolve, onerror: reject }));
  return { url: image.src, type: file.type, tint: tintOfImage(image) };
}

/** Returns undefined if the release has none. */
export async function loadCover(release: CatalogManifest): Promise<Cover | undefined> {
  const asset = coverOf(release);
  if (!asset) return undefined;
  const { sha256 } = fileToPlay(asset);
  const cover = byHash.get(sha256) ?? fetchImage(connection, { manifest: release.id, asset }).then(decode);
  byHash.set(sha256, cover);
  cover.catch(() => byHash.delete(sha256));
  return cover;
}

/** Resolves early if the network comes back. */
async function waitToRetry(ms: number): Promise<void> {
  const waiting = new AbortController();
  await new Promise((resolve) => {
    setTimeout(resolve, ms);
    addEventListener('online', resolve, { signal: waiting.signal });
  });
  waiting.abort();
}

/** A drawn record stands in for a cover that is missing or bad. `onTint` gets the colour of whichever is shown. */
export function artwork(release: CatalogManifest, onTint?: (tint: string) => void): HTMLElement {
  const frame = element('div', 'artwork');

  function showRecord(...note: HTMLElement[]): void {
    const tint = tintOfName(release.id);
    frame.style.setProperty('--sleeve', tint);
    frame.replaceChildren(element('div', 'record'), ...note);
    onTint?.(tint);
  }

  function show(cover: Cover | undefined): void {
    if (!cover) {
      showRecord();
      return;
    }
    frame.replaceChildren(Object.assign(new Image(), { src: cover.url, alt: '' }));
    onTint?.(cover.tint);
  }

  function loadWhenNear(retryMs: number, isStale = false): void {
    async function load(): Promise<void> {
      try {
        show(await loadCover(isStale ? await fetchRelease(connection, release.id) : release));
      } catch (error) {
        showRecord(element('span', 'missing', 'Artwork not shown'));
        await waitToRetry(retryMs);
        const wasReplaced = error instanceof PlatformError && error.code === 'replaced';
        loadWhenNear(Math.min(2 * retryMs, longestRetryMs), isStale || wasReplaced);
      }
    }
    whenNear(frame, () => void load());
  }

  loadWhenNear(firstRetryMs);
  return frame;
}
