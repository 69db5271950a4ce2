// The checked chunks of one open stream, fetched ahead of where the media element reads.
import { abortedWith } from './abort.ts';
import { ChunkReader, type Chunk } from './chunks.ts';
import type { Downloader } from './downloader.ts';
import { endOfWindow, windowSize, type ByteRange } from './ranges.ts';
import type { ChunkedSource } from './source.ts';

/**
 * A file up to this size, 23 minutes of a listening copy, is fetched to its end at once, since a locked phone may lose
 * its network. Of a larger one, only the window that is being read and the next are fetched.
 */
const mostKept = 32 * windowSize;

/** Whether the transfer under way will reach the chunk sooner than a new request would. */
const arrivesSoon = (offset: number, { start }: ByteRange, chunkSize: number): boolean =>
  offset >= start && offset <= start + 3 * chunkSize;

interface BufferOptions {
  signal: AbortSignal;
  onProgress?: (fraction: number) => void;
  /** Called once. Nothing more is fetched after it. */
  onFailure: (error: Error) => void;
}

interface Waiter {
  offset: number;
  turn: number;
  resolve(chunk: Chunk | undefined): void;
}

export class ChunkBuffer {
  private readonly source: ChunkedSource;
  private readonly reader: ChunkReader;
  private readonly options: BufferOptions;
  /** By offset, oldest first. */
  private readonly chunks = new Map<number, Chunk>();
  /** Highest turn first. */
  private waiters: Waiter[] = [];
  /** The offset of the chunk that is being read. */
  private position = 0;
  /** There is one at a time, so that what is needed now has the whole line. `start` moves as chunks arrive. */
  private transfer: (ByteRange & { controller: AbortController }) | undefined;
  private hasEnded = false;

  constructor(downloader: Downloader, source: ChunkedSource, options: BufferOptions) {
    this.source = source;
    this.options = options;
    this.reader = new ChunkReader(downloader, source, options.signal);
    void this.fill();
  }

  /**
   * The chunk that holds this byte, or undefined if it will never come. A reader with a higher `turn` is served first,
   * since a seek leaves the earlier reader still asking.
   */
  async chunkAt(byte: number, turn: number): Promise<Chunk | undefined> {
    const chunkSize = this.source.chunks.size;
    const offset = byte - (byte % chunkSize);
    const held = this.chunks.get(offset);
    if (this.hasEnded) return held;

    if (this.waiters.every((waiter) => waiter.turn <= turn)) {
      this.position = offset;
      const { transfer } = this;
      if (!transfer) void this.fill();
      else if (!held && !arrivesSoon(offset, transfer, chunkSize)) transfer.controller.abort();
    }
    if (held) return held;
    return new Promise((resolve) => {
      this.waiters = [...this.waiters, { offset, turn, resolve }].sort((a, b) => b.turn - a.turn);
    });
  }

  isLost(byte: number): boolean {
    return this.hasEnded && !this.chunks.has(byte - (byte % this.source.chunks.size));
  }

  private firstMissing(start: number, end: number): number | undefined {
    for (let offset = start; offset < end; offset += this.source.chunks.size) {
      if (!this.chunks.has(offset)) return offset;
    }
    return undefined;
  }

  private nextOffset(): number | undefined {
    if (!this.chunks.has(this.position)) return this.position;
    const [waiter] = this.waiters;
    if (waiter) return waiter.offset;
    const { size } = this.source;
    if (size <= mostKept) return this.firstMissing(this.position, size) ?? this.firstMissing(0, size);
    return this.firstMissing(this.position, Math.min(size, endOfWindow(this.position) + windowSize));
  }

  private nextRange(): ByteRange | undefined {
    const { size, chunks } = this.source;
    const start = this.nextOffset();
    if (start === undefined) return undefined;

    const limit = Math.min(size, endOfWindow(start));
    let end = start + chunks.size;
    while (end < limit && !this.chunks.has(end)) end += chunks.size;
    return { start, end: Math.min(end, size) };
  }

  private async fill(): Promise<void> {
    const { signal, onFailure } = this.options;
    try {
      for (let range = this.nextRange(); range; range = this.nextRange()) {
        signal.throwIfAborted();
        await this.fetch(range);
      }
      this.transfer = undefined;
    } catch (error) {
      this.hasEnded = true;
      for (const waiter of this.waiters.splice(0)) waiter.resolve(undefined);
      if (!signal.aborted) onFailure(error as Error);
    }
  }

  private async fetch(range: ByteRange): Promise<void> {
    const controller = abortedWith(this.options.signal);
    const transfer = { ...range, controller };
    this.transfer = transfer;
    try {
      for await (const chunk of this.reader.read(range, controller.signal)) {
        transfer.start = chunk.offset + chunk.bytes.length;
        this.keep(chunk);
      }
    } catch (error) {
      if (!controller.signal.aborted) throw error;
    } finally {
      controller.abort();
    }
  }

  private keep(chunk: Chunk): void {
    const { size, chunks } = this.source;
    this.chunks.set(chunk.offset, chunk);
    const [oldest] = this.chunks.keys();
    if (oldest !== undefined && (this.chunks.size - 1) * chunks.size >= mostKept) this.chunks.delete(oldest);
    for (const waiter of this.waiters) if (waiter.offset === chunk.offset) waiter.resolve(chunk);
    this.waiters = this.waiters.filter(({ offset }) => offset !== chunk.offset);
    this.options.onProgress?.(this.chunks.size / Math.ceil(size / chunks.size));
  }
}
