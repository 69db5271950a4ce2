// A preview's samples, kept as they pass. Whether it may be cut is known only at the end, since a header can lie.
import type { Finding } from '../findings.ts';
import type { SampleFormat } from './samples.ts';

/** In seconds. */
const longestClip = 30;
const shortestClip = 15;
const fadeIn = 0.5;
const fadeOut = 1.5;

/** Strangers may play a preview, so it is never more than this part of its track. */
const largestPart = 0.9;

function clock(seconds: number): string {
  const whole = Math.floor(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}

function remedy(duration: number): string {
  const earliest = longestClip > duration * largestPart ? Math.ceil(duration * (1 - largestPart)) : 0;
  const latest = Math.floor(duration - shortestClip);
  if (latest < earliest) return 'The track is too short for a preview, so remove preview.start.';
  if (latest === earliest) return `Set preview.start to ${clock(latest)}.`;
  return `Set preview.start to a time from ${clock(earliest)} to ${clock(latest)}.`;
}

/** Returns undefined if a preview may be cut from `start` in a track of this duration. */
export function clipRefusal(start: number, duration: number): Finding | undefined {
  const length = Math.min(longestClip, duration - start);
  let cause: string;
  if (!(start >= 0 && length > 0)) cause = 'that is outside it';
  else if (length < shortestClip) cause = `that leaves less than ${shortestClip} seconds`;
  else if (length > duration * largestPart) cause = 'strangers would hear practically all of it';
  else return undefined;
  const text = `No preview was cut from ${clock(start)}: the track lasts ${clock(duration)}, so ${cause}. ${remedy(duration)}`;
  return { kind: 'preview', text };
}

export class Clip {
  readonly start: number;
  private readonly format: SampleFormat;
  private readonly samples: Float32Array;
  /** Where the next sample of the track belongs in the clip. Negative before its start. */
  private position: number;

  constructor(start: number, format: SampleFormat) {
    this.start = start;
    this.format = format;
    this.samples = new Float32Array(longestClip * format.rate * format.channels);
    this.position = -Math.round(start * format.rate) * format.channels;
  }

  add(block: Float32Array): void {
    const from = Math.max(0, -this.position);
    const to = Math.min(block.length, this.samples.length - this.position);
    if (from < to) this.samples.set(block.subarray(from, to), this.position + from);
    this.position += block.length;
  }

  /** With its fades. */
  finish(): { samples: Float32Array; duration: number } {
    const { rate, channels } = this.format;
    const kept = this.samples.subarray(0, this.position);
    const duration = kept.length / channels / rate;
    const samples = kept.map((sample, at) => {
      const time = Math.floor(at / channels) / rate;
      return sample * Math.min(1, time / fadeIn, (duration - time) / fadeOut);
    });
    return { samples, duration };
  }
}
