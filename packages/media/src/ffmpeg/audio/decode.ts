// Decodes a file once, and judges what came out. Only this process reads the label's file, and it writes none, so
// its failures are the file's, and no tag can reach a copy.
import type { Ffmpeg } from '../find.ts';
import { damageFindings, type Finding } from '../findings.ts';
import { isDroppedPacket, mediaInput } from '../input.ts';
import { run } from '../run.ts';
import { md5Check } from './flac-md5.ts';
import { rawOptions, samplesOf, silenceInvalid, type SampleFormat } from './samples.ts';
import { undecodable, type Source } from './source.ts';

export interface Decoding {
  source: Source;
  format: SampleFormat;
  /** Is not called if there are no samples. */
  use: (blocks: AsyncIterable<Float32Array>) => Promise<void>;
  signal: AbortSignal | undefined;
}

/** With less than this part of its audio, a copy would be a fragment. */
const leastDecoded = 0.5;

/** The layouts that ffmpeg knows how to mix down. */
const knownLayout = /^(stereo|quad|hexagonal|octagonal|[2-7]\.[01])(\(|$)/;

function conversion({ channels, stream }: Source, { rate }: SampleFormat): string {
  // Without the limit, a mix of floats is louder than full scale.
  const resample = `aresample=${rate}:rematrix_maxval=1`;
  if (channels === 1 || knownLayout.test(stream.channel_layout ?? '')) return resample;
  // Channels without names are taken for pairs of left and right.
  const names = Array.from({ length: channels }, (_, index) => `c${index}`);
  const side = (parity: number): string => names.filter((_, index) => index % 2 === parity).join('+');
  return `pan=stereo|c0<${side(0)}|c1<${side(1)},${resample}`;
}

function isBadFrame(line: string, { codec }: Source): boolean {
  // The MP3 decoder also drops a tag that follows the audio. Lost frames show in the length.
  if (codec === 'mp3') return line.startsWith('[mp3float ') && !line.includes('Header missing');
  return isDroppedPacket(line);
}

/** Returns the seconds that were decoded. Throws an `UndecodableError` if they are too few to be worth hearing. */
export async function decode(
  { ffmpeg }: Ffmpeg,
  { source, format, use, signal }: Decoding,
): Promise<{ duration: number; findings: Finding[] }> {
  const md5 = md5Check(source);
  const seen = { samples: 0, badFrame: false, invalidSample: false, expectedMd5: false };

  async function read(output: AsyncIterable<Buffer>): Promise<void> {
    const blocks = samplesOf(output);
    const first = await blocks.next();
    async function* all(): AsyncGenerator<Float32Array> {
      for (let step = first; !step.done; step = await blocks.next()) {
        seen.samples += step.value.length;
        if (silenceInvalid(step.value)) seen.invalidSample = true;
        yield step.value;
      }
    }
    if (!first.done) await use(all());
  }
  function onLine(line: string): void {
    seen.badFrame ||= isBadFrame(line, source);
    seen.expectedMd5 ||= line === md5?.expectedLine;
  }

  // A lossless frame that fails its checksum is loud noise, and is dropped. Lossy decoders conceal theirs.
  // There is no -xerror, so that one bad frame does not cost the rest of the track.
  const checks = ['-err_detect', source.isLossless ? 'crccheck+explode' : 'crccheck'];
  const samples = [
    '-map',
    `0:${source.stream.index}`,
    '-af',
    conversion(source, format),
    ...rawOptions(format),
    'pipe:1',
  ];
  const args = [
    '-nostdin',
    '-v',
    'error',
    ...checks,
    ...mediaInput(source.path),
    ...samples,
    ...(md5?.output ?? []),
  ];
  const { succeeded } = await run(ffmpeg, args, { signal, read, onLine });

  const duration = seen.samples / format.channels / format.rate;
  const expected = source.seconds ?? duration;
  // A lossy format pads both ends, and its length may count that.
  const isShort = duration < expected - (source.isLossless ? 0.01 : 0.2);
  const shortfall =
    isShort && `${(expected - duration).toFixed(2)} of its ${expected.toFixed(1)} seconds cannot be decoded`;
  if (duration === 0) {
    throw undecodable(source.damage ?? `ffmpeg gets no sound from it (its format is ${source.codec})`);
  }
  if (!succeeded) throw undecodable(source.damage ?? 'ffmpeg gives up on it part of the way through');
  if (shortfall && duration < expected * leastDecoded) throw undecodable(source.damage ?? shortfall);

  // The right MD5 proves the audio whole, so what the decoder dropped was something else, such as a tag at the end.
  if (seen.expectedMd5) return { duration, findings: [] };
  const signs = [
    source.damage,
    seen.badFrame && 'it has bad frames',
    shortfall,
    md5 && 'its audio does not match the MD5 checksum that it was saved with',
    seen.invalidSample && 'some of its samples are not sound',
  ];
  const consequence = `The ${duration.toFixed(1)} seconds that fans hear may have gaps or clicks.`;
  return { duration, findings: damageFindings(signs, consequence) };
}
