import { readdirSync, readFileSync } from 'node:fs';
import { encode, encodeCover, encodeTone, encodeVideo, ffmpegTest } from '@label-vault/testing/ffmpeg';
import { big, hex, join, little } from '@label-vault/testing/framed-media';
import { checkVideo, prepareCover, UndecodableError } from '../../src/index.ts';
import { cut, decoded, described, ffmpeg, newFolder, saved, texts } from './files.ts';

const prepare = (bytes, name, folder = newFolder()) =>
  prepareCover(ffmpeg, { path: saved(bytes, name), folder });
const sizeOf = (path) => described(path).map(({ width, height }) => `${width}x${height}`)[0];
const drawn = (extension, source) => encode(extension, ['-f', 'lavfi', '-i', source, '-frames:v', '1']);

/** Each pixel as three digits, which say whether its red, green and blue are on. */
const coloursOf = (path, scale = '1:1') =>
  [...decoded(path, '-vf', `format=rgb24,scale=${scale}:flags=area`, '-f', 'rawvideo')]
    .map((level) => (level > 200 ? 1 : level < 55 ? 0 : '?'))
    .join('')
    .match(/.../g);

const segment = (marker, ...parts) => join(hex(`ff${marker}`), big(join(...parts).length + 2, 2), ...parts);

function withExif(jpeg, orientation) {
  const entry = [big(274, 2), big(3, 2), big(1), big(orientation, 2), big(0, 2)];
  const exif = segment('e1', 'Exif\0\0MM\0*', big(8), big(1, 2), entry, big(0), 'SECRET');
  return join(jpeg.subarray(0, 2), exif, segment('e2', 'ICC_PROFILE\0\x01\x01SECRET'), jpeg.subarray(2));
}

/** One red block, with the inks inverted as Adobe writes them. ffmpeg cannot write CMYK. */
function cmykJpeg() {
  const inks = [1, 2, 3, 4];
  const table = (id, symbol) => segment('c4', hex(`${id}01${'00'.repeat(15)}${symbol}`));
  // For each ink: the one DC code, ten bits of level, and the end of the block.
  const [none, full] = ['7f0', '00e'];
  return join(
    [
      hex('ffd8'),
      segment('ee', 'Adobe', hex('00640000000000')),
      segment('db', hex('00'), Buffer.alloc(64, 1)),
    ],
    segment(
      'c0',
      hex('080008000804'),
      inks.map((ink) => hex(`0${ink}1100`)),
    ),
    [table('00', '0a'), table('10', '00')],
    segment(
      'da',
      hex('04'),
      inks.map((ink) => hex(`0${ink}00`)),
      hex('003f00'),
    ),
    hex(`${none}${full}${full}${none}ffd9`),
  );
}

/** One red pixel. */
function cmykTiff() {
  const tags = [
    [256, 1],
    [257, 1],
    [258, 8],
    [259, 1],
    [262, 5],
    [273, 8],
    [277, 4],
    [278, 1],
    [279, 4],
  ];
  const entries = tags.map(([tag, value]) => [little(tag, 2), little(3, 2), little(1), little(value)]);
  return join('II*\0', little(12), hex('00ffff00'), little(tags.length, 2), ...entries, little(0));
}

