// The folder that a person names, and what systems leave in it.
import { existsSync } from 'node:fs';
import { mkdir, open, readdir, realpath, rm, rmdir, statfs } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, posix, relative, sep, win32 } from 'node:path';
import { renameWithRetry } from '@label-vault/manifest';
import { VaultError } from '../../errors.ts';
import { sizeInWords } from '../../text/wording.ts';

export interface Machine {
  platform: NodeJS.Platform;
  home: string;
  cwd: string;
}

const thisMachine = (): Machine => ({ platform: process.platform, home: homedir(), cwd: process.cwd() });

/** The absolute path that `typed` means. Quotes and Windows' shells leave `~` as it is. */
export function folderMeant(typed: string, { platform, home, cwd }: Machine = thisMachine()): string {
  const isWindows = platform === 'win32';
  const paths = isWindows ? win32 : posix;
  // "E:\" arrives as E:" and a bare E: would be that disk's current folder.
  const path = isWindows ? typed.replace(/"$/, '\\').replace(/^[a-z]:$/i, '$&\\') : typed;
  return /^~([\\/]|$)/.test(path) ? paths.join(home, path.slice(2)) : paths.resolve(cwd, path);
}

/** Follows links as far as the path exists. */
async function realPathOf(path: string): Promise<string> {
  if (existsSync(path) || dirname(path) === path) return realpath(path).catch(() => path);
  return join(await realPathOf(dirname(path)), basename(path));
}

export async function isInside(path: string, folder: string): Promise<boolean> {
  const way = relative(await realPathOf(folder), await realPathOf(path));
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** What a file browser writes into a folder that it shows. It is deleted, so this is narrower than "hidden". */
export const isLitter = (name: string): boolean =>
  /^(\.DS_Store|\._.*|\.localized|\.directory|Icon\r|(eh)?thumbs\.db|desktop\.ini)$/is.test(name);

/** What an empty disk has at its root. An export's own lock and downloads are hidden files too. */
export const comesWithDisk = (name: string): boolean =>
  isLitter(name) ||
  /^(\..*|System Volume Information|\$RECYCLE\.BIN|RECYCLER|FOUND\.\d+|lost\+found|autorun\.inf|@eaDir|#recycle)$/i.test(
    name,
  );

/** Deletes litter and empty folders under `folder`. */
export async function tidy(folder: string): Promise<void> {
  for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) {
      await tidy(path);
      await removeIfEmpty(path);
    } else if (isLitter(entry.name)) await rm(path, { force: true });
  }
}

export async function removeIfEmpty(folder: string): Promise<void> {
  if ((await readdir(folder).catch(() => undefined))?.length === 0) await rmdir(folder);
}

/** Windows refuses to make the root of a disk, even though it is there. */
export async function makeFolder(path: string): Promise<void> {
  if (!existsSync(path)) await mkdir(path, { recursive: true });
}

export async function moveTo(from: string, to: string): Promise<void> {
  await makeFolder(dirname(to));
  await renameWithRetry(from, to);
}

/** Returns once the bytes are on the disk. `copyFile` would also set permissions, which exFAT can refuse. */
export async function writeChunks(
  path: string,
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  flag: 'w' | 'a' = 'w',
): Promise<void> {
  await makeFolder(dirname(path));
  const file = await open(path, flag);
  try {
    for await (const chunk of chunks) await file.writeFile(chunk);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Throws unless the disk has room for files of these sizes. */
export async function requireRoom(folder: string, sizes: number[]): Promise<void> {
  // Some network disks tell no size.
  const disk = await statfs(folder).catch(() => undefined);
  if (!disk || disk.blocks === 0) return;
  const needed = sizes.reduce((sum, size) => sum + Math.ceil(size / disk.bsize) * disk.bsize, 0);
  const free = disk.bavail * disk.bsize;
  if (needed <= free) return;
  throw new VaultError(
    `This export needs ${sizeInWords(needed)} more in ${folder}, and the disk has ${sizeInWords(free)} free. Nothing was changed. Free some space, or use a larger disk.`,
  );
}
