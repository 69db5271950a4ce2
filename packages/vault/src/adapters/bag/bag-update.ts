// The next state of a bag. Nothing in the bag changes before `seal`, and there is no way to take a file out.
import { existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { baseName, type Fingerprint } from '@label-vault/manifest';
import { VaultError } from '../../errors.ts';
import { Bag } from './bag.ts';
import { comesWithDisk, makeFolder, moveTo, removeIfEmpty, requireRoom, tidy, writeChunks } from './disk.ts';
import type { Payload, PayloadFile } from './inspect.ts';
import { commitStaged, partialFolder, reserveBytes, stagingFolder, type Journal } from './journal.ts';
import { lockFolder, type Lock } from './lock.ts';
import { foldName, historyName, Spellings } from './names.ts';
import { recover } from './recover.ts';
import {
  declarationFile,
  infoFile,
  layout,
  missingList,
  printTags,
  type BagInfo,
  type Checksums,
} from './tags.ts';

function refuseInsidePayload(folder: string): void {
  for (let path = folder; dirname(path) !== path; path = dirname(path)) {
    if (basename(path) === 'data' && existsSync(join(dirname(path), declarationFile))) {
      throw new VaultError(
        `${folder} is inside an export. To bring that one up to date, give ${dirname(path)}.`,
      );
    }
  }
}

async function refuseForeign(bag: Bag, labelId: string): Promise<void> {
  const { folder, info } = bag;
  if (!bag.exists && !(await readdir(folder)).every(comesWithDisk)) {
    throw new VaultError(
      `${folder} has other files in it. Give an empty folder, such as ${join(folder, 'vault')}, or an earlier export.`,
    );
  }
  // A damaged bag-info.txt says nothing reliable. The bag's history and masters still tell whose it is.
  if (!bag.tags.has(infoFile) || bag.damagedTags.includes(infoFile)) return;
  if (info.labelId !== labelId) {
    throw new VaultError(
      `${folder} is not an export of the label ${labelId}. Give each label a folder of its own.`,
    );
  }
  if (info.layout > layout) {
    throw new VaultError(`${folder} was written by a newer label-vault. Upgrade, or give another folder.`);
  }
}

/** Runs `work` on an earlier export, or on a new one in an empty folder, with no other export at work there. */
export async function withLockedBag<T>(
  folder: string,
  labelId: string,
  work: (bag: Bag, lock: Lock) => Promise<T>,
): Promise<T> {
  refuseInsidePayload(folder);
  await makeFolder(folder);
  if (!(await stat(folder)).isDirectory()) {
    throw new VaultError(`${folder} is a file. Give an empty folder, or an earlier export.`);
  }
  const lock = await lockFolder(folder);
  try {
    await refuseForeign(await Bag.read(folder), labelId);
    await recover(folder);
    const result = await work(await Bag.read(folder), lock);
    await tidy(partialFolder(folder));
    await removeIfEmpty(partialFolder(folder));
    return result;
  } finally {
    await lock.release();
  }
}

export class BagUpdate {
  /** data/ as it will be. */
  readonly files: Map<string, PayloadFile>;
  private readonly bag: Bag;
  private readonly spellings: Spellings;
  private readonly moves: Journal['moves'] = [];
  /** Where each file that is to be added or renamed is until then. */
  private readonly sources = new Map<string, string>();

  constructor(bag: Bag, { files }: Payload) {
    this.bag = bag;
    this.files = new Map(files);
    this.spellings = new Spellings(files.keys());
  }

  /** Every name that is given to this class comes from here, so no two are one file on any disk. */
  spell(name: string): string {
    return this.spellings.of(name);
  }

  /** Where the file that will be called `name` can be read now. */
  pathOf(name: string): string {
    return this.sources.get(name) ?? this.bag.pathOf(name);
  }

  /** Where a download waits until it is whole and verified. It outlives the run. */
  downloadPathOf(sha256: string): string {
    return join(partialFolder(this.bag.folder), sha256);
  }

  /** Where any other file is written before it is added. */
  get draftPath(): string {
    return join(stagingFolder(this.bag.folder), 'draft');
  }

  /** Throws unless the disk has room for new files of these sizes, and for the lists. */
  requireRoom(sizes: number[]): Promise<void> {
    const lists = 300 * (this.files.size + sizes.length);
    return sizes.length === 0
      ? Promise.resolve()
      : requireRoom(this.bag.folder, [...sizes, lists, lists, reserveBytes]);
  }

  /** Takes in the file at `path`, which is on the same disk and has been read back. */
  async add(name: string, path: string, { sha256, size }: Fingerprint): Promise<void> {
    const staged = join(stagingFolder(this.bag.folder), 'data', name);
    await moveTo(path, staged);
    // The one file that is written over: a new bundle has been checked to hold all that the old one does.
    if (name !== historyName || this.files.get(name)?.isDamaged) this.setAside(name);
    this.files.set(name, { sha256, size, isDamaged: false });
    this.sources.set(name, staged);
  }

  rename(from: string, to: string): void {
    const file = this.files.get(from);
    if (!file) throw new Error(`${from} is not in the bag.`);
    this.setAside(to);
    this.moves.push([`data/${from}`, `data/${to}`]);
    this.sources.set(to, this.pathOf(from));
    this.files.delete(from);
    this.files.set(to, file);
  }

  /** `name`, with a number before it if a file has it already. */
  freeName(name: string): string {
    const numbered = (count: number): string => name.replace(/[^/]+$/, (last) => `(${count}) ${last}`);
    let free = this.spell(name);
    for (let count = 2; this.files.has(free) || existsSync(this.bag.pathOf(free)); count++) {
      free = this.spell(numbered(count));
    }
    return free;
  }

  /** Moves the file called `name`, if there is one, out of data/. Someone may have changed it on purpose. */
  setAside(name: string): void {
    if (!this.files.delete(name)) return;
    const isTaken = (path: string): boolean =>
      existsSync(join(this.bag.folder, path)) || this.moves.some(([, to]) => foldName(to) === foldName(path));
    let count = 1;
    while (isTaken(`damaged/${count}/${baseName(name)}`)) count++;
    this.moves.push([`data/${name}`, `damaged/${count}/${baseName(name)}`]);
  }

  async seal(lock: Lock, info: BagInfo, missing: Checksums): Promise<void> {
    const { folder } = this.bag;
    await tidy(join(folder, 'data'));
    await this.confirm((name) => this.pathOf(name));

    const payload = new Map([...this.files].map(([name, { sha256 }]) => [name, sha256]));
    const bytes = [...this.files.values()].reduce((sum, { size }) => sum + size, 0);
    const changed = [...printTags(info, payload, bytes, missing)].filter(
      ([name, text]) => this.bag.tags.get(name) !== text,
    );
    const lacksNothing = missing.size === 0 && this.bag.tags.has(missingList);
    if (changed.length + this.sources.size + this.moves.length === 0 && !lacksNothing) return;
    for (const [name, text] of changed) {
      await writeChunks(join(stagingFolder(folder), name), [Buffer.from(text)]);
    }

    await lock.confirm();
    await commitStaged(folder, { moves: this.moves, lacksNothing });
    await this.confirm((name) => this.bag.pathOf(name));
  }

  /** Hours can have passed since a file was read. */
  private async confirm(pathOf: (name: string) => string): Promise<void> {
    for (const [name, { size }] of this.files) {
      if ((await stat(pathOf(name)).catch(() => undefined))?.size === size) continue;
      throw new VaultError(
        `data/${name} changed or vanished during the export. Check that nothing else writes to ${this.bag.folder}, and run again.`,
      );
    }
  }
}
