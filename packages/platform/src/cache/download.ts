// One file on its way from GitHub into a store. It goes on whoever leaves, and listeners follow it as it grows.
import { createHash } from 'node:crypto';
import { ApiError, unavailable } from '../errors.ts';
import type { ByteRange } from '../proxy/serve-file.ts';
import { waitAtMost } from '../wait-at-most.ts';
import type { CheckedStorage } from './checked-storage.ts';
import type { WantedFile } from './files.ts';
import { readSize, type Draft, type Version } from './store.ts';

const silenceMs = 20_000;
/** A download that is cut goes on from where it stopped, until this many tries in a row have brought nothing. */
const maxEmptyTries = 3;

export class Download {
  readonly file: WantedFile;
  /** How many bytes listeners may have. It reaches the file's size only once the hash is known to be right. */
  available = 0;
  private readonly storage: CheckedStorage;
  private readonly hash = createHash('sha256');
  private readonly stopper = new AbortController();
  private draft: Draft | undefined;
  /** An ApiError is for the listeners. Anything else is the store's fault, and they go on without the store. */
  private failure: Error | undefined;
  private waiting: (() => void)[] = [];
  /** The download itself, and each listener. */
  private users = 1;

  constructor(storage: CheckedStorage, file: WantedFile) {
    this.storage = storage;
    this.file = file;
  }

  /** `createDraft` is called once bytes have come, so that nothing is evicted for a file that cannot be had. */
  async run(createDraft: () => Promise<Draft>): Promise<Version> {
    try {
      let hashed = 0;
      for await (const chunk of this.chunks()) {
        this.draft ??= await createDraft();
        await this.draft.append(chunk);
        this.hash.update(chunk);
        hashed += chunk.length;
        if (hashed === this.file.stored.size) break;
        this.advance(hashed);
      }
      this.storage.check(this.file, this.hash.copy());
      try {
        return (await this.draft?.keep()) ?? '';
      } finally {
        this.advance(hashed);
      }
    } catch (error) {
      await this.draft?.discard();
      this.failure = error as Error;
      this.advance(this.available);
      throw error;
    }
  }

  async *follow({ start, end }: ByteRange, signal: AbortSignal): AsyncGenerator<Uint8Array> {
    this.users++;
    try {
      for (let position = start; position <= end;) {
        if (this.failure instanceof ApiError) throw this.failure;
        if (this.draft && position < this.available) {
          const length = Math.min(readSize, this.available - position, end + 1 - position);
          const chunk = await this.draft.read(position, length);
          position += chunk.length;
          yield chunk;
        } else if (this.failure) {
          const hashSoFar = start === 0 ? this.hash.copy() : undefined;
          yield* await this.storage.read(this.file, { start: position, end }, signal, hashSoFar);
          return;
        } else {
          await new Promise<void>((resolve) => this.waiting.push(resolve));
        }
      }
    } finally {
      await this.release();
    }
  }

  stop(): void {
    this.stopper.abort(unavailable('This file has just changed. Try again.', 1));
  }

  /** Whoever ran it calls this once no new listener can find it. */
  async release(): Promise<void> {
    if (--this.users === 0) await this.draft?.close();
  }

  private advance(available: number): void {
    this.available = available;
    for (const wake of this.waiting.splice(0)) wake();
  }

  private async *chunks(): AsyncGenerator<Uint8Array> {
    const { signal } = this.stopper;
    const end = this.file.stored.size - 1;
    for (let emptyTries = 0; emptyTries < maxEmptyTries; emptyTries++) {
      const stream = await this.storage.readUnchecked(this.file, { start: this.available, end }, signal);
      const reader = stream.getReader();
      const cancel = (): void => void reader.cancel().catch(() => undefined);
      signal.addEventListener('abort', cancel);
      try {
        while (!signal.aborted) {
          const next = await waitAtMost(silenceMs, reader.read()).catch(() => undefined);
          if (!next?.value) break;
          emptyTries = -1;
          yield next.value;
        }
      } finally {
        signal.removeEventListener('abort', cancel);
        cancel();
      }
      signal.throwIfAborted();
    }
    throw new ApiError(502, 'upstream', "The download from the label's storage keeps breaking off.");
  }
}
