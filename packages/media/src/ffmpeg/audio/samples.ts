// Audio between the decoder and the encoder: 32-bit floats, with the channels interleaved.

export interface SampleFormat {
  rate: 44_100 | 48_000;
  channels: 1 | 2;
}

const bytesPerSample = Float32Array.BYTES_PER_ELEMENT;

export function rawOptions({ rate, channels }: SampleFormat): string[] {
  return ['-f', 'f32le', '-ar', String(rate), '-ac', String(channels)];
}

export function bytesOf(samples: Float32Array): Uint8Array {
  return new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength);
}

/** A pipe may divide its bytes within a sample. */
export async function* samplesOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<Float32Array> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    const samples = new Float32Array(Math.floor(bytes.length / bytesPerSample));
    bytesOf(samples).set(bytes.subarray(0, samples.byteLength));
    rest = bytes.subarray(samples.byteLength);
    yield samples;
  }
}

/** 60 dB over full scale. A float master may go over, but never this far. */
const loudestSample = 1000;

/** Silences values that are no sound, on which the MP3 encoder would crash. Returns whether there were any. */
export function silenceInvalid(samples: Float32Array): boolean {
  let found = false;
  for (let at = 0; at < samples.length; at++) {
    if (Math.abs(samples[at] ?? 0) <= loudestSample) continue;
    samples[at] = 0;
    found = true;
  }
  return found;
}
