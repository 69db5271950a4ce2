// The files beside data/ in a BagIt 1.0 bag (RFC 8493). Its lists are also what `sha256sum -c` reads.
import { byCodePoint, sha256Of } from '@label-vault/manifest';
import { staysInside } from './names.ts';

export const layout = 2;

export const declarationFile = 'bagit.txt';
export const infoFile = 'bag-info.txt';
export const payloadList = 'manifest-sha256.txt';
export const missingList = 'missing.txt';
export const tagList = 'tagmanifest-sha256.txt';
/** In the order in which they are put in place. */
export const tagFiles = [payloadList, missingList, infoFile, declarationFile, tagList];

export interface BagInfo {
  labelName: string;
  labelId: string;
  /** The commit that it was last exported from, and GitHub's id of that repository. */
  commit: string;
  repositoryId: number;
}

/** Hashes by path. */
export type Checksums = Map<string, string>;

/** The paths that start with `prefix`, without it. */
export function parseChecksums(text: string, prefix = ''): Checksums {
  const checksums: Checksums = new Map();
  for (const [, sha256 = '', path = ''] of text.matchAll(/^([0-9a-f]{64}) +(.+)$/gm)) {
    if (path.startsWith(prefix) && staysInside(path)) checksums.set(path.slice(prefix.length), sha256);
  }
  return checksums;
}

function printChecksums(checksums: Checksums, prefix = ''): string {
  return [...checksums]
    .sort(([a], [b]) => byCodePoint(a, b))
    .map(([path, sha256]) => `${sha256}  ${prefix}${path}\n`)
    .join('');
}

export function parseInfo(text: string): Partial<BagInfo> & { layout: number } {
  const field = (name: string, form: string): string | undefined =>
    new RegExp(`^${name}: (${form})$`, 'm').exec(text)?.[1];
  return {
    labelId: field('External-Identifier', '.+'),
    commit: field('Internal-Sender-Identifier', '[0-9a-f]+'),
    repositoryId: Number(field('Label-Vault-Repository', '\\d+')) || undefined,
    layout: Number(field('Label-Vault-Layout', '\\d+') ?? 1),
  };
}

/** The text of each tag file, by name. `bytes` is the size of the whole payload. */
export function printTags(
  info: BagInfo,
  payload: Checksums,
  bytes: number,
  missing: Checksums,
): Map<string, string> {
  const fields = {
    'Source-Organization': info.labelName.replace(/\s+/g, ' '),
    'External-Identifier': info.labelId,
    'Internal-Sender-Identifier': info.commit,
    'Label-Vault-Repository': info.repositoryId,
    'Label-Vault-Layout': layout,
    'Bag-Software-Agent': 'label-vault',
    'Bagging-Date': new Date().toISOString().slice(0, 10),
    'Payload-Oxum': `${bytes}.${payload.size}`,
  };
  const lines = Object.entries(fields).map(([name, value]) => `${name}: ${value}\n`);
  const tags = new Map([
    [declarationFile, 'BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n'],
    [payloadList, printChecksums(payload, 'data/')],
    [infoFile, lines.join('')],
  ]);
  if (missing.size > 0) tags.set(missingList, printChecksums(missing, 'data/'));
  return tags.set(tagList, printChecksums(new Map([...tags].map(([name, text]) => [name, sha256Of(text)]))));
}
