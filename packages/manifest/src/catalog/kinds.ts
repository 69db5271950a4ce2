// What an entry is when it does not say: a track, a video, the cover or an extra.
import { baseName, extensionOf, withoutExtension } from '../files/names.ts';
import type { AssetData, Kind, Preview } from '../schema/types.ts';

export type Medium = 'audio' | 'video' | 'image';

const formats: Record<Medium, string> = {
  audio:
    'aac ac3 aif aifc aiff alac ape au bwf caf dff dsf flac m4a m4b mka mp2 mp3 mpc oga ogg opus rf64 snd spx tak tta w64 wav wave wma wv',
  video: '3gp avi flv m2ts m4v mkv mov mp4 mpeg mpg mts mxf ogv webm wmv',
  image: 'avif bmp gif heic jfif jpeg jpg png tif tiff webp',
};
const media = new Map(
  Object.entries(formats).flatMap(([medium, list]) => list.split(' ').map((one) => [one, medium as Medium])),
);

export const mediumOf = (format: string | undefined): Medium | undefined => media.get(format ?? '');

/** Whether it gets a listening copy: a track, or any other audio. */
export function isAudio(entry: Preview & { kind?: Kind }): boolean {
  return entry.kind === 'track' || mediumOf(formatOf(entry)) === 'audio';
}

export function formatOf({ format, file, stored }: Preview): string | undefined {
  return format ?? extensionOf(file ?? '') ?? extensionOf(stored?.name ?? '');
}

const stemOf = (name: string): string => withoutExtension(baseName(name)).toLowerCase();
const nameOf = ({ file, id }: AssetData): string => stemOf(file ?? id);

/** Whether an image's file name says that it shows something else than the front. */
export const isOtherArtwork = (name: string): boolean =>
  /(?<![a-z])(back|rear|inlay|inner|inside|insert|tray|spine|booklet|press)(cover)?[^a-z]*(cover[^a-z]*)?$/.test(
    stemOf(name),
  );

function coverAmong(entries: AssetData[]): AssetData | undefined {
  if (entries.some(({ kind }) => kind === 'cover')) return undefined;
  const images = entries.filter((entry) => !entry.kind && mediumOf(formatOf(entry)) === 'image');
  return (
    images.find((image) => /^(cover|front|folder)$/.test(nameOf(image))) ??
    images.find(
      (image) =>
        /(?<![a-z])(front|cover|folder)+(?![a-z])/.test(nameOf(image)) &&
        !isOtherArtwork(image.file ?? image.id),
    ) ??
    images[0]
  );
}

/** Returns the function that gives the kind of each of one manifest's entries. */
export function kindsIn(entries: AssetData[]): (entry: AssetData) => Kind {
  const cover = coverAmong(entries);
  return (entry) => {
    if (entry.kind) return entry.kind;
    if (entry === cover) return 'cover';
    const format = formatOf(entry);
    // An entry that has no file yet is nearly always a track.
    if (format === undefined || mediumOf(format) === 'audio') return 'track';
    return mediumOf(format) === 'video' ? 'video' : 'extra';
  };
}
