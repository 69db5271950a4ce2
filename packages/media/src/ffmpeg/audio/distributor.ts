// What distributors commonly refuse in a master. A lossy source that was saved as WAV cannot be told by its sound.
import { findingsOf, type Finding } from '../findings.ts';
import type { Silence } from './silence.ts';
import type { Source } from './source.ts';

const longestSilence = 10;

function silenceText(seconds: number, where: string): string | false {
  return (
    seconds > longestSilence &&
    `It ${where} with ${Math.ceil(seconds)} seconds of silence, and distributors allow ${longestSilence}. Trim it.`
  );
}

export function distributorFindings(source: Source, silence: Silence | undefined): Finding[] {
  const { codec, isLossless, channels, rate, bits } = source;
  return findingsOf('distributor', [
    !isLossless &&
      `It is in a lossy format (${codec.toUpperCase()}), which distributors refuse. Export a WAV or FLAC from the mix, since converting this file brings nothing back.`,
    channels !== 2 &&
      `It ${channels === 1 ? 'is mono' : `has ${channels} channels`}, and distributors want stereo. Export it with two channels.`,
    rate < 44_100 &&
      `Its sample rate is ${rate / 1000} kHz, and distributors want 44.1 kHz or more. Export it from the mix at that rate.`,
    bits !== undefined &&
      bits < 16 &&
      `It has ${bits} bits a sample, and distributors want 16 or more. Export it from the mix with 16 or 24.`,
    !silence &&
      'It is silent from start to end, which distributors refuse. Check that the right tracks were exported.',
    silenceText(silence?.atStart ?? 0, 'starts'),
    silenceText(silence?.atEnd ?? 0, 'ends'),
  ]);
}
