// The files that one server holds. The least recently used go first.
import { createHash } from 'node:crypto';
import { ApiError } from '../errors.ts';
import type { ByteRange } from '../proxy/serve-file.ts';
import type { BaseServices } from '../services.ts';
import { waitAtMost } from '../wait-at-most.ts';
import type { CheckedStorage } from './checked-storage.ts';
import { Download } from './download.ts';
import { keyOf, nameOf, type Cache, type FileKey, type WantedFile } from './files.ts';
import { giveBack } from './read-buffers.ts';
import { chunksOf, type OpenFile, type Store, type Version } from './store.ts';
import { streamOf } from './stream-of.ts';
import { isOpen } from './sweep.ts';

/** A seek further than this beyond a growing download goes straight to storage. */
const followWithin = 2 * 1024 * 1024;
/** Disks rot, so a file in use is hashed again this often, and also after a restart or a write to it. */
const recheckMs = 3_600_000;
/** A file so large that its check takes longer plays meanwhile. */
const checkWaitMs = 1000;
/** After the store has failed, no download into it starts for this long. */
const restMs = 60_000;

interface Kept extends FileKey {
  size: number;
  check?: { version: Version; at: number; isSound: Promise<boolean> };
}

export class LocalCache implements Cache {
  /** By name, least recently used first. */
  private readonly kept = new Map<string, Kept>();
  /** Each with its end. */
  private readonly downloads = new Map<Download, Promise<void>>();
  private readonly loaded: Promise<void>;
  private readonly services: BaseServices;
  private readonly storage: CheckedStorage;
  private readonly store: Store;
  private readonly maxBytes: number;
  private restsUntil = 0;

  constructor(services: BaseServices, storage: CheckedStorage, store: Store, maxBytes: number) {
    this.services = services;
    this.storage = storage;
    this.store = store;
    this.maxBytes = maxBytes;
    this.loaded = this.load().catch((error: unknown) => this.rest(error));
  }

  canHold({ stored, mayKeep }: WantedFile): boolean {
    return mayKeep && stored.size <= this.maxBytes;
  }

  async read(file: WantedFile, range: ByteRange, signal: AbortSignal): Promise<ReadableStream<Uint8Array>> {
    if (!this.canHold(file)) return this.storage.read(file, range, signal);
    await this.loaded;
    const name = nameOf(keyOf(file));
    // A download may end while a file is being opened, so the last look is in one step with starting another.
    for (let kept = this.kept.get(name); kept?.size === file.stored.size; kept = this.kept.get(name)) {
      const opened = await this.open(kept);
      if (opened) return streamOf(chunksOf(opened, range));
    }
    const download = this.downloadOf(file) ?? this.start(file);
    if (!download || range.start > download.available + followWithin) {
      return this.storage.read(file, range, signal);
    }
    return streamOf(download.follow(range, signal));
  }

  async labels(): Promise<string[]> {
    return [...new Set((await this.keys()).map(({ labelId }) => labelId))];
  }

  async hashesOf(labelId: string): Promise<string[]> {
    return (await this.keys()).filter((key) => key.labelId === labelId).map(({ sha256 }) => sha256);
  }

  async drop(labelId: string, hashes: string[]): Promise<void> {
    const dropped = new Set(hashes);
    const stopped = [...this.downloads].filter(
      ([{ file }]) => file.labelId === labelId && dropped.has(file.stored.sha256),
    );
    for (const [download] of stopped) download.stop();
    const removals = hashes.map((sha256) => this.remove({ labelId, sha256 }));
    await Promise.all([...removals, ...stopped.map(([, ended]) => ended)]);
  }

  close(): void {
    for (const download of this.downloads.keys()) download.stop();
  }

  private async load(): Promise<void> {
    for (const kept of await this.store.load()) this.kept.set(nameOf(kept), kept);
    await this.evictDownTo(this.maxBytes);
  }

  private async keys(): Promise<FileKey[]> {
    await this.loaded;
    return [...this.kept.values(), ...[...this.downloads.keys()].map(({ file }) => keyOf(file))];
  }

