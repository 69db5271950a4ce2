// A file on disk that must stay the same from its hash to the end of its upload.
import type { Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { readChunks, type Fingerprint } from '@label-vault/manifest';
import { toVaultError, VaultError } from '../errors.ts';

export interface LocalFile {
  path: string;
  size: number;
  modified: number;
}

export type HashedFile = LocalFile & Fingerprint;

export const localFile = (path: string, { size, mtimeMs }: Stats): LocalFile => ({
  path,
  size,
  modified: mtimeMs,
});

function changedError({ path }: LocalFile): VaultError {
  return new VaultError(
    `${path} changed while it was being read. Let it finish copying or exporting, then run again.`,
  );
}

export async function refuseIfChanged(file: LocalFile): Promise<void> {
  const { size, mtimeMs } = await stat(file.path);
  if (size !== file.size || mtimeMs !== file.modified) throw changedError(file);
}

/** Exactly `size` bytes, or a failure. */
export async function* readWhole(
  file: LocalFile,
  onBytes: (count: number) => void,
): AsyncGenerator<Uint8Array> {
  let count = 0;
  try {
    for await (const chunk of readChunks(file.path)) {
      count += chunk.length;
      if (count > file.size) break;
      yield chunk;
      onBytes(count);
    }
  } catch (error) {
    throw toVaultError(error);
  }
  if (count !== file.size) throw changedError(file);
}
