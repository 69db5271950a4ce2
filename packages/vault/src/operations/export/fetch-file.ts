// One file onto the disk, beside the bag. Nothing gets a name in data/ until it has been read back from there.
import { rm, stat } from 'node:fs/promises';
import { hashFile, type Fingerprint, type Stored } from '@label-vault/manifest';
import { writeChunks } from '../../adapters/bag/disk.ts';
import type { Adapters } from '../../adapters/connect.ts';
import type { Wanted } from '../../adapters/github/downloads.ts';
import { VaultError } from '../../errors.ts';
import { tracking } from '../../reporting.ts';

export const sizeOnDisk = async (path: string): Promise<number> =>
  (await stat(path).catch(() => undefined))?.size ?? 0;

/** Returns undefined, and deletes the file, unless it has this hash. Some former masters have only its start. */
async function readBack(path: string, sha256: string): Promise<Fingerprint | undefined> {
  const found = await hashFile(path);
  if (found.sha256.startsWith(sha256)) return found;
  await rm(path);
  return undefined;
}

/** For bytes that are at hand. */
export async function writeVerified(
  path: string,
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  sha256: string,
): Promise<Fingerprint> {
  await writeChunks(path, chunks);
  const found = await readBack(path, sha256);
  if (found) return found;
  throw new VaultError('The disk gave back other bytes than were written. Export to another disk.');
}

/** Goes on from what an earlier run left at `path`. */
async function download({ downloads, progress }: Adapters, file: Wanted, path: string): Promise<void> {
  const from = await sizeOnDisk(path);
  if (from > 0 && from >= file.size) return;
  async function* counting(onBytes: (count: number) => void): AsyncGenerator<Uint8Array> {
    let size = from;
    for await (const chunk of downloads.stream(file, { from })) {
      yield chunk;
      size += chunk.length;
      onBytes(size);
    }
  }
  try {
    await tracking(progress, `Fetching ${file.name}`, file.size, (onBytes) =>
      writeChunks(path, counting(onBytes), 'a'),
    );
  } catch (error) {
    if ((await sizeOnDisk(path)) === 0) await rm(path, { force: true });
    throw error;
  }
}

export async function fetchVerified(
  adapters: Adapters,
  file: Wanted,
  { sha256 }: Stored,
  path: string,
): Promise<Fingerprint> {
  // The second try starts from nothing, in case the part that was kept was the bad one.
  for (let tries = 0; tries < 2; tries++) {
    await download(adapters, file, path);
    const found = await readBack(path, sha256);
    if (found) return found;
  }
  throw new VaultError(
    "GitHub's copy does not have the recorded hash. Run `label-vault restore` with a folder that has the original.",
  );
}
