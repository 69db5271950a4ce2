// What comes before and after an item, as its release stands now.
import type { CatalogAsset, CatalogRelease, StreamRequest } from '../../client.ts';
import { isPreviewOnly, kindOf, queueOf } from '../assets.ts';
import { lastLoaded } from '../releases.ts';

export interface Item {
  release: CatalogRelease;
  asset: CatalogAsset;
}

export const requestFor = ({ release, asset }: Item): StreamRequest => ({
  manifest: release.id,
  asset,
  preview: isPreviewOnly(asset),
});

/** The same asset as it was last loaded, or the item itself if that has gone. */
export function refreshed(item: Item): Item {
  const release = lastLoaded(item.release.id);
  const asset = release?.assets.find(({ id }) => id === item.asset.id);
  return release && asset ? { release, asset } : item;
}

/** The nearest item before (-1) or after (1) this one that can be played. */
export function neighbourOf(item: Item, step: 1 | -1): Item | undefined {
  const release = lastLoaded(item.release.id);
  if (!release) return undefined;
  const queue = new Map(queueOf(release, kindOf(item.asset)).map((asset) => [asset.id, asset]));
  const ids = refreshed(item).release.assets.map(({ id }) => id);
  if (step === -1) ids.reverse();
  const asset = queue.get(ids.slice(ids.indexOf(item.asset.id) + 1).find((id) => queue.has(id)) ?? '');
  return asset && { release, asset };
}
