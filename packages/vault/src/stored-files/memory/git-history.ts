// The masters that a branch's manifests once named and name no longer, and which of them were given up.
import { asciiOf, collectingProblems, parseStoredName, readManifest } from '@label-vault/manifest';
import type { Git } from '../../adapters/git/git.ts';
import { logChanges, type LoggedCommit } from '../../adapters/git/log.ts';
import { eachBlob, readBlobs } from '../../adapters/git/snapshot.ts';
import { hashKey, masterFilesOf, presumedMaster, type MasterFile } from '../master-file.ts';
import { hashOfRetirementPath, retirementOf, type Retirement } from './retirements.ts';

export interface Departure {
  /** As the last manifest that named it had it. */
  master?: MasterFile;
  /** Whether the last thing that happened to it was the writing of a retirement. */
  endsRetired: boolean;
  /** Whether it left by a revert. */
  reverted: boolean;
  /** The consent that a commit of version 1.0 stands for, since that version wrote no retirements. */
  implied?: Retirement;
}

interface Version {
  path: string;
  blob: string;
}

/** Searched, not parsed: a history holds many versions, and nearly all name only what the catalogue has. */
export const hashKeysIn = (bytes: Uint8Array): string[] =>
  (
    asciiOf(bytes)
      .replace(/^\s*#.*/gm, '')
      .match(/\b[0-9a-f]{64}\b/gi) ?? []
  ).map((hash) => hashKey(hash.toLowerCase()));

function impliedRetirement(
  message: string,
  master: MasterFile,
  others: MasterFile[],
): Retirement | undefined {
  const { manifest, asset, role } = master;
  if (/^Forget [\d,]+ previous versions?\b/.test(message) && master.use === 'previous') {
    const current = others.find((one) => one.use === 'current' && one.asset === asset && one.role === role);
    return retirementOf(master, 'prune', current?.stored.sha256);
  }
  const isUpload = new RegExp(`^Upload [\\d,]+ files? to ${manifest}(?![\\w-])`).test(message);
  const successor = new RegExp(`^- ${asset}, ${role}: sha256 (\\w{64})`, 'm').exec(message)?.[1];
  return isUpload && successor && master.use === 'current'
    ? retirementOf(master, 'replace', successor)
    : undefined;
}

interface Trail {
  /** The versions of manifests that have it, newest first. */
  versions: Version[];
  /** The newest commit that added it, removed it or retired it. */
  last?: { kind: 'added' | 'removed' | 'retired'; message: string };
}

/** `keysOf` gives the hashes that a blob has and the catalogue lacks. */
function trailsOf(commits: LoggedCommit[], keysOf: (blob?: string) => string[]): Map<string, Trail> {
  const trails = new Map<string, Trail>();
  function trailOf(key: string): Trail {
    const trail = trails.get(key) ?? { versions: [] };
    trails.set(key, trail);
    return trail;
  }
  for (const { message, isMerge, changes } of commits) {
    const before = new Set(changes.flatMap((change) => keysOf(change.before)));
    const after = new Set(changes.flatMap((change) => keysOf(change.after)));
    for (const { path, after: blob = '' } of changes) {
      const retired = hashOfRetirementPath(path);
      if (retired) trailOf(hashKey(retired)).last ??= { kind: 'retired', message };
      for (const key of new Set(keysOf(blob))) trailOf(key).versions.push({ path, blob });
    }
    if (isMerge) continue;
    for (const key of before) if (!after.has(key)) trailOf(key).last ??= { kind: 'removed', message };
    for (const key of after) if (!before.has(key)) trailOf(key).last ??= { kind: 'added', message };
  }
  return trails;
}

/** A hash that was mistyped for a while never had a file: the file's name has another. */
function isMistyped({ stored }: MasterFile): boolean {
  const prefix = parseStoredName(stored.name)?.hashPrefix;
  return prefix !== undefined && /[a-f]/.test(prefix) && prefix !== hashKey(stored.sha256);
}

const blockAsWritten =
  /sha256\W+([0-9a-f]{64})\W+size\W+(\d+)\W+github_asset_id\W+(\d+)\W+release_tag\W+([^\s,'"]+)\W+name\W+([^\s,'"}]+)/g;

/** For a master that no readable version names. Its tag and its file's name tell what it was a master of. */
function mastersInText(bytes: Uint8Array = Buffer.alloc(0)): MasterFile[] {
  return [...asciiOf(bytes).matchAll(blockAsWritten)].map(
    ([, sha256 = '', size, id, release_tag = '', name = '']) => ({
      ...presumedMaster({ sha256, size: Number(size), github_asset_id: Number(id), release_tag, name }),
      use: 'current',
    }),
  );
}

/** By hash key, with the latest to leave first. `held` are the keys that the catalogue still has. */
export async function findDepartures(
  git: Git,
  tip: string,
  held: ReadonlySet<string>,
  isManifest: (path: string) => boolean,
): Promise<Map<string, Departure>> {
  const commits = await logChanges(git, tip);
  const versions = commits.flatMap(({ changes }) => changes).filter(({ path }) => isManifest(path));
  const keysByBlob = new Map<string | undefined, string[]>();
  for await (const [blob, bytes] of eachBlob(git, [
    ...new Set(versions.flatMap(({ after }) => after ?? [])),
  ])) {
    const keys = hashKeysIn(bytes).filter((key) => !held.has(key));
    if (keys.length > 0) keysByBlob.set(blob, keys);
  }
  const relevant = commits.map(({ changes, ...commit }) => ({
    ...commit,
    changes: changes.filter(({ path }) => isManifest(path) || hashOfRetirementPath(path)),
  }));
  const trails = trailsOf(relevant, (blob) => keysByBlob.get(blob) ?? []);

  const blobs = await readBlobs(
    git,
    [...keysByBlob.keys()].filter((blob) => blob !== undefined),
  );
  const parsed = new Map<string, MasterFile[]>();
  function mastersIn({ path, blob }: Version): MasterFile[] {
    if (!parsed.has(blob)) {
      const bytes = blobs.get(blob) ?? Buffer.alloc(0);
      const manifest = collectingProblems([], () => readManifest(undefined, path, bytes));
      parsed.set(blob, manifest ? masterFilesOf([manifest]) : []);
    }
    return parsed.get(blob) ?? [];
  }

  const departures = new Map<string, Departure>();
  for (const [key, { versions: trail, last }] of trails) {
    const isIt = (master: MasterFile): boolean =>
      hashKey(master.stored.sha256) === key && !isMistyped(master);
    const newest = trail.find((version) => mastersIn(version).some(isIt));
    const oldest = trail.findLast((version) => mastersIn(version).some(isIt));
    const found = newest && mastersIn(newest).find(isIt);
    // Upload wrote the first version, so that one has the hash right to its last digit.
    const sha256 = oldest && mastersIn(oldest).find(isIt)?.stored.sha256;
    const master =
      found && sha256
        ? { ...found, stored: { ...found.stored, sha256 } }
        : trail.flatMap(({ blob }) => mastersInText(blobs.get(blob))).find(isIt);
    const implied =
      newest && master && last?.kind === 'removed'
        ? impliedRetirement(last.message, master, mastersIn(newest))
        : undefined;
    const reverted = last?.kind === 'removed' && last.message.startsWith('Revert ');
    departures.set(key, { master, reverted, endsRetired: last?.kind === 'retired', implied });
  }
  return departures;
}
