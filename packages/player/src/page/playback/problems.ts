// Works out why a file did not play, and says so in a fan's words.
import { IntegrityError, PlatformError, TooLargeError } from '../../client.ts';
import { explain, quoted } from '../alert.ts';
import { fileToPlay, isPreviewOnly, mayPlay, titleOf } from '../assets.ts';
import { lastLoaded, loadRelease } from '../releases.ts';
import { refreshed, type Item } from './queue.ts';

/** The browser refused bytes that had passed their check. */
export class FormatError extends Error {}

export interface Problem {
  text: string;
  /** What to offer: the same file again, the track after it, or what took its place. */
  remedy: 'retry' | 'skip' | Item;
}

const isRefused = (error: unknown, ...codes: string[]): boolean =>
  error instanceof PlatformError && codes.includes(error.code ?? '');

/** Returns an item if nothing is wrong but the page's age: the same recording now has a listening copy. */
export async function diagnose(item: Item, error: unknown): Promise<Problem | Item> {
  const { release, asset: old } = item;
  const title = quoted(titleOf(old));
  if (error instanceof FormatError) {
    return { text: `This browser cannot play the format of ${title}.`, remedy: 'skip' };
  }
  // A refusal does not say what the label did, and a platform of version 1.0.0 just sends the new bytes.
  // If the release does not load either, the first error is still the one to report.
  await loadRelease(release.id).catch(() => undefined);
  const now = refreshed(item);
  const isOpen = lastLoaded(release.id)?.assets.includes(now.asset) === true && mayPlay(now.asset);
  if (!isOpen || isRefused(error, 'not_found', 'forbidden')) {
    return { text: `${title} was taken down, or is no longer open to you.`, remedy: 'skip' };
  }
  const isSameFile = fileToPlay(now.asset).sha256 === fileToPlay(old).sha256;
  if (now.asset.preparing || (isSameFile && isRefused(error, 'preparing'))) {
    return { text: `${title} is being prepared for listening. Try again later.`, remedy: 'retry' };
  }
  if (!isSameFile && (old.preparing || (!isPreviewOnly(old) && now.asset.sha256 === old.sha256))) return now;
  if (!isSameFile || isRefused(error, 'replaced')) {
    return { text: `${title} has just been replaced by the label.`, remedy: isSameFile ? 'retry' : now };
  }
  if (error instanceof IntegrityError || isRefused(error, 'corrupt')) {
    return { text: `Playback of ${title} is blocked. ${explain(error)}`, remedy: 'skip' };
  }
  const remedy = error instanceof TooLargeError ? 'skip' : 'retry';
  return { text: `${title} could not be played. ${explain(error)}`, remedy };
}
