// The cache's folder. It may hold other things too, so only files named as below are ever touched.
import { randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import { lstat, mkdir, open, readdir, rename, rm, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import { nameOf, type FileKey } from './files.ts';
import { borrowBuffer } from './read-buffers.ts';
import type { Draft, OpenFile, Store, Version } from './store.ts';

const ownName = /^([a-z0-9][a-z0-9-]*)\.([0-9a-f]{64})\.cached(\.[0-9a-f-]{36}\.part)?$/;

const ignore = (): undefined => undefined;

const versionOf = ({ ino, size, mtime }: Stats): Version => `${ino} ${size} ${mtime.getTime()}`;

function opened(handle: FileHandle): OpenFile {
  return {
    async read(position, length) {
      const { buffer, bytesRead } = await handle.read(borrowBuffer(), 0, length, position);
      if (bytesRead === 0) throw new Error('A cached file has been cut short.');
      return buffer.subarray(0, bytesRead);
    },
    close: () => handle.close().catch(ignore),
  };
}

export class DiskStore implements Store {
  private readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
  }

  async load(): Promise<(FileKey & { size: number })[]> {
    const found: (FileKey & { size: number; usedAt: number })[] = [];
    // What is wrong with the folder is reported when a file cannot be written to it.
    for (const name of await readdir(this.folder).catch(() => [])) {
      const [, labelId, sha256, isDraft] = ownName.exec(name) ?? [];
      if (!labelId || !sha256) continue;
      const path = join(this.folder, name);
      const stats = await lstat(path).catch(ignore);
      if (!stats?.isFile()) continue;
      if (isDraft) await rm(path).catch(ignore);
      else found.push({ labelId, sha256, size: stats.size, usedAt: stats.atimeMs });
    }
    return found.sort((a, b) => a.usedAt - b.usedAt);
  }

  async open(key: FileKey): Promise<OpenFile & { version: Version }> {
    const handle = await open(this.pathOf(key));
    try {
      const stats = await handle.stat();
      // Most disks are mounted so that reading does not set the time, and the order of use must outlast a restart.
      handle.utimes(new Date(), stats.mtime).catch(ignore);
      return { ...opened(handle), version: versionOf(stats) };
    } catch (error) {
      await handle.close();
      throw error;
    }
  }

  /** Nothing is flushed: after a restart, each file's hash is checked before it is used. */
  async create(key: FileKey): Promise<Draft> {
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    const path = `${this.pathOf(key)}.${randomUUID()}.part`;
    const handle = await open(path, 'ax+', 0o600);
    return {
      ...opened(handle),
      append: (bytes) => handle.appendFile(bytes),
      keep: async () => {
        await rename(path, this.pathOf(key));
        return versionOf(await handle.stat());
      },
      discard: () => rm(path).catch(ignore),
    };
  }

  remove(key: FileKey): Promise<void> {
    return rm(this.pathOf(key), { force: true });
  }

  async removeLabel(labelId: string): Promise<void> {
    const names = await readdir(this.folder).catch(() => []);
    for (const name of names.filter((one) => ownName.exec(one)?.[1] === labelId)) {
      await rm(join(this.folder, name), { force: true });
    }
  }

  private pathOf(key: FileKey): string {
    return join(this.folder, nameOf(key));
  }
}
