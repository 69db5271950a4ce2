// Makes an MP3 of samples, and measures their loudness. The input is our own, so a failure is the machine's.
import type { Ffmpeg } from '../find.ts';
import { fileAddress } from '../input.ts';
import { run } from '../run.ts';
import { bytesOf, rawOptions, type SampleFormat } from './samples.ts';

export interface Loudness {
  /** EBU R128 integrated loudness. */
  lufs: number;
  /** In dBTP. */
  true_peak: number;
}

export interface Encoding {
  blocks: AsyncIterable<Float32Array> | Float32Array[];
  format: SampleFormat;
  /** Where the MP3 goes, if one is wanted. It must be a file, since the gapless header is written last. */
  path: string | undefined;
  measure: boolean;
  signal: AbortSignal | undefined;
}

/** `bitexact` leaves out ffmpeg's version. */
const mp3 = '-c:a libmp3lame -b:a 192k -id3v2_version 0 -flags:a +bitexact -fflags +bitexact -f mp3'.split(
  ' ',
);
const meter = '-af ebur128=peak=true:framelog=verbose -f null -'.split(' ');

/** R128 ignores whatever is quieter, and ffmpeg reports this where that is everything. */
const gateLufs = -70;

function loudnessIn(log: string[]): Loudness | undefined {
  const last = (pattern: RegExp): number =>
    Number(log.map((line) => pattern.exec(line)?.[1]).findLast(Boolean));
  const lufs = last(/\bI: +(\S+) LUFS$/);
  const peak = last(/\bPeak: +(\S+) dBFS$/);
  return lufs > gateLufs && Number.isFinite(peak) ? { lufs, true_peak: peak } : undefined;
}

/** Returns the loudness if it was measured. Silence has none, nor has anything shorter than 0.4 seconds. */
export async function encode(
  { ffmpeg }: Ffmpeg,
  { blocks, format, path, measure, signal }: Encoding,
): Promise<Loudness | undefined> {
  async function* input(): AsyncGenerator<Uint8Array> {
    for await (const samples of blocks) yield bytesOf(samples);
  }
  const args = [
    ...['-nostdin', '-nostats', '-v', 'level+info', '-xerror', ...rawOptions(format), '-i', 'pipe:0'],
    ...(path === undefined ? [] : [...mp3, fileAddress(path)]),
    ...(measure ? meter : []),
  ];
  const { succeeded, log } = await run(ffmpeg, args, { signal, input: input() });
  // Some versions exit with 0 when the last bytes could not be written.
  const error = log.find((line) => /\[(error|fatal)\] /.test(line));
  if (!succeeded || error) throw new Error(`ffmpeg could not write the MP3. It said: ${error ?? 'nothing'}`);
  return loudnessIn(log);
}
