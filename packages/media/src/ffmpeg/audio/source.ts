// What an audio file says about itself before it is decoded.
import type { Contents } from '../../formats/cursor.ts';
import { readContents } from '../../inspect/read-contents.ts';
import type { Ffmpeg } from '../find.ts';
import { UndecodableError } from '../findings.ts';
import { mediaInput, readContainer, type Container, type Stream } from '../input.ts';

export interface Source {
  path: string;
  stream: Stream;
  codec: string;
  isLossless: boolean;
  rate: number;
  channels: number;
  /** Undefined where samples have no depth, as in a lossy format or DSD. */
  bits: number | undefined;
  /** The seconds that a full decode should give, if the file tells. */
  seconds: number | undefined;
  /** What is wrong with its structure, as a clause. */
  damage: string | undefined;
}

const dsd = /^(dsd_|dst$)/;
const lossless =
  /^(pcm_[suf]\d|(pcm_dvd|pcm_bluray|flac|alac|wavpack|ape|tak|tta|wmalossless|mlp|truehd|mp4als)$)/;

export function undecodable(cause: string): UndecodableError {
  return new UndecodableError(
    `The file cannot be decoded: ${cause}. Export it again as a 16-bit or 24-bit WAV or FLAC, and upload that in its place.`,
  );
}

function expectedSeconds(container: Container, stream: Stream, counted: Contents): number | undefined {
  const whole = container.streams.length === 1 ? container.duration : undefined;
  const stated = container.isEstimated ? undefined : Number(stream.duration) || whole;
  // An MP4 may hold more than it plays, as after a trim.
  if (container.format === 'mov') return stated;
  // The count of a sound WAV or AIFF takes in any padding after the audio.
  if (/^(wav|aiff)$/.test(container.format) && !counted.damage) return stated;
  return counted.seconds ?? stated;
}

export async function readSource(
  ffmpeg: Ffmpeg,
  path: string,
  signal: AbortSignal | undefined,
): Promise<Source> {
  const counted = await readContents(path, signal);
  const { damage } = counted;
  const container = await readContainer(ffmpeg, mediaInput(path), signal);
  if (!container) throw undecodable(damage ?? 'it is not audio in any format that ffmpeg reads');
  const stream = container.streams.find(({ codec_type }) => codec_type === 'audio');
  const rate = Number(stream?.sample_rate);
  if (!stream?.channels || !(rate > 0)) throw undecodable(damage ?? 'it holds no audio');

  const codec = stream.codec_name ?? 'unknown';
  const hasDepth = lossless.test(codec);
  const bits = Number(stream.bits_per_raw_sample) || stream.bits_per_sample;
  return {
    path,
    stream,
    codec,
    isLossless: hasDepth || dsd.test(codec),
    rate,
    channels: stream.channels,
    bits: hasDepth && bits ? bits : undefined,
    seconds: expectedSeconds(container, stream, counted),
    damage,
  };
}
