// The files that all servers share. Until one is in the bucket, and while the bucket fails, the local cache serves it.
import { ExpiringCache } from '../proxy/expiring-cache.ts';
import type { ByteRange } from '../proxy/serve-file.ts';
import { matchesRange, passThrough } from '../proxy/storage.ts';
import type { BaseServices } from '../services.ts';
import { BucketIndex } from './bucket-index.ts';
import { BucketError, type Bucket } from './bucket.ts';
import type { CheckedStorage } from './checked-storage.ts';
import { keyOf, nameOf, wholeOf, type Cache, type FileKey, type WantedFile } from './files.ts';
import type { LocalCache } from './local-cache.ts';
import { isOpen } from './sweep.ts';

/** For this long after an object was seen, listeners are sent to it without another look. */
const seenLifeMs = 10_000;
/** After a failure the bucket is left alone for this long. */
const restMs = 30_000;
/** The longest that an upload may take. If its server is killed, no other tries before then. */
const leaseMs = 10 * 60_000;
const wrongHashRetryMs = 60 * 60_000;

export class BucketCache implements Cache {
  private readonly index: BucketIndex;
  private readonly seen: ExpiringCache<boolean>;
  /** By name. */
  private readonly uploads = new Map<string, AbortController>();
  /** Apart, since a bucket that is full still gives what it has. */
  private readonly restsUntil = { reads: 0, writes: 0 };
  private readonly services: BaseServices;
  private readonly storage: CheckedStorage;
  private readonly local: LocalCache;
  private readonly bucket: Bucket;

  constructor(services: BaseServices, storage: CheckedStorage, local: LocalCache, bucket: Bucket) {
    this.services = services;
    this.storage = storage;
    this.local = local;
    this.bucket = bucket;
    this.index = new BucketIndex(services);
    this.seen = new ExpiringCache(services.now, () => 0);
  }

  async signedAddress(file: WantedFile): Promise<string | undefined> {
    return (await this.has(file))
      ? this.bucket.signedAddress(nameOf(keyOf(file)), file.mediaType)
      : undefined;
  }

  async read(file: WantedFile, range: ByteRange, signal: AbortSignal): Promise<ReadableStream<Uint8Array>> {
    const fromBucket = (await this.has(file)) && (await this.readObject(file, range));
    if (fromBucket) return fromBucket;
    const stream = await this.local.read(file, range, signal);
    this.startUpload(file);
    return stream;
  }

  labels(): Promise<string[]> {
    return this.index.labels();
  }

  hashesOf(labelId: string): Promise<string[]> {
    return this.index.hashesOf(labelId);
  }

  async drop(labelId: string, hashes: string[]): Promise<void> {
    await this.index.drop(labelId, hashes);
    for (const sha256 of hashes) this.uploads.get(nameOf({ labelId, sha256 }))?.abort();
    await this.deleteDropped();
  }

  close(): void {
    for (const upload of this.uploads.values()) upload.abort();
  }

  private canHold({ mayKeep, stored }: WantedFile): boolean {
    return mayKeep && stored.size <= this.services.config.cache.maxBytes;
  }

  /** The bucket is asked too: it may be down, or have been emptied, and a listener who was redirected cannot fall back. */
  private async has(file: WantedFile): Promise<boolean> {
    const { now } = this.services;
    if (!this.canHold(file) || this.restsUntil.reads > now()) return false;
    const key = keyOf(file);
    try {
      return await this.seen.get(nameOf(key), async () => {
        if (!(await this.index.markUsed(key))) return { value: false, until: now() };
        const isThere = (await this.bucket.sizeOf(nameOf(key))) === file.stored.size;
        if (!isThere) await this.index.markMissing(key);
        return { value: isThere, until: now() + (isThere ? seenLifeMs : 0) };
      });
    } catch (error) {
      this.rest('reads', error);
      return false;
    }
  }

  private async readObject(
    file: WantedFile,
    range: ByteRange,
  ): Promise<ReadableStream<Uint8Array> | undefined> {
    const key = keyOf(file);
    try {
      const response = await this.bucket.get(nameOf(key), `bytes=${range.start}-${range.end}`);
      if (response?.body && matchesRange(response, range, file.stored.size)) {
        return passThrough(response.body);
      }
      await response?.body?.cancel();
      this.seen.forget(nameOf(key));
      await this.index.markMissing(key);
    } catch (error) {
      this.rest('reads', error);
    }
    return undefined;
  }

  private startUpload(file: WantedFile): void {
    const name = nameOf(keyOf(file));
    const isResting = Math.max(this.restsUntil.reads, this.restsUntil.writes) > this.services.now();
    if (!this.canHold(file) || isResting || this.uploads.has(name)) return;
    const stopper = new AbortController();
    const timer = setTimeout(() => stopper.abort(), leaseMs);
    this.uploads.set(name, stopper);
    const ended = this.upload(file, stopper)
      .catch((error: unknown) => this.rest('writes', error))
      .finally(() => {
        clearTimeout(timer);
        this.uploads.delete(name);
      });
    this.services.keepAlive(ended);
  }

  private async upload(file: WantedFile, stopper: AbortController): Promise<void> {
    const key = keyOf(file);
    if (!(await this.index.claim(file, leaseMs))) return;
    try {
      await this.index.dropBeyond(this.services.config.cache.maxBytes);
      await this.deleteDropped();
      await this.bucket.put(nameOf(key), file.stored, this.bytesOf(file, stopper), stopper.signal);
    } catch (error) {
      if (error instanceof BucketError && error.isWrongHash) this.storage.markBad(file);
      const isBad = this.storage.isBad(file);
      await this.index.markFailed(key, isBad ? wrongHashRetryMs : restMs);
      if (isBad || stopper.signal.aborted) return;
      throw error;
    }
    await this.index.markUploaded(key);
    if (!(await isOpen(this.services.database, key))) await this.index.drop(key.labelId, [key.sha256]);
    await this.deleteDropped();
  }

  /** A file too large for the local cache is not hashed here, since the bucket does that. */
  private async *bytesOf(file: WantedFile, stopper: AbortController): AsyncGenerator<Uint8Array> {
    const request = [file, wholeOf(file), stopper.signal] as const;
    const reading = this.local.canHold(file)
      ? this.local.read(...request)
      : this.storage.readUnchecked(...request);
    const blameSource = (error: unknown): never => {
      // GitHub's failure is no reason to rest the bucket.
      stopper.abort();
      throw error;
    };
    const reader = (await reading.catch(blameSource)).getReader();
    try {
      for (;;) {
        const { value } = await reader.read().catch(blameSource);
        if (!value) return;
        yield value;
      }
    } finally {
      reader.cancel().catch(() => undefined);
    }
  }

  private async deleteDropped(): Promise<void> {
    for (const key of await this.index.dropped()) await this.deleteObject(key);
  }

  private async deleteObject(key: FileKey): Promise<void> {
    this.seen.forget(nameOf(key));
    await this.bucket.remove(nameOf(key));
    await this.index.markDeleted(key);
  }

  private rest(kind: 'reads' | 'writes', error: unknown): void {
    const { now, log } = this.services;
    if (this.restsUntil[kind] > now()) return;
    this.restsUntil[kind] = now() + restMs;
    log(`${(error as Error).message} Files come from GitHub meanwhile. Run the command check-bucket.`);
  }
}
