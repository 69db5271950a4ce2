// A FLAC file holds the MD5 of its samples, which ffmpeg never checks.
import type { Source } from './source.ts';

export interface Md5Check {
  /** The line that ffmpeg logs if the audio is as it was encoded. */
  expectedLine: string;
  /** A further output for the ffmpeg that decodes. */
  output: string[];
}

/** Each line of ffprobe's dump has an offset, up to 16 bytes in hex, and the same as text. */
function fromHexDump(dump: string): Buffer {
  const digits = dump.split('\n').map((line) => line.slice(10, 49).replaceAll(' ', ''));
  return Buffer.from(digits.join(''), 'hex');
}

/** Returns undefined for another codec, and for a FLAC whose encoder left the MD5 unset, as one in a pipe must. */
export function md5Check({ codec, stream }: Source): Md5Check | undefined {
  if (codec !== 'flac') return undefined;
  const streamInfo = fromHexDump(stream.extradata ?? '');
  const md5 = streamInfo.subarray(18, 34);
  if (md5.length < 16 || md5.every((byte) => byte === 0)) return undefined;

  const bits = ((streamInfo.readUInt16BE(12) >> 4) & 31) + 1;
  const width = Math.ceil(bits / 8) * 8;
  // ffmpeg moves a sample of 12 or 20 bits to the top of its bytes, and the MD5 is of it at the bottom.
  const shift = width === bits ? [] : ['-af', `volume=${2 ** (bits - width)}:precision=fixed`];
  const encoding = width === 8 ? 'pcm_s8' : `pcm_s${width}le`;
  return {
    expectedLine: `MD5=${md5.toString('hex')}`,
    output: ['-map', `0:${stream.index}`, ...shift, '-c:a', encoding, '-f', 'md5', 'pipe:2'],
  };
}
