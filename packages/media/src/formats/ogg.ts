// Ogg, page by page. Streams that follow one another add up, and only Vorbis and Opus have a known length.
import type { Contents, Cursor, Reading } from './cursor.ts';
import { cutShortBy, endsInZeros } from './damage.ts';

export function* readOgg(cursor: Cursor): Reading<Contents> {
  let earlierSeconds = 0;
  let stream = { rate: NaN, samples: 0 };
  let hasEnded = false;
  while (cursor.left > 0) {
    const page = yield* cursor.peek(27 + 255 + 16);
    if (page.toString('latin1', 0, 4) !== 'OggS') {
      const { position } = cursor;
      return !hasEnded && (yield* cursor.zeroTail()).start <= position ? { damage: endsInZeros } : {};
    }
    const body = 27 + page.readUInt8(26);
    const size = page.subarray(27, body).reduce((sum, segment) => sum + segment, body);
    if (size > cursor.left) return { damage: cutShortBy(size - cursor.left) };
    const flags = page.readUInt8(5);
    if (flags & 2) {
      if (stream.samples > 0 || stream.rate === 0) earlierSeconds += stream.samples / stream.rate;
      const codec = page.toString('latin1', body, body + 7);
      const rate = codec === '\x01vorbis' ? page.readUInt32LE(body + 12) : 0;
      stream = { rate: codec === 'OpusHea' ? 48000 : rate, samples: 0 };
    }
    hasEnded = (flags & 4) !== 0;
    stream.samples = Math.max(stream.samples, Number(page.readBigInt64LE(6)));
    yield* cursor.skipTo(cursor.position + size);
  }
  const seconds = earlierSeconds + stream.samples / stream.rate;
  return Number.isFinite(seconds) ? { seconds } : {};
}
