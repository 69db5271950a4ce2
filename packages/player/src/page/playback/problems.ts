// Works out why a file did not play, and says so in a fan's words.
import { IntegrityError, PlatformError, TooLargeError, type CatalogAsset } from '../../client.ts';
import { explain, quoted } from '../alert.ts';
import { fileToPlay, isPreviewOnly, mayPlay, titleOf } from '../assets.ts';
import { loadRelease } from '../releases.ts';
import type { Item } from './queue.ts';

/** The browser refused bytes that had passed their check. */
export class FormatError extends Error {}

export interface Problem {
  text: string;
  /** What to offer: the same file again, the track after it, or what took its place. */
  remedy: 'retry' | 'skip' | Item;
}

const beingPrepared = (asset: CatalogAsset): Problem => ({
  text: `${quoted(titleOf(asset))} is being prepared for listening. Try again in a few minutes.`,
  remedy: 'retry',
});

/** A refusal does not say what the label did, and a platform of version 1.0.0 just sends the new bytes. */
async function findChange({ release: { id }, asset: old }: Item): Promise<Problem | undefined> {
  const title = quoted(titleOf(old));
  const release = await loadRelease(id);
  const asset = release?.assets.find((one) => one.id === old.id);
  if (!release || !asset || !mayPlay(asset) || (isPreviewOnly(asset) && !isPreviewOnly(old))) {
    return { text: `${title} was taken down, or is no longer open to you.`, remedy: 'skip' };
  }
  if (asset.preparing) return beingPrepared(asset);
  if (fileToPlay(asset).sha256 === fileToPlay(old).sha256) return undefined;
  return { text: `${title} has just been replaced by the label.`, remedy: { release, asset } };
}

export async function diagnose(item: Item, error: unknown): Promise<Problem> {
  const title = quoted(titleOf(item.asset));
  if (error instanceof FormatError) {
    return { text: `This browser cannot play the format of ${title}.`, remedy: 'skip' };
  }
  // If the release cannot be loaded either, the first error is still the one to report.
  const change = await findChange(item).catch(() => undefined);
  if (change) return change;
  const code = error instanceof PlatformError ? error.code : undefined;
  if (code === 'preparing') return beingPrepared(item.asset);
  if (code === 'replaced') return { text: `${title} has just been replaced by the label.`, remedy: 'retry' };
  if (error instanceof IntegrityError || code === 'corrupt') {
    return { text: `Playback of ${title} is blocked. ${explain(error)}`, remedy: 'skip' };
  }
  const remedy = error instanceof TooLargeError ? 'skip' : 'retry';
  return { text: `${title} could not be played. ${explain(error)}`, remedy };
}