  /** Returns undefined, and forgets the file, if it is gone or damaged. */
  private async open(kept: Kept): Promise<OpenFile | undefined> {
    const name = nameOf(kept);
    this.kept.delete(name);
    this.kept.set(name, kept);
    const opened = await this.store.open(kept).catch(() => undefined);
    if (opened) {
      const at = this.services.now();
      if (kept.check?.version !== opened.version || kept.check.at + recheckMs < at) {
        kept.check = { version: opened.version, at, isSound: this.verify(kept) };
      }
      if ((await waitAtMost(checkWaitMs, kept.check.isSound)) !== false) return opened;
      await opened.close();
    }
    await this.discard(kept);
    return undefined;
  }

  private async verify(kept: Kept): Promise<boolean> {
    const hash = createHash('sha256');
    try {
      const opened = await this.store.open(kept);
      for await (const chunk of chunksOf(opened, { start: 0, end: kept.size - 1 })) {
        hash.update(chunk);
        giveBack(chunk);
      }
    } catch {
      // What could not be read leaves the hash wrong.
    }
    if (hash.digest('hex') === kept.sha256) return true;
    this.services.log(`The cached file ${nameOf(kept)} is damaged, and will be fetched again.`);
    await this.discard(kept);
    return false;
  }

  /** By GitHub's id too, so that a repaired file does not wait for the download of the broken one. */
  private downloadOf({ labelId, stored }: WantedFile): Download | undefined {
    return [...this.downloads.keys()].find(
      ({ file }) =>
        file.labelId === labelId &&
        file.stored.sha256 === stored.sha256 &&
        file.stored.github_asset_id === stored.github_asset_id,
    );
  }

  private start(file: WantedFile): Download | undefined {
    const hasRoom = this.bytesDownloading() + file.stored.size <= this.maxBytes;
    if (!hasRoom || this.restsUntil > this.services.now()) return undefined;
    const download = new Download(this.storage, file);
    const ended = this.fill(download);
    this.downloads.set(download, ended);
    this.services.keepAlive(ended);
    return download;
  }

  private async fill(download: Download): Promise<void> {
    const key = keyOf(download.file);
    const { size } = download.file.stored;
    let kept: Kept | undefined;
    try {
      const version = await download.run(async () => {
        await this.evictDownTo(this.maxBytes - this.bytesDownloading());
        return this.store.create(key, size);
      });
      kept = { ...key, size, check: { version, at: this.services.now(), isSound: Promise.resolve(true) } };
      this.kept.set(nameOf(key), kept);
    } catch (error) {
      if (!(error instanceof ApiError)) this.rest(error);
      // Otherwise a disk that is smaller than the limit would hold its first files for ever.
      if ((error as NodeJS.ErrnoException).code === 'ENOSPC' && size <= this.bytesKept()) {
        await this.evictDownTo(this.bytesKept() - size).catch(() => undefined);
      }
    }
    this.downloads.delete(download);
    await download.release();
    if (kept && !(await isOpen(this.services.database, key).catch(() => false))) await this.discard(kept);
  }

  private rest(error: unknown): void {
    this.restsUntil = this.services.now() + restMs;
    this.services.log(
      `Could not write to the cache, so new files come straight from GitHub for a minute. Check CACHE_DIR, and that its disk has room for CACHE_MAX_GB. ${String(error)}`,
    );
  }

  private bytesKept(): number {
    return [...this.kept.values()].reduce((sum, { size }) => sum + size, 0);
  }

  private bytesDownloading(): number {
    return [...this.downloads.keys()].reduce((sum, { file }) => sum + file.stored.size, 0);
  }

  private async evictDownTo(bytes: number): Promise<void> {
    const evicted: Kept[] = [];
    let excess = this.bytesKept() - bytes;
    for (const kept of this.kept.values()) {
      if (excess <= 0) break;
      excess -= kept.size;
      evicted.push(kept);
    }
    await Promise.all(evicted.map((kept) => this.remove(kept)));
  }

  /** A file that cannot be removed still counts, and the next sweep tries again. */
  private async remove(key: FileKey): Promise<void> {
    const kept = this.kept.get(nameOf(key));
    if (!kept) return;
    await this.store.remove(key);
    if (this.kept.get(nameOf(key)) === kept) this.kept.delete(nameOf(key));
  }

  /** For a file that must not be used again, whether or not it can be removed. */
  private async discard(kept: Kept): Promise<void> {
    if (this.kept.get(nameOf(kept)) !== kept) return;
    this.kept.delete(nameOf(kept));
    await this.store.remove(kept).catch((error: unknown) => this.rest(error));
  }
}
