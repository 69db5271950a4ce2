import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { sortNaturally } from '../text/compare.ts';
import { isSystemFile } from './names.ts';

export interface FolderFile {
  path: string;
  /** From the folder that was listed, with forward slashes. */
  name: string;
}

export interface ListOptions {
  /** Default: what operating systems leave behind. */
  skip?: (name: string) => boolean;
  /** Without this, a folder that cannot be read throws. */
  onUnreadable?: (error: unknown) => void;
}

/** The files at any depth under `folder`, in playing order. */
export async function listFolder(
  folder: string,
  { skip = isSystemFile, onUnreadable }: ListOptions = {},
): Promise<FolderFile[]> {
  const visited = new Set<string>();
  const files: FolderFile[] = [];

  async function walk(current: string, prefix: string): Promise<void> {
    const real = await realpath(current);
    if (visited.has(real)) return;
    visited.add(real);
    for (const entry of await readdir(current, { withFileTypes: true })) {
      if (skip(entry.name)) continue;
      const path = join(current, entry.name);
      // A broken link is listed, so that whoever reads it reports it.
      const kind = entry.isSymbolicLink() ? await stat(path).catch(() => undefined) : entry;
      if (kind?.isDirectory()) await walk(path, `${prefix}${entry.name}/`).catch(onUnreadable);
      else if (!kind || kind.isFile()) files.push({ path, name: prefix + entry.name });
    }
  }

  await walk(folder, '');
  return sortNaturally(files, ({ name }) => name);
}
