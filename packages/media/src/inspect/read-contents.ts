// What the structure of a file on disk shows, whatever its name. ffmpeg takes most files that are cut short for whole.
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { Cursor, readAll, type Contents, type Reading } from '../formats/cursor.ts';
import { identify } from './identify.ts';

function* contentsOf(cursor: Cursor): Reading<Contents> {
  const format = yield* identify(cursor);
  return (format?.read && (yield* format.read(cursor))) ?? {};
}

/** Empty for a format that has no reader. */
export async function readContents(path: string, signal: AbortSignal | undefined): Promise<Contents> {
  signal?.throwIfAborted();
  const reading = contentsOf(new Cursor((await stat(path)).size));
  let step = reading.next();
  for await (const chunk of createReadStream(path, { highWaterMark: 1024 * 1024 })) {
    signal?.throwIfAborted();
    if (step.done) break;
    step = reading.next(chunk as Buffer);
  }
  return step.done ? step.value : readAll(reading);
}
