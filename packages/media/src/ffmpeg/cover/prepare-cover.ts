// The small JPEG that fans see in place of a cover.
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readContents } from '../../inspect/read-contents.ts';
import type { Ffmpeg } from '../find.ts';
import { damageFindings, findingsOf, UndecodableError, type Finding } from '../findings.ts';
import { fileAddress, readContainer } from '../input.ts';
import { inOutputFolder } from '../output-folder.ts';
import { run } from '../run.ts';
import { readImageHeader, type ImageHeader } from './image-header.ts';

export interface CoverRequest {
  path: string;
  /** The copy goes in a new folder within this one, which the caller removes. A failure leaves nothing. */
  folder: string;
  signal?: AbortSignal | undefined;
}

export interface PreparedCover {
  /** The path of the JPEG. */
  copy: string;
  findings: Finding[];
}

/** In pixels. */
const largestCopy = 800;
const smallestArtwork = 3000;

/** The filters that set an image upright, by EXIF orientation. From 5 on, they swap its sides. */
const turns: Record<number, string> = {
  2: 'hflip',
  3: 'hflip,vflip',
  4: 'vflip',
  5: 'transpose=cclock_flip',
  6: 'transpose=clock',
  7: 'transpose=clock_flip',
  8: 'transpose=cclock',
};

/** JPEG has no transparency, and what lies under a clear pixel can be any colour. */
const onWhite =
  'format=rgba,split[under][image];[under]lutrgb=r=255:g=255:b=255:a=255[white];[white][image]overlay=format=rgb';

const jpeg = '-frames:v 1 -c:v mjpeg -q:v 3 -flags:v +bitexact -f mjpeg pipe:1'.split(' ');

function undecodable(cause: string): UndecodableError {
  return new UndecodableError(
    `The image cannot be decoded: ${cause}. Export it again as an RGB JPEG or PNG, and upload that in its place.`,
  );
}

/** The format is named, so that the file's name means nothing: ffmpeg would take `%d` in it for a series of files. */
function imageInput(path: string, { demuxer }: ImageHeader): string[] {
  return ['-protocol_whitelist', 'file', '-f', demuxer, '-i', fileAddress(path)];
}

function filters(width: number, height: number, { orientation }: ImageHeader): string {
  const factor = Math.min(1, largestCopy / Math.max(width, height));
  const size = [width, height].map((side) => Math.max(1, Math.round(side * factor))).join(':');
  const turn = turns[orientation] ?? 'null';
  // Side data holds the colour profile and EXIF, which the encoder would write out.
  return `${onWhite},scale=${size}:flags=lanczos,${turn},setsar=1,format=yuvj444p,sidedata=mode=delete`;
}

function colourModel(pixelFormat: string, { demuxer, isCmykTiff }: ImageHeader): string {
  // ffmpeg shows the fourth ink of a JPEG as transparency, which JPEG does not have.
  if (isCmykTiff || (demuxer === 'jpeg_pipe' && /^(gbrap|yuva)/.test(pixelFormat))) return 'CMYK';
  return /^(gray|ya|mono)/.test(pixelFormat) ? 'greyscale' : 'RGB';
}

function distributorFindings(sides: number[], colours: string): Finding[] {
  const size = `It is ${sides.join(' by ')} pixels`;
  return findingsOf('distributor', [
    sides[0] !== sides[1] && `${size}, and distributors want a square. Crop it.`,
    Math.min(...sides) < smallestArtwork &&
      `${size}, and distributors want ${smallestArtwork} on each side. Export it larger from the original artwork.`,
    colours !== 'RGB' && `Its colours are ${colours}, and distributors want RGB. Export it as RGB.`,
  ]);
}

export async function prepareCover(
  ffmpeg: Ffmpeg,
  { path, folder, signal }: CoverRequest,
): Promise<PreparedCover> {
  const { damage } = await readContents(path, signal);
  const header = readImageHeader(await readFile(path));
  if (!header) throw undecodable('it is not a JPEG, PNG, TIFF, WebP, GIF or BMP');
  const unreadable = damage ?? 'ffmpeg finds no picture in it';
  const input = imageInput(path, header);
  const { width, height, pix_fmt = '' } = (await readContainer(ffmpeg, input, signal))?.streams[0] ?? {};
  if (!width || !height) throw undecodable(unreadable);

  const args = [
    '-nostdin',
    '-v',
    'error',
    '-noautorotate',
    ...input,
    '-vf',
    filters(width, height, header),
    ...jpeg,
  ];
  const { succeeded, output, log } = await run(ffmpeg.ffmpeg, args, { signal });
  if (!succeeded || output.length === 0) throw undecodable(unreadable);

  const isGarbled = log.some((line) => /\] (error (dc|count|y=)|overread)/.test(line));
  const sides = header.orientation >= 5 && header.orientation in turns ? [height, width] : [width, height];
  const findings = [
    ...damageFindings([damage ?? (isGarbled && 'part of the picture cannot be decoded')]),
    ...distributorFindings(sides, colourModel(pix_fmt, header)),
  ];
  return inOutputFolder(folder, async (own) => {
    const copy = join(own, 'cover.jpg');
    await writeFile(copy, output);
    return { copy, findings };
  });
}
