// Decodes a file into bare samples, so that no tag can reach a copy. It writes nothing, so a failure is the file's.
import { isBrokenContainer, isDroppedPacket } from '../damage-in-log.ts';
import type { Ffmpeg } from '../find.ts';
import { mediaInput } from '../input.ts';
import { run } from '../run.ts';
import { md5Check, type Md5Check } from './flac-md5.ts';
import { rawOptions, samplesOf, silenceInvalid, type SampleFormat } from './samples.ts';
import type { Source } from './source.ts';

export interface Decoding {
  source: Source;
  format: SampleFormat;
  /** Is not called if there are no samples. */
  use: (blocks: AsyncIterable<Float32Array>) => Promise<void>;
  signal: AbortSignal | undefined;
}

export interface Decoded {
  /** In seconds. */
  duration: number;
  reachedEnd: boolean;
  hadBadFrame: boolean;
  hadInvalidSample: boolean;
  /** Undefined for a file that holds no MD5. */
  matchesMd5: boolean | undefined;
}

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
  return isDroppedPacket(line) || isBrokenContainer(line);
}

function argumentsFor(source: Source, format: SampleFormat, md5: Md5Check | undefined): string[] {
  return [
    // There is no -xerror, so that one bad frame does not cost the rest of the track.
    ...['-nostdin', '-v', 'error'],
    // A lossless frame that fails its checksum is loud noise, and is dropped. Lossy decoders conceal theirs.
    ...['-err_detect', source.isLossless ? 'crccheck+explode' : 'crccheck', ...mediaInput(source.path)],
    ...[
      '-map',
      `0:${source.stream.index}`,
      '-af',
      conversion(source, format),
      ...rawOptions(format),
      'pipe:1',
    ],
    ...(md5?.output ?? []),
  ];
}

export async function decode(
  { ffmpeg }: Ffmpeg,
  { source, format, use, signal }: Decoding,
): Promise<Decoded> {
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

  const { succeeded } = await run(ffmpeg, argumentsFor(source, format, md5), { signal, read, onLine });
  return {
    duration: seen.samples / format.channels / format.rate,
    reachedEnd: succeeded,
    hadBadFrame: seen.badFrame,
    hadInvalidSample: seen.invalidSample,
    matchesMd5: md5 && seen.expectedMd5,
  };
}
