// What ffmpeg does not tell of an image, or tells differently in each version.

export interface ImageHeader {
  /** ffmpeg's name for the format. */
  demuxer: string;
  /** As EXIF numbers it: 1 is upright. */
  orientation: number;
  isCmykTiff: boolean;
}

const signatures: [string, RegExp][] = [
  ['jpeg_pipe', /^\xff\xd8\xff/],
  ['png_pipe', /^\x89PNG/],
  ['tiff_pipe', /^(II\*\0|MM\0\*)/],
  ['webp_pipe', /^RIFF....WEBP/s],
  ['gif', /^GIF8[79]a/],
  ['bmp_pipe', /^BM/],
];

/** What comes before the EXIF block, and how many bytes from its start the block begins. */
const exifMarkers: Record<string, [string, number]> = {
  jpeg_pipe: ['Exif\0\0', 6],
  png_pipe: ['eXIf', 4],
  webp_pipe: ['EXIF', 8],
};

const orientationTag = 274;
const colourModelTag = 262;
const cmykModel = 5;

/** A number from the first directory of a TIFF file, whose layout EXIF shares. */
function tiffValue(tiff: Buffer, tag: number): number | undefined {
  const order = tiff.toString('latin1', 0, 2);
  if (order !== 'II' && order !== 'MM') return undefined;
  function read(at: number, size: number): number {
    if (at + size > tiff.length) return 0;
    return order === 'II' ? tiff.readUIntLE(at, size) : tiff.readUIntBE(at, size);
  }
  const directory = read(4, 4);
  for (let index = 0; index < read(directory, 2); index++) {
    const entry = directory + 2 + 12 * index;
    if (read(entry, 2) === tag) return read(entry + 8, 2);
  }
  return undefined;
}

function exifOf(image: Buffer, demuxer: string): Buffer {
  const [marker, offset = 0] = exifMarkers[demuxer] ?? [];
  if (!marker) return image;
  const at = image.indexOf(marker, 0, 'latin1');
  return at < 0 ? Buffer.alloc(0) : image.subarray(at + offset);
}

/** Returns undefined for any other format. */
export function readImageHeader(image: Buffer): ImageHeader | undefined {
  const opening = image.toString('latin1', 0, 12);
  const [demuxer] = signatures.find(([, signature]) => signature.test(opening)) ?? [];
  if (!demuxer) return undefined;
  return {
    demuxer,
    orientation: tiffValue(exifOf(image, demuxer), orientationTag) ?? 1,
    isCmykTiff: tiffValue(image, colourModelTag) === cmykModel,
  };
}
