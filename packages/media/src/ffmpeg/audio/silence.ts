import type { SampleFormat } from './samples.ts';

/** -60 dBFS, which is above dither and the hiss of a quiet transfer. */
const quietestSound = 0.001;

const isSound = (sample: number): boolean => Math.abs(sample) > quietestSound;

/** In seconds. */
export interface Silence {
  atStart: number;
  atEnd: number;
}

/** Measures the silence at each end of a track. */
export class SilenceMeter {
  private count = 0;
  private firstSound: number | undefined;
  private lastSound = 0;

  add(samples: Float32Array): void {
    const last = samples.findLastIndex(isSound);
    if (last >= 0) {
      this.firstSound ??= this.count + samples.findIndex(isSound);
      this.lastSound = this.count + last;
    }
    this.count += samples.length;
  }

  /** Returns undefined if there was no sound at all. */
  finish({ rate, channels }: SampleFormat): Silence | undefined {
    if (this.firstSound === undefined) return undefined;
    const perSecond = rate * channels;
    return { atStart: this.firstSound / perSecond, atEnd: (this.count - 1 - this.lastSound) / perSecond };
  }
}
