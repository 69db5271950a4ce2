// GitHub's storage, with a memory of the files that came with the wrong hash.
import { createHash, type Hash } from 'node:crypto';
import { ApiError } from '../errors.ts';
import type { ByteRange } from '../proxy/serve-file.ts';
import type { ReleaseStorage } from '../proxy/storage.ts';
import type { BaseServices } from '../services.ts';
import type { WantedFile } from './files.ts';
import { streamOf } from './stream-of.ts';

/** The first may have been damage on the way. A file that is repaired has a new id, and waits for none of these. */
const minutesBeforeRetry = [1, 10, 60, 360, 1440];

const idOf = ({ labelId, stored }: WantedFile): string =>
  `${labelId}/${stored.github_asset_id}/${stored.sha256}`;

const corrupt = (): ApiError =>
  new ApiError(
    503,
    'corrupt',
    'This file failed its integrity check, and is held back until the label restores it.',
  );

export class CheckedStorage {
  private readonly bad = new Map<string, { times: number; until: number }>();
  private readonly services: BaseServices;
  private readonly storage: ReleaseStorage;

  constructor(services: BaseServices, storage: ReleaseStorage) {
    this.services = services;
    this.storage = storage;
  }

  async readUnchecked(
    file: WantedFile,
    range: ByteRange,
    signal: AbortSignal,
  ): Promise<ReadableStream<Uint8Array>> {
    if (this.isBad(file)) throw corrupt();
    return this.storage.read({ vault: file.vault, stored: file.stored, range, signal });
  }

  /**
   * A read of the whole file gives its last bytes only if the hash is right. So does a read of the rest of one,
   * if `hashSoFar` has taken in all that came before.
   */
  async read(
    file: WantedFile,
    range: ByteRange,
    signal: AbortSignal,
    hashSoFar = range.start === 0 ? createHash('sha256') : undefined,
  ): Promise<ReadableStream<Uint8Array>> {
    const stream = await this.readUnchecked(file, range, signal);
    if (!hashSoFar || range.end < file.stored.size - 1) return stream;
    return streamOf(this.checked(file, stream, range.start, hashSoFar));
  }

  /** Throws unless `hash`, which has taken in the whole file, is the recorded one. */
  check(file: WantedFile, hash: Hash): void {
    if (hash.digest('hex') !== file.stored.sha256) throw this.markBad(file);
    this.bad.delete(idOf(file));
  }

  /** Returns what to tell a fan. */
  markBad(file: WantedFile): ApiError {
    if (!this.isBad(file)) {
      const times = this.bad.get(idOf(file))?.times ?? 0;
      const minutes = minutesBeforeRetry[Math.min(times, minutesBeforeRetry.length - 1)] ?? 0;
      this.bad.set(idOf(file), { times: times + 1, until: this.services.now() + minutes * 60_000 });
      this.services.log(
        `File ${file.stored.github_asset_id} of ${file.vault.name} does not have its recorded hash, and is held back for ${minutes} min. The label should run its audit.`,
      );
    }
    return corrupt();
  }

  isBad(file: WantedFile): boolean {
    return (this.bad.get(idOf(file))?.until ?? 0) > this.services.now();
  }

  private async *checked(
    file: WantedFile,
    stream: ReadableStream<Uint8Array>,
    start: number,
    hash: Hash,
  ): AsyncGenerator<Uint8Array> {
    let position = start;
    for await (const chunk of stream) {
      hash.update(chunk);
      position += chunk.length;
      if (position === file.stored.size) this.check(file, hash);
      yield chunk;
    }
  }
}
