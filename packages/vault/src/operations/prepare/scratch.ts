// The folder in which masters are decoded. It holds unreleased music, so none may be left behind.
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { ignoreUnlessBug } from '../../errors.ts';

const prefix = 'label-vault-prepare-';

export const removeTree = (path: string): Promise<void> =>
  rm(path, { recursive: true, force: true, maxRetries: 3 });

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** Also removes the folders of runs that were killed. */
export async function withScratch<T>(parent: string, work: (folder: string) => Promise<T>): Promise<T> {
  for (const name of await readdir(parent)) {
    const pid = new RegExp(`^${prefix}(\\d+)-`).exec(name)?.[1];
    if (pid && hasEnded(Number(pid))) await removeTree(join(parent, name)).catch(ignoreUnlessBug);
  }
  const folder = await mkdtemp(join(parent, `${prefix}${process.pid}-`));
  try {
    return await work(folder);
  } finally {
    await removeTree(folder);
  }
}
