// A BagIt 1.0 bag (RFC 8493). Its manifest-sha256.txt is also what `sha256sum -c` reads.
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, rmdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import {
  byCodePoint,
  hashFile,
  isSystemFile,
  listFolder,
  replaceFile,
  sha256Of,
} from '@label-vault/manifest';
import { VaultError } from '../../errors.ts';

const declaration = 'BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n';
const payloadList = 'manifest-sha256.txt';
const missingList = 'missing.txt';

export const isBag = (folder: string): boolean => existsSync(join(folder, 'bagit.txt'));
export const payloadFolder = (folder: string): string => join(folder, 'data');

const checksumLines = (hashes: Iterable<[string, string]>): string =>
  [...hashes]
    .sort(([a], [b]) => byCodePoint(a, b))
    .map(([path, sha256]) => `${sha256}  ${path}\n`)
    .join('');

export class Bag {
  readonly folder: string;
  /** The hash that each file should have, by its path under data/. */
  readonly hashes: Map<string, string>;

  /** The commit that it was last exported from. */
  readonly commit: string | undefined;

  private constructor(folder: string, hashes: Map<string, string>, commit: string | undefined) {
    this.commit = commit;
    this.folder = folder;
    this.hashes = hashes;
  }

  /** An earlier export, or a new one in an empty folder. */
  static async open(folder: string, labelId: string): Promise<Bag> {
    await mkdir(folder, { recursive: true });
    const read = (name: string): Promise<string> => readFile(join(folder, name), 'utf8').catch(() => '');
    if (!isBag(folder) && (await readdir(folder)).some((name) => !isSystemFile(name))) {
      throw new VaultError(`${folder} has other files in it. Give an empty folder, or an earlier export.`);
    }
    const info = await read('bag-info.txt');
    if (info !== '' && !info.split(/\r?\n/).includes(`External-Identifier: ${labelId}`)) {
      throw new VaultError(
        `${folder} is not an export of the label ${labelId}. Give each label a folder of its own.`,
      );
    }
    await replaceFile(join(folder, 'bagit.txt'), declaration);
    const lines = [...(await read(payloadList)).matchAll(/^([0-9a-f]{64}) +data\/(.+)$/gm)];
    const inside = lines.filter(([, , path = '']) => !path.split(/[\\/]/).includes('..'));
    return new Bag(
      folder,
      new Map(inside.map(([, sha256 = '', path = '']) => [path, sha256])),
      /^Internal-Sender-Identifier: (\w+)/m.exec(info)?.[1],
    );
  }

  pathOf(name: string): string {
    return join(payloadFolder(this.folder), name);
  }

  /** Where a download waits until it is whole and verified. */
  partialPathOf(sha256: string): string {
    return join(this.folder, '.partial', sha256);
  }

  async write(name: string, content: Uint8Array): Promise<void> {
    const present = await readFile(this.pathOf(name)).catch(() => undefined);
    if (!present?.equals(content)) await replaceFile(this.pathOf(name), content);
    this.hashes.set(name, sha256Of(content));
  }

  /** Unless it is one of `keep` under another spelling, as on a disk that ignores case. An emptied folder goes too. */
  async remove(name: string, keep: string[]): Promise<void> {
    const identityOf = async (one: string): Promise<bigint | undefined> =>
      (await stat(this.pathOf(one), { bigint: true }).catch(() => undefined))?.ino;
    const [own, ...others] = await Promise.all([name, ...keep].map(identityOf));
    this.hashes.delete(name);
    if (others.includes(own)) return;
    await rm(this.pathOf(name), { force: true });
    await rmdir(dirname(this.pathOf(name))).catch(() => undefined);
  }

  /** The files that it once had and that are no longer on the disk, with their hashes. */
  vanished(): [string, string][] {
    return [...this.hashes].filter(([name]) => !existsSync(this.pathOf(name)));
  }

  /** Lists every file in data/, also those of earlier exports, and says in missing.txt what is not here. */
  async seal(info: Record<string, string>, missing: string[]): Promise<void> {
    const listed = new Map<string, string>();
    let bytes = 0;
    for (const { path, name: onDisk } of await listFolder(payloadFolder(this.folder))) {
      // Some of macOS's file systems give back a name in another Unicode form.
      const name = this.hashes.has(onDisk.normalize()) ? onDisk.normalize() : onDisk;
      listed.set(`data/${name}`, this.hashes.get(name) ?? (await hashFile(path)).sha256);
      bytes += (await stat(path)).size;
    }
    const fields = {
      ...info,
      'Bagging-Date': new Date().toISOString().slice(0, 10),
      'Payload-Oxum': `${bytes}.${listed.size}`,
    };
    const tags = new Map([
      ['bagit.txt', declaration],
      [payloadList, checksumLines(listed)],
      [
        'bag-info.txt',
        Object.entries(fields)
          .map(([name, value]) => `${name}: ${value.replace(/\s+/g, ' ')}\n`)
          .join(''),
      ],
    ]);
    if (missing.length > 0) tags.set(missingList, `${missing.join('\n')}\n`);
    else await rm(join(this.folder, missingList), { force: true });
    tags.set(
      'tagmanifest-sha256.txt',
      checksumLines([...tags].map(([name, text]) => [name, sha256Of(text)])),
    );
    for (const [name, text] of tags) await replaceFile(join(this.folder, name), text);

    const partials = join(this.folder, '.partial');
    if ((await readdir(partials).catch(() => [])).length === 0) {
      await rm(partials, { recursive: true, force: true });
    }
  }
}
