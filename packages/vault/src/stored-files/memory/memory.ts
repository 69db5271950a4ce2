// What the vault remembers beyond its manifests. A file that was ever a master stays one until it is retired,
// and three witnesses can say that it was: git's history, the audit's ledger, and its own name on GitHub.
import {
  collectingProblems,
  isError,
  isYamlPath,
  parseStoredName,
  readCatalogFile,
  storedBlocksOf,
  type Stored,
} from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import { listTree, readBlobs, type Snapshot } from '../../adapters/git/snapshot.ts';
import type { ReleaseFile } from '../../adapters/github/releases.ts';
import { keyOfFile, type FileOnRelease } from '../inventory.ts';
import { hashKey, presumedMaster, type MasterFile } from '../master-file.ts';
import { isCopy } from '../prepared/copy-files.ts';
import { witnessedMasters, type FormerMaster } from './former-masters.ts';
import { findDepartures, hashKeysIn, type Departure } from './git-history.ts';
import type { Ledger } from './ledger.ts';
import { hashOfRetirementPath, parseRetirement, type Retirement } from './retirements.ts';

export type { FormerMaster };

export interface Memory {
  /** The hash keys that the catalogue has, also in manifests that cannot be read. */
  held: ReadonlySet<string>;
  /** By hash key, with the latest to leave first. */
  former: Map<string, FormerMaster>;
  /**
   * The retirements in force, by hash key. One with `needsLabel` is a replacement by version 1.0, whose commit
   * shows only that nobody need look for the old file. If that was to be deleted, 1.0 also labelled it.
   */
  retired: Map<string, Retirement & { needsLabel?: boolean }>;
  /** The paths of all retirements, also of those that are no longer in force, by hash key. */
  retirementPaths: Map<string, string[]>;
  ledger: Ledger;
}

function heldKeys(snapshot: Snapshot): Set<string> {
  const { manifests, problems } = snapshot.catalog;
  const unread = new Set(problems.filter(isError).map(({ file }) => file));
  const texts = [...unread].flatMap((path) => collectingProblems([], () => snapshot.file(path)) ?? []);
  return new Set([
    ...storedBlocksOf(manifests).map(({ sha256 }) => hashKey(sha256)),
    ...texts.flatMap(hashKeysIn),
  ]);
}

async function readRetirements(
  { git, log }: Adapters,
  commit: string,
  departures: Map<string, Departure>,
): Promise<Pick<Memory, 'retired' | 'retirementPaths'>> {
  // Writing a retirement counts as a departure, so without one there is none to look for.
  const tree = departures.size > 0 ? await listTree(git, commit) : [];
  const files = tree.filter(({ path }) => hashOfRetirementPath(path));
  const blobs = await readBlobs(
    git,
    files.map(({ blob }) => blob),
  );
  const retired: Memory['retired'] = new Map();
  const retirementPaths = new Map<string, string[]>();
  for (const [key, { implied }] of departures) {
    if (implied) retired.set(key, { ...implied, needsLabel: implied.how === 'replace' });
  }
  for (const { path, blob } of files) {
    const key = hashKey(hashOfRetirementPath(path) ?? '');
    const retirement = parseRetirement(path, blobs.get(blob) ?? Buffer.alloc(0));
    retirementPaths.set(key, [...(retirementPaths.get(key) ?? []), path]);
    if (!retirement) {
      log.warning(
        `${path} cannot be read, so it retires nothing. Retire that hash again, or upgrade label-vault.`,
      );
    } else if (departures.get(key)?.endsRetired) {
      // One master can have two records, under its whole hash and under its key.
      const other = retired.get(key);
      if (!other || other.github_asset_id <= retirement.github_asset_id) retired.set(key, retirement);
    }
  }
  return { retired, retirementPaths };
}

/** `snapshot` has the manifests that count, and `commit` the history behind them, if there is one. A shallow clone is deepened. */
export async function recall(
  adapters: Adapters,
  commit: string | undefined,
  snapshot: Snapshot,
  ledger: Ledger,
): Promise<Memory> {
  const held = heldKeys(snapshot);
  if (!commit) return { held, former: new Map(), retired: new Map(), retirementPaths: new Map(), ledger };
  await adapters.origin.fetchHistory(commit);
  const listed = collectingProblems([], () => readCatalogFile(snapshot.source))?.entries ?? [];
  const isManifest = (path: string): boolean =>
    isYamlPath(path) && (path.startsWith('manifests/') || listed.some(({ matches }) => matches(path)));
  const departures = await findDepartures(adapters.git, commit, held, isManifest);
  const { retired, retirementPaths } = await readRetirements(adapters, commit, departures);
  for (const key of held) retired.delete(key);

  const former = new Map<string, FormerMaster>();
  for (const master of witnessedMasters([...departures.values()], ledger, snapshot.catalog.manifests)) {
    const key = hashKey(master.stored.sha256);
    const isRetired = master.stored.github_asset_id <= (retired.get(key)?.github_asset_id ?? 0);
    if (!held.has(key) && !isRetired && !former.has(key)) former.set(key, master);
  }
  return { held, former, retired, retirementPaths, ledger };
}

/** The retirement that allows deleting this file. */
export function retirementCovering({ retired }: Memory, file: ReleaseFile): Retirement | undefined {
  const key = keyOfFile(file);
  const retirement = key
    ? retired.get(key)
    : [...retired.values()].find((one) => one.github_asset_id === file.id);
  if (!retirement || file.id > retirement.github_asset_id) return undefined;
  return !retirement.needsLabel || / \(replaced by \d+\)$/.test(file.label) ? retirement : undefined;
}

/** The former master that this file is a copy of, or is presumed to be by its name. */
export function formerMasterIn(memory: Memory, { file, release }: FileOnRelease): FormerMaster | undefined {
  if (!file.complete || isCopy(file)) return undefined;
  const key = keyOfFile(file);
  if (!key) return [...memory.former.values()].find(({ stored }) => stored.github_asset_id === file.id);
  const known = memory.former.get(key);
  const parts = parseStoredName(file.name);
  if (known || !parts || memory.held.has(key) || retirementCovering(memory, file)) return known;
  // take-202603061200.wav has the form by chance.
  if (parts.hashPrefix !== key && !/[a-f]/.test(parts.hashPrefix)) return undefined;

  const { id, name, size, sha256 = key } = file;
  const stored = { sha256, size, github_asset_id: id, release_tag: release.tag, name };
  return { ...presumedMaster(stored), use: 'former', wasCurrent: true };
}

/** Adds the masters that only their names on GitHub remember. */
export function withPresumed(memory: Memory, files: FileOnRelease[]): Memory {
  const former = new Map(memory.former);
  for (const found of files.toSorted((a, b) => b.file.id - a.file.id)) {
    const master = formerMasterIn(memory, found);
    if (master && !former.has(hashKey(master.stored.sha256))) {
      former.set(hashKey(master.stored.sha256), master);
    }
  }
  return { ...memory, former };
}

/** The two ways out, for every message about a former master that is still on GitHub. */
export function relinkOrRetire(
  { asset, role }: Pick<MasterFile, 'asset' | 'role'>,
  { sha256, release_tag }: Pick<Stored, 'sha256' | 'release_tag'>,
): string {
  const entry = role === 'preview' ? `the preview of the entry ${asset}` : `its entry (id: ${asset})`;
  return (
    `To keep it, put ${entry} back in the manifest if that is gone, and run Upload with the tag ${release_tag}. ` +
    `To give it up, run \`label-vault retire ${hashKey(sha256)}\``
  );
}
