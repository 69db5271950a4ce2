import { mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';

/** Gives `write` a new folder in `parent`, so that nothing is overwritten, and removes it if `write` fails. */
export async function inOutputFolder<T>(parent: string, write: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(parent, 'prepared-'));
  try {
    return await write(folder);
  } catch (error) {
    await rm(folder, { recursive: true, force: true });
    throw error;
  }
}
