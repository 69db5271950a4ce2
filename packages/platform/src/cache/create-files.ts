// Puts together the caches that the configuration asks for.
import { ReleaseStorage } from '../proxy/storage.ts';
import type { BaseServices } from '../services.ts';
import { BucketCache } from './bucket-cache.ts';
import { Bucket } from './bucket.ts';
import { CheckedStorage } from './checked-storage.ts';
import { DiskStore } from './disk-store.ts';
import type { Files } from './files.ts';
import { LocalCache } from './local-cache.ts';
import { MemoryStore } from './memory-store.ts';
import { sweeper } from './sweep.ts';

/** Holds several listening copies, and leaves most of an Edge Function's 256 MB free. */
const maxBytesInMemory = 48_000_000;

function uncached(storage: ReleaseStorage): Files {
  return {
    read: ({ vault, stored }, range, signal) => storage.read({ vault, stored, range, signal }),
    signedAddress: () => Promise.resolve(undefined),
    sweep: () => Promise.resolve(),
    close: () => undefined,
  };
}

export function createFiles(services: BaseServices): Files {
  const { folder, maxBytes, bucket } = services.config.cache;
  const releases = new ReleaseStorage(services);
  if (maxBytes === 0 || (!folder && !bucket)) return uncached(releases);

  const storage = new CheckedStorage(services, releases);
  const local = folder
    ? new LocalCache(services, storage, new DiskStore(folder), maxBytes)
    : new LocalCache(services, storage, new MemoryStore(), Math.min(maxBytes, maxBytesInMemory));
  const shared = bucket && new BucketCache(services, storage, local, new Bucket(bucket));
  const caches = shared ? [local, shared] : [local];
  return {
    read: (file, range, signal) => (shared ?? local).read(file, range, signal),
    signedAddress: async (file) => shared?.signedAddress(file),
    sweep: sweeper(services, caches),
    close() {
      for (const cache of caches) cache.close();
    },
  };
}
