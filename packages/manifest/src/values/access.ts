// Who may see an asset, and what they may do with it. A wrong guess here would publish it.
import type { Download, Playback, Visibility } from '../schema/types.ts';
import { BadValue } from './reader.ts';
import { choiceReader } from './words.ts';

const visibilities: Record<Visibility, string> = {
  public: 'anyone',
  bumped_only: 'fans who hold a bump',
  label_only: 'only your team',
};

const downloads: Record<Download, string> = {
  allowed: 'play and save',
  stream_only: 'play, but not save',
  requires_bump: 'play and save only with a bump',
  disabled: 'neither play nor save',
};

const playbacks: Record<Playback, string> = {
  master: 'whoever may play it gets the master',
  copy: 'those who may not save it get a listening copy',
};

/** The values that give fans least. */
export const narrowest = { visibility: 'label_only', download: 'disabled', playback: 'copy' } as const;

/** Suggests a choice that is nearly spelled, and otherwise the one that gives fans least. */
function accessReader<T extends string>(
  meanings: Record<T, string>,
  closed: NoInfer<T>,
): (typed: string) => T | BadValue {
  const choices = Object.keys(meanings) as T[];
  const readChoice = choiceReader(choices);
  const remedy = `Write one of: ${choices.map((choice) => `${choice} (${meanings[choice]})`).join(', ')}.`;
  return (typed) => {
    const read = readChoice(typed);
    return read instanceof BadValue ? new BadValue(read.cause, remedy, read.suggestion ?? closed) : read;
  };
}

export const readVisibility = accessReader(visibilities, narrowest.visibility);
export const readDownload = accessReader(downloads, narrowest.download);
export const readPlayback = accessReader(playbacks, narrowest.playback);
