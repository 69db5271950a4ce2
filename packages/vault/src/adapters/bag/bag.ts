// An export, as its lists describe it. Reading one writes nothing, so the disk may be read-only.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { hashFile, isYamlPath, sha256Of } from '@label-vault/manifest';
import { ignoreUnlessBug } from '../../errors.ts';
import { readJournal, stagingFolder } from './journal.ts';
import { historyName, isEarlierManifestName, isMasterName } from './names.ts';
import {
  declarationFile,
  infoFile,
  missingList,
  parseChecksums,
  parseInfo,
  payloadList,
  tagFiles,
  tagList,
  type Checksums,
} from './tags.ts';

export const isCatalogName = (name: string): boolean =>
  isYamlPath(name) && !isMasterName(name) && !isEarlierManifestName(name);

export class Bag {
  readonly folder: string;
  /** The text of each tag file that it has. */
  readonly tags = new Map<string, string>();
  /** The tag files that do not have their listed hash. */
  readonly damagedTags: string[] = [];
  /** Whether an export was stopped among its last renames. The bag is then read as it will be after them. */
  readonly isUnfinished: boolean;
  info = parseInfo('');
  /** The hash that each file should have, by its path under data/. */
  listed: Checksums = new Map();
  missing: Checksums = new Map();

  private constructor(folder: string, isUnfinished: boolean) {
    this.folder = folder;
    this.isUnfinished = isUnfinished;
  }

  static async read(folder: string): Promise<Bag> {
    const bag = new Bag(folder, (await readJournal(folder)) !== undefined);
    for (const name of tagFiles) {
      const text = await readFile(bag.locate(name), 'utf8').catch(ignoreUnlessBug);
      if (text !== undefined) bag.tags.set(name, text);
    }
    const textOf = (name: string): string => bag.tags.get(name) ?? '';
    for (const [name, sha256] of parseChecksums(textOf(tagList))) {
      if (tagFiles.includes(name) && sha256Of(textOf(name)) !== sha256) bag.damagedTags.push(name);
    }
    bag.info = parseInfo(textOf(infoFile));
    bag.listed = parseChecksums(textOf(payloadList), 'data/');
    bag.missing = parseChecksums(textOf(missingList), 'data/');
    return bag;
  }

  /** False for any other folder. */
  get exists(): boolean {
    return this.tags.has(declarationFile) || this.damagedTags.includes(declarationFile);
  }

  pathOf(name: string): string {
    return this.locate(`data/${name}`);
  }

  /** The catalogue and manifests that have their listed hashes, by name, and the names of those that do not. */
  async catalogFiles(): Promise<{ sound: Map<string, Uint8Array>; damaged: string[] }> {
    const sound = new Map<string, Uint8Array>();
    const damaged: string[] = [];
    for (const [name, sha256] of this.listed) {
      if (!isCatalogName(name)) continue;
      const bytes = await readFile(this.pathOf(name)).catch(ignoreUnlessBug);
      if (bytes && sha256Of(bytes) === sha256) sound.set(name, bytes);
      else damaged.push(name);
    }
    return { sound, damaged };
  }

  /** Returns undefined if it has never had a git bundle. */
  async history(): Promise<{ path: string; isSound: boolean } | undefined> {
    const path = this.pathOf(historyName);
    if (!this.listed.has(historyName) && !existsSync(path)) return undefined;
    const found = await hashFile(path).catch(ignoreUnlessBug);
    return { path, isSound: found !== undefined && found.sha256 === this.listed.get(historyName) };
  }

  private locate(path: string): string {
    const staged = join(stagingFolder(this.folder), path);
    return this.isUnfinished && existsSync(staged) ? staged : join(this.folder, path);
  }
}
