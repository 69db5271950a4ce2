// Files that real encoders made, for the tests that decode or play them. The same arguments give the same bytes.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { testIf } from './tools.ts';

export const hasFfmpeg = ['ffmpeg', 'ffprobe'].every((name) => spawnSync(name, ['-version']).status === 0);

/** A test that shows as skipped without ffmpeg. Encode inside the test, since a skipped file is still loaded. */
export const ffmpegTest = testIf(hasFfmpeg);

/** The bytes that ffmpeg writes to a file with this extension. A pipe would lose what is written last, such as an index. */
export function encode(extension, args) {
  const folder = mkdtempSync(join(tmpdir(), 'encoded-'));
  const path = join(folder, `file.${extension}`);
  try {
    execFileSync('ffmpeg', ['-nostdin', '-v', 'error', ...args, '-fflags', '+bitexact', path]);
    return readFileSync(path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const generated = (source) => ['-f', 'lavfi', '-i', source];

/**
 * A sine tone as `wav`, `aiff`, `alac` (name it .m4a; its index comes last), `flac` or `mp3`, of 16 bits.
 * `level` is an ffmpeg expression of the time `t`, and `args` are further output options.
 */
export function encodeTone(
  format,
  seconds,
  { frequency = 440, rate = 44100, channels = 2, level = '0.5', tags = {}, args = [] } = {},
) {
  const channel = `(${level})*sin(2*PI*${frequency}*t)`;
  return encode(format === 'alac' ? 'm4a' : format, [
    ...generated(`aevalsrc='${Array(channels).fill(channel).join('|')}':s=${rate}:d=${seconds}`),
    ...({ alac: ['-c:a', 'alac', '-sample_fmt', 's16p'], flac: ['-sample_fmt', 's16'] }[format] ?? []),
    ...Object.entries(tags).flatMap(([name, value]) => ['-metadata', `${name}=${value}`]),
    ...args,
  ]);
}

/** A `png`, `jpg`, `tiff` or `webp` of one colour. The default is what distributors ask for. */
export function encodeCover(
  format = 'jpg',
  { width = 3000, height = width, colour = 'teal', args = [] } = {},
) {
  return encode(format, [
    ...generated(`color=${colour}:s=${width}x${height},format=rgba`),
    '-frames:v',
    '1',
    ...args,
  ]);
}

/** A test pattern with a tone, as `webm` (VP8 and Opus) or else H.264 and AAC, such as `mp4`. */
export function encodeVideo(format, seconds = 2, { args = [] } = {}) {
  return encode(format, [
    ...generated(`testsrc=s=160x90:r=10:d=${seconds}`),
    ...generated(`sine=r=48000:d=${seconds}`),
    ...(format === 'webm' ? ['-c:v', 'libvpx', '-c:a', 'libopus'] : ['-c:v', 'libx264', '-c:a', 'aac']),
    ...['-pix_fmt', 'yuv420p', ...args],
  ]);
}
