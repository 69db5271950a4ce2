// A person's consent to lose a master. Each is a file of its own in git, so two pull requests never conflict.
import type { Role } from '@label-vault/manifest';
import type { Identity } from '../../adapters/git/git.ts';
import type { MasterFile } from '../master-file.ts';

const format = 1;

export interface Retirement {
  sha256: string;
  manifest: string;
  asset: string;
  role: Role;
  release_tag: string;
  /** The consent covers the copies up to this id. GitHub's ids rise, so one that is uploaded later is a master. */
  github_asset_id: number;
  /** How it was given: by `retire`, by a replacement with keep-previous off, or by `prune --previous`. */
  how: 'retire' | 'replace' | 'prune';
  /** The hash of the master that takes its place, which must be sound before this one is deleted. */
  successor?: string;
}

export const retirementsFolder = 'vault/retired';
const retirementPath = (sha256: string): string => `${retirementsFolder}/${sha256}.json`;

/** Returns the hash that `path` would be the retirement of, or undefined for any other path. */
export const hashOfRetirementPath = (path: string): string | undefined =>
  /^vault\/retired\/([0-9a-f]{12,64})\.json$/.exec(path)?.[1];

export function retirementOf(
  { manifest, asset, role, stored: { sha256, release_tag, github_asset_id } }: MasterFile,
  how: Retirement['how'],
  successor: string | undefined,
): Retirement {
  return { sha256, manifest, asset, role, release_tag, github_asset_id, how, successor };
}

/** The files to commit, by path. Of several retirements of one hash, that of the newest copy covers them all. */
export function retirementFiles(
  retirements: Retirement[],
  author: Identity,
  now: number,
): Map<string, Uint8Array> {
  const by = author.startedBy ?? `${author.name} <${author.email}>`;
  const at = new Date(now).toISOString();
  return new Map(
    retirements
      .toSorted((a, b) => a.github_asset_id - b.github_asset_id)
      .map((retirement) => [
        retirementPath(retirement.sha256),
        Buffer.from(`${JSON.stringify({ format, ...retirement, by, at }, null, 2)}\n`),
      ]),
  );
}

/** Returns undefined for a file that is damaged, in a newer format or about another hash: that is no consent. */
export function parseRetirement(path: string, bytes: Buffer): Retirement | undefined {
  try {
    const record = JSON.parse(bytes.toString()) as Retirement & { format: unknown };
    const texts = [record.manifest, record.asset, record.release_tag, record.successor ?? ''];
    const isValid =
      record.format === format &&
      record.sha256 === hashOfRetirementPath(path) &&
      Number.isSafeInteger(record.github_asset_id) &&
      texts.every((text) => typeof text === 'string');
    return isValid ? record : undefined;
  } catch {
    return undefined;
  }
}
