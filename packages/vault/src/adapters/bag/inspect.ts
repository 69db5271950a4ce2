// What is really in a bag's data/. A copy is read, not trusted: disks rot too.
import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { hashFile, listFolder } from '@label-vault/manifest';
import { ignoreUnlessBug } from '../../errors.ts';
import { tracking, type Progress } from '../../reporting.ts';
import { counted } from '../../text/wording.ts';
import type { Bag } from './bag.ts';
import { isLitter } from './disk.ts';
import { foldName } from './names.ts';
import type { Checksums } from './tags.ts';

export interface PayloadFile {
  /** The hash that it should have. */
  sha256: string;
  size: number;
  isDamaged: boolean;
}

export interface Payload {
  /** By name, as the disk spells it. */
  files: Map<string, PayloadFile>;
  /** What is listed, and is not on the disk. */
  vanished: Checksums;
}

/** A listed file that `needsReading` turns down is taken on trust. A file that no list has is taken as it is. */
export async function inspect(
  bag: Bag,
  progress: Progress,
  needsReading: (name: string, sha256: string) => boolean,
): Promise<Payload> {
  const data = join(bag.folder, 'data');
  const onDisk = existsSync(data) ? await listFolder(data, { skip: isLitter }) : [];
  const spelledAs = new Map([...bag.listed.keys()].map((name) => [foldName(name), name]));
  const vanished = new Map(bag.listed);
  const files = new Map<string, PayloadFile>();
  const toRead: { name: string; path: string; size: number; listed?: string }[] = [];
  for (const { name, path } of onDisk) {
    const listedName = bag.listed.has(name) ? name : (spelledAs.get(foldName(name)) ?? name);
    const listed = bag.listed.get(listedName);
    const { size } = await stat(path);
    vanished.delete(listedName);
    if (listed && !needsReading(name, listed)) files.set(name, { sha256: listed, size, isDamaged: false });
    else toRead.push({ name, path, size, listed });
  }
  if (toRead.length === 0) return { files, vanished };

  const total = toRead.reduce((sum, { size }) => sum + size, 0);
  await tracking(
    progress,
    `Checking ${counted(toRead.length, 'file')} on the disk`,
    total,
    async (onBytes) => {
      let done = 0;
      for (const { name, path, size, listed } of toRead) {
        const reading = hashFile(path, (count) => onBytes(done + count));
        const actual = (await (listed ? reading.catch(ignoreUnlessBug) : reading))?.sha256;
        // Where the name bears the bytes out, it is the list that has rotted.
        const sha256 = actual && name.includes(actual.slice(0, 8)) ? actual : (listed ?? actual ?? '');
        files.set(name, { sha256, size, isDamaged: actual !== sha256 });
        done += size;
      }
    },
  );
  return { files, vanished };
}