describe('a small cover', () => {
  ffmpegTest('of artwork that distributors take is 800 pixels wide, with no finding', async () => {
    const { copy, findings } = await prepare(encodeCover('jpg'), '100%d.jpg');
    expect([sizeOf(copy), described(copy)[0].codec_name, findings]).toEqual(['800x800', 'mjpeg', []]);
  });

  ffmpegTest.each(['png', 'tiff', 'webp'])('is made from %s, and never enlarged', async (format) => {
    const result = await prepare(encodeCover(format, { width: 60, height: 40, colour: 'red' }));
    expect([sizeOf(result.copy), coloursOf(result.copy)]).toEqual(['60x40', ['100']]);
    expect(texts(result, 'distributor').join()).toMatch(/60 by 40 pixels.*square.*3000 on each side/);
  });

  ffmpegTest('is white where the artwork is clear', async () => {
    const { copy } = await prepare(drawn('png', 'color=black@0:s=16x16,format=rgba'));
    expect(coloursOf(copy)).toEqual(['111']);
  });

  ffmpegTest.each([
    ['a CMYK JPEG', cmykJpeg, 'CMYK', '100'],
    ['a CMYK TIFF', cmykTiff, 'CMYK', '100'],
    ['a grey PNG', () => drawn('png', 'color=white:s=16x16,format=gray'), 'greyscale', '111'],
  ])('has the colours of %s, which is reported', async (_, make, model, colour) => {
    const result = await prepare(make());
    expect(coloursOf(result.copy)).toEqual([colour]);
    expect(result.findings.at(-1).text).toContain(`Its colours are ${model}`);
  });

  // The stored top left is red, and the corners are counted in reading order.
  ffmpegTest.each([
    [3, 3],
    [6, 1],
    [7, 3],
  ])('is upright with EXIF orientation %i, and has no metadata', async (orientation, redCorner) => {
    const stored = drawn('jpg', 'color=blue:s=64x32,drawbox=0:0:32:16:red:t=fill');
    const { copy } = await prepare(withExif(stored, orientation));
    expect([sizeOf(copy), coloursOf(copy, '2:2').indexOf('100')]).toEqual([
      orientation < 5 ? '64x32' : '32x64',
      redCorner,
    ]);
    expect(readFileSync(copy).toString('latin1')).not.toMatch(/SECRET|Exif|ICC|Lavc/);
  });

  ffmpegTest('of a cut JPEG comes with a finding', async () => {
    const result = await prepare(cut(drawn('jpg', 'testsrc'), 0.8));
    expect(texts(result, 'damage')).toEqual([expect.stringContaining('cut short')]);
  });

  ffmpegTest.each([
    ['a PDF', () => '%PDF-1.4'],
    ['the start of a PNG', () => encodeCover('png', { width: 64 }).subarray(0, 40)],
  ])('is not made from %s', async (_, make) => {
    const folder = newFolder();
    await expect(prepare(make(), 'cover.jpg', folder)).rejects.toThrow(UndecodableError);
    expect(readdirSync(folder)).toEqual([]);
  });
});

describe('a video', () => {
  const check = (bytes) => checkVideo(ffmpeg, { path: saved(bytes) });

  ffmpegTest.each(['mp4', 'webm'])('in a plain %s has no finding', async (format) => {
    expect(await check(encodeVideo(format, 1))).toEqual({ findings: [] });
  });

  ffmpegTest.each([
    ['avi', [], 'its format is AVI'],
    ['mkv', [], 'its picture is H264 in a Matroska'],
    ['mp4', ['-pix_fmt', 'yuv444p'], 'its colours are stored as yuv444p'],
    [
      'mov',
      ['-c:v', 'prores', '-pix_fmt', 'yuv422p10le', '-c:a', 'pcm_s16le'],
      'PRORES in an MP4 or QuickTime file; its sound is PCM',
    ],
  ])('that browsers cannot play is reported: %s %j', async (format, args, words) => {
    const { findings } = await check(encodeVideo(format, 1, { args }));
    expect(findings).toEqual([{ kind: 'browser', text: expect.stringContaining(words) }]);
  });

  ffmpegTest.each([
    ['mp4', ['-movflags', 'faststart']],
    ['webm', []],
  ])('that is cut after its first seconds is reported: %s', async (format, args) => {
    const result = await check(cut(encodeVideo(format, 8, { args }), 0.8));
    expect(texts(result, 'damage')).toEqual([expect.stringContaining('cut short')]);
  });

  ffmpegTest('without its index, or without a picture, is undecodable', async () => {
    await expect(check(cut(encodeVideo('mp4', 1), 0.5))).rejects.toThrow(UndecodableError);
    await expect(check(encodeTone('alac', 1))).rejects.toThrow('no moving picture');
  });
});
