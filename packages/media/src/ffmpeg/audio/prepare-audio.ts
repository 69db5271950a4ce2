// Everything that fans need of an audio file, from one decode.
import { join } from 'node:path';
import type { Ffmpeg } from '../find.ts';
import type { Finding } from '../findings.ts';
import { inOutputFolder } from '../output-folder.ts';
import { Clip, clipRefusal } from './clip.ts';
import { decode } from './decode.ts';
import { distributorFindings } from './distributor.ts';
import { encode, type Loudness } from './encode.ts';
import { judgeDamage } from './judge-damage.ts';
import type { SampleFormat } from './samples.ts';
import { SilenceMeter } from './silence.ts';
import { readSource, type Source } from './source.ts';
import { Waveform } from './waveform.ts';

export interface AudioRequest {
  path: string;
  /** The files go in a new folder within this one, which the caller removes. A failure leaves nothing. */
  folder: string;
  /** Whether to make the listening copy. */
  copy: boolean;
  /** In seconds. */
  previewStarts: number[];
  signal?: AbortSignal | undefined;
}

export interface PreparedAudio {
  /** The path of the MP3. */
  copy?: string;
  /** A start that gives no clip has a `preview` finding instead. */
  previews: { start: number; path: string; duration: number }[];
  /** The seconds that were decoded. */
  duration: number;
  waveform: Uint8Array;
  /** Of what fans hear: after any mix down to stereo. */
  loudness?: Loudness;
  findings: Finding[];
}

function formatOfCopy({ rate, channels }: Source): SampleFormat {
  return { rate: rate % 11_025 === 0 ? 44_100 : 48_000, channels: channels === 1 ? 1 : 2 };
}

const toMilliseconds = (seconds: number): number => Math.round(seconds * 1000) / 1000;

async function prepareIn(folder: string, ffmpeg: Ffmpeg, request: AudioRequest): Promise<PreparedAudio> {
  const { signal } = request;
  const source = await readSource(ffmpeg, request.path, signal);
  const format = formatOfCopy(source);
  const copy = request.copy ? join(folder, 'copy.mp3') : undefined;
  const waveform = new Waveform();
  const silence = new SilenceMeter();
  const clips = [...new Set(request.previewStarts)].map((start) => new Clip(start, format));

  async function* measured(blocks: AsyncIterable<Float32Array>): AsyncGenerator<Float32Array> {
    for await (const samples of blocks) {
      for (const listener of [waveform, silence, ...clips]) listener.add(samples);
      yield samples;
    }
  }
  let loudness: Loudness | undefined;
  async function use(blocks: AsyncIterable<Float32Array>): Promise<void> {
    loudness = await encode(ffmpeg, { blocks: measured(blocks), format, path: copy, measure: true, signal });
  }
  const decoded = await decode(ffmpeg, { source, format, use, signal });
  const duration = toMilliseconds(decoded.duration);
  const findings = [...judgeDamage(source, decoded), ...distributorFindings(source, silence.finish(format))];

  const previews: PreparedAudio['previews'] = [];
  for (const clip of clips) {
    const refusal = clipRefusal(clip.start, duration);
    if (refusal) {
      findings.push(refusal);
      continue;
    }
    const cut = clip.finish();
    const path = join(folder, `preview-${previews.length + 1}.mp3`);
    await encode(ffmpeg, { blocks: [cut.samples], format, path, measure: false, signal });
    previews.push({ start: clip.start, path, duration: toMilliseconds(cut.duration) });
  }
  return {
    ...(copy && { copy }),
    previews,
    duration,
    waveform: waveform.finish(),
    ...(loudness && { loudness }),
    findings,
  };
}

/** A damaged file gets a copy and a finding if at least half of its audio decodes, and else an `UndecodableError`. */
export function prepareAudio(ffmpeg: Ffmpeg, request: AudioRequest): Promise<PreparedAudio> {
  return inOutputFolder(request.folder, (folder) => prepareIn(folder, ffmpeg, request));
}
