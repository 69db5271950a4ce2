// Files that are checked as they arrive: the list of hashes against its root, and each chunk against the list.
import { abortedWith } from './abort.ts';
import { Downloader, type ReadOptions } from './downloader.ts';
import { IntegrityError, TooLargeError } from './errors.ts';
import { sha256Of, toHex } from './hashes.ts';
import type { ByteRange } from './ranges.ts';
import type { ConnectionSource } from './request.ts';
import {
  hashLength,
  isChunked,
  streamOf,
  type ChunkedSource,
  type Source,
  type StreamRequest,
} from './source.ts';
import { readWhole } from './whole-file.ts';

/** Checking a file as a whole takes two or three times its size in memory, and a phone ends a page that asks for more. */
const largestWholeFile = 400_000_000;

export function refuseIfTooLarge(source: Source): void {
  if (source.size <= largestWholeFile) return;
  const remedy = source.chunks
    ? 'Open this page in another browser.'
    : 'The label has yet to prepare it for streaming.';
  const megabytes = Math.round(source.size / 1e6);
  throw new TooLargeError(`At ${megabytes} MB, this is too large to check before it plays. ${remedy}`);
}

export interface Chunk {
  /** Of its first byte in the file. */
  offset: number;
  bytes: Uint8Array;
}

export class ChunkReader {
  private readonly downloader: Downloader;
  private readonly source: ChunkedSource;
  private readonly list: Promise<Uint8Array>;

  /** The list is asked for at once and awaited only by the first chunk, so that the two travel together. */
  constructor(downloader: Downloader, source: ChunkedSource, signal: AbortSignal) {
    this.downloader = downloader;
    this.source = source;
    this.list = readWhole(downloader, source.chunks.list, { signal });
    // Its failure is thrown by `read`, which may fail first for a reason of its own.
    this.list.catch(() => undefined);
  }

  /** Yields the whole chunks that cover the range. One that fails its check is fetched once more. */
  async *read(range: ByteRange, signal: AbortSignal): AsyncGenerator<Chunk> {
    const { size, chunks } = this.source;
    const end = Math.min(size, Math.ceil(range.end / chunks.size) * chunks.size);
    let start = range.start - (range.start % chunks.size);
    let failedAt: number | undefined;
    for (;;) {
      for await (const chunk of this.readWhileSound(
        { start, end },
        { signal, fresh: failedAt !== undefined },
      )) {
        start += chunk.bytes.length;
        yield chunk;
      }
      if (start >= end) return;
      if (failedAt === start) throw new IntegrityError(undefined, start);
      failedAt = start;
    }
  }

  private async *readWhileSound(range: ByteRange, options: ReadOptions): AsyncGenerator<Chunk> {
    const chunkSize = this.source.chunks.size;
    let offset = range.start;
    let bytes = new Uint8Array(Math.min(chunkSize, range.end - offset));
    let filled = 0;
    for await (let part of this.downloader.read(this.source, range, options)) {
      while (part.length > 0) {
        const taken = part.subarray(0, bytes.length - filled);
        bytes.set(taken, filled);
        filled += taken.length;
        part = part.subarray(taken.length);
        if (filled < bytes.length) break;

        if ((await sha256Of(bytes)) !== (await this.listedHash(offset / chunkSize))) return;
        yield { offset, bytes };
        offset += filled;
        bytes = new Uint8Array(Math.min(chunkSize, range.end - offset));
        filled = 0;
      }
    }
  }

  private async listedHash(index: number): Promise<string> {
    return toHex((await this.list).subarray(index * hashLength, (index + 1) * hashLength));
  }
}

/** That part of the chunk which is in the range. */
export const partOf = ({ offset, bytes }: Chunk, { start, end }: ByteRange): Uint8Array =>
  bytes.subarray(Math.max(0, start - offset), end - offset);

/**
 * The bytes of what a fan plays, each checked before it is yielded. `end` is the first byte that is not wanted.
 * A file with no list of chunks is checked as a whole first.
 */
export async function* streamVerified(
  connection: ConnectionSource,
  wanted: StreamRequest,
  { start = 0, end = Infinity }: { start?: number; end?: number } = {},
): AsyncGenerator<Uint8Array, void, undefined> {
  if (!Number.isInteger(start) || start < 0 || !(Number.isInteger(end) || end === Infinity)) {
    throw new RangeError(`A range is whole numbers of bytes from 0, and not ${start} to ${end}.`);
  }
  const source = streamOf(wanted);
  const range = { start, end: Math.min(end, source.size) };
  if (range.start >= range.end) return;
  const downloader = new Downloader(connection);
  if (!isChunked(source)) {
    refuseIfTooLarge(source);
    yield partOf({ offset: 0, bytes: await readWhole(downloader, source, wanted) }, range);
    return;
  }

  const controller = abortedWith(wanted.signal);
  try {
    const reader = new ChunkReader(downloader, source, controller.signal);
    for await (const chunk of reader.read(range, controller.signal)) yield partOf(chunk, range);
  } finally {
    controller.abort();
  }
}
