import { stat } from 'node:fs/promises';
import { hashFile, listFolder, type Fingerprint } from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import { reasonOf } from '../../errors.ts';
import { tracking } from '../../reporting.ts';
import { localFile, type HashedFile } from '../../stored-files/local-file.ts';

/** The wanted files under `folder`, whatever their names, by hash. Only those of a wanted size are read. */
export async function findByHash(
  { log, progress }: Adapters,
  folder: string,
  wanted: Fingerprint[],
): Promise<Map<string, HashedFile>> {
  const sizes = new Set(wanted.map(({ size }) => size));
  const found = new Map<string, HashedFile>();
  const skipped = (error: unknown): void => log.warning(`Passed over: ${reasonOf(error)}`);
  for (const { path, name } of await listFolder(folder, {
    skip: (entry) => entry === '.git',
    onUnreadable: skipped,
  })) {
    try {
      const file = localFile(path, await stat(path));
      if (!sizes.has(file.size)) continue;
      const fingerprint = await tracking(progress, `Hashing ${name}`, file.size, (onBytes) =>
        hashFile(path, onBytes),
      );
      found.set(fingerprint.sha256, { ...file, ...fingerprint });
    } catch (error) {
      skipped(error);
    }
  }
  return found;
}
