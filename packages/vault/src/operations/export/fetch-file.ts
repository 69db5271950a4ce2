// One file into a bag. Nothing gets a name in data/ until its hash is right.
import { createHash } from 'node:crypto';
import { copyFile, mkdir, open, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { hashFile, readChunks, type Stored } from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import { VaultError } from '../../errors.ts';
import { tracking } from '../../reporting.ts';
import type { Bag } from '../../adapters/bag/bag.ts';

export async function hasBytes(path: string, { sha256, size }: Stored): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.size === size && (await hashFile(path)).sha256 === sha256;
}

export async function moveTo(from: string, to: string): Promise<void> {
  await mkdir(dirname(to), { recursive: true });
  await rename(from, to);
}

/** Goes on from what an earlier run left at `path`. True if the whole then has the recorded hash. */
async function download({ downloads, progress }: Adapters, stored: Stored, path: string): Promise<boolean> {
  const file = await open(path, 'a');
  const hash = createHash('sha256');
  let size = 0;
  try {
    for await (const chunk of readChunks(path)) {
      hash.update(chunk);
      size += chunk.length;
    }
    await tracking(progress, `Fetching ${stored.name}`, stored.size, async (onBytes) => {
      const wanted = { id: stored.github_asset_id, name: stored.name, size: stored.size };
      if (size >= stored.size) return;
      for await (const chunk of downloads.stream(wanted, { from: size })) {
        hash.update(chunk);
        await file.writeFile(chunk);
        size += chunk.length;
        onBytes(size);
      }
    });
    await file.sync();
  } finally {
    await file.close();
    if (size === 0) await rm(path);
  }
  return hash.digest('hex') === stored.sha256;
}

/** From `twin`, a verified file in the bag with the same bytes, if there is one; else from GitHub. */
export async function fetchInto(
  adapters: Adapters,
  bag: Bag,
  name: string,
  stored: Stored,
  twin: string | undefined,
): Promise<void> {
  const partial = bag.partialPathOf(stored.sha256);
  await mkdir(dirname(partial), { recursive: true });
  if (twin) await copyFile(bag.pathOf(twin), partial);
  // The second try starts from nothing, in case the part that was kept was the bad one.
  for (let tries = 0; tries < 2; tries++) {
    if (await download(adapters, stored, partial)) return moveTo(partial, bag.pathOf(name));
    await rm(partial, { force: true });
  }
  throw new VaultError(
    "GitHub's copy does not have the recorded hash. Run `label-vault restore` with a folder that has the original.",
  );
}
