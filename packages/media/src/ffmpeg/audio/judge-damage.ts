// Tells a sound file from a damaged one that is still worth hearing, and from one that is not.
import { damageFindings, type Finding } from '../findings.ts';
import type { Decoded } from './decode.ts';
import { undecodable, type Source } from './source.ts';

/** With less than this part of its audio, a copy would be a fragment. */
const leastDecoded = 0.5;

/** Throws an `UndecodableError` if there should be no copy. */
export function judgeDamage(source: Source, decoded: Decoded): Finding[] {
  const { duration, matchesMd5 } = decoded;
  const { damage, seconds: expected = duration } = source;
  // A lossy format pads both ends, and its length may count that.
  const isShort = duration < expected - (source.isLossless ? 0.01 : 0.2);
  const shortfall =
    isShort && `${(expected - duration).toFixed(2)} of its ${expected.toFixed(1)} seconds cannot be decoded`;
  if (duration === 0) {
    throw undecodable(damage ?? `ffmpeg gets no sound from it (its format is ${source.codec})`);
  }
  if (!decoded.reachedEnd) throw undecodable(damage ?? 'ffmpeg gives up on it part of the way through');
  if (shortfall && duration < expected * leastDecoded) throw undecodable(damage ?? shortfall);

  // The right MD5 proves the audio whole, so what the decoder dropped was something else, such as a tag at the end.
  if (matchesMd5 && !isShort) return [];
  const signs = [
    decoded.hadBadFrame && 'it has bad frames',
    shortfall,
    matchesMd5 === false && 'its audio does not match the MD5 checksum that it was saved with',
    decoded.hadInvalidSample && 'some of its samples are not sound',
  ];
  const consequence = `Fans hear ${duration.toFixed(1)} seconds of it, perhaps with gaps or clicks.`;
  // Damage to the structure is the cause of the other signs.
  return damageFindings(damage ? [damage] : signs, consequence);
}
