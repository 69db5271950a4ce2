// Wave64 and CAF, of which only the sizes are checked. A file that was written as a stream has -1 for a size.
import type { Contents, Cursor, Reading } from './cursor.ts';
import { cutShortBy } from './damage.ts';

export function* readWave64(cursor: Cursor): Reading<Contents> {
  const size = Number((yield* cursor.peek(24)).readBigInt64LE(16));
  return Number.isSafeInteger(size) && size > cursor.left ? { damage: cutShortBy(size - cursor.left) } : {};
}

export function* readCaf(cursor: Cursor): Reading<Contents> {
  yield* cursor.skipTo(cursor.position + 8);
  while (cursor.left >= 12) {
    const header = yield* cursor.take(12);
    const size = Number(header.readBigInt64BE(4));
    if (size < 0) break;
    if (header.toString('latin1', 0, 4) === 'data') {
      return size > cursor.left ? { damage: cutShortBy(size - cursor.left) } : {};
    }
    yield* cursor.skipTo(cursor.position + size);
  }
  return {};
}
