import { randomUUID } from 'node:crypto';
import { mkdir, open, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { removeWithRetry, renameWithRetry } from './file-locks.ts';

/** Whatever happens, `path` holds either its old content or all of the new. Its permissions are kept. */
export async function replaceFile(path: string, content: Uint8Array | string): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const old = await stat(path).catch(() => undefined);
  const temporary = join(dirname(path), `.label-vault-${randomUUID()}.tmp`);
  try {
    const file = await open(temporary, 'wx');
    try {
      await file.writeFile(content);
      if (old) await file.chmod(old.mode);
      await file.sync();
    } finally {
      await file.close();
    }
    await renameWithRetry(temporary, path);
  } catch (error) {
    // A leftover that cannot be removed must not hide why the write failed.
    await removeWithRetry(temporary).catch(() => undefined);
    throw error;
  }
}
