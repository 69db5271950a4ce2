// Covers: fetched when near the screen, checked, and kept for the visit.
import { fetchImage, type CatalogManifest } from '../client.ts';
import { coverOf, fileToPlay } from './assets.ts';
import { element, whenNear } from './dom.ts';
import { connection } from './session.ts';
import { tintOfImage, tintOfName } from './tint.ts';

export interface Cover {
  url: string;
  type: string;
  tint: string;
}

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

/** A drawn record stands in for a cover that is missing or bad. `onTint` gets the colour of whichever is shown. */
export function artwork(release: CatalogManifest, onTint?: (tint: string) => void): HTMLElement {
  const frame = element('div', 'artwork');

  function showRecord(...note: HTMLElement[]): void {
    const tint = tintOfName(release.id);
    frame.style.setProperty('--sleeve', tint);
    frame.append(element('div', 'record'), ...note);
    onTint?.(tint);
  }

  function show(cover: Cover | undefined): void {
    if (!cover) {
      showRecord();
      return;
    }
    frame.append(Object.assign(new Image(), { src: cover.url, alt: '' }));
    onTint?.(cover.tint);
  }

  whenNear(frame, () => {
    loadCover(release).then(show, () => showRecord(element('span', 'missing', 'Artwork not shown')));
  });
  return frame;
}
