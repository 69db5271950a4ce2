// What the vault remembers beyond its manifests. A file that was ever a master stays one until it is retired,
// and three witnesses can say that it was: git's history, the audit's ledger, and its own name on GitHub.
import {
  collectingProblems,
  isError,
  isYamlPath,
  parseStoredName,
  readCatalogFile,
  storedBlocksOf,
  storedName,
  type Stored,
} from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import { listTree, readBlobs, type Snapshot } from '../../adapters/git/snapshot.ts';
import type { ReleaseFile } from '../../adapters/github/releases.ts';
import { keyOfFile, type FileOnRelease } from '../inventory.ts';
import { hashKey, nameOfMaster, type MasterFile } from '../master-file.ts';
import { firstTag, idOfTag } from '../tags.ts';
import { findDepartures, hashKeysIn, type Departure } from './git-history.ts';
import type { Ledger, LedgerEntry } from './ledger.ts';
import { hashOfRetirementPath, parseRetirement, type Retirement } from './retirements.ts';

/**
 * Where only an old ledger's row or a name without a digest remembers it, `stored.sha256` is just the hash
 * key. Where only such a row does, `stored.size` is 0.
 */
export interface FormerMaster extends MasterFile {
  use: 'former';
  /** False if it was under `previous` when it left. */
  wasCurrent: boolean;
  /** It left by a revert. That was meant, so it comes back only if someone offers the file. */
  reverted?: boolean;
}

export interface Memory {
  /** The hash keys that the catalogue has, also in manifests that cannot be read. */
  held: ReadonlySet<string>;
  /** By hash key, with the latest to leave first. */
  former: Map<string, FormerMaster>;
  /** The retirements in force, by hash key. `needsLabel` is explained at `retirementCovering`. */
  retired: Map<string, Retirement & { needsLabel?: boolean }>;
  /** The paths of all retirements, also of those that are no longer in force, by hash key. */
  retirementPaths: Map<string, string>;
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

/** For a master of which git knows nothing. */
function withoutEntry(slot: Pick<MasterFile, 'manifest' | 'asset' | 'role'>, stored: Stored): FormerMaster {
  const { manifest, asset, role } = slot;
  return { manifest, asset, role, title: asset, path: '', use: 'former', wasCurrent: true, stored };
}

function masterOfRow(row: LedgerEntry): FormerMaster {
  const [id, key = ''] = row.file.split(':');
  return withoutEntry(row, {
    sha256: row.sha256 ?? key,
    size: row.size ?? 0,
    github_asset_id: Number(id),
    release_tag: firstTag(row.manifest),
    name: storedName(row.asset, row.role, key),
  });
}

async function readRetirements(
  { git, log }: Adapters,
  commit: string,
  departures: Map<string, Departure>,
): Promise<Pick<Memory, 'retired' | 'retirementPaths'>> {
  const files = (await listTree(git, commit)).filter(({ path }) => hashOfRetirementPath(path));
  const blobs = await readBlobs(
    git,
    files.map(({ blob }) => blob),
  );
  const retired: Memory['retired'] = new Map();
  const retirementPaths = new Map<string, string>();
  for (const [key, { implied }] of departures) {
    if (implied) retired.set(key, { ...implied, needsLabel: implied.how === 'replace' });
  }
  for (const { path, blob } of files) {
    const key = hashKey(hashOfRetirementPath(path) ?? '');
    const retirement = parseRetirement(path, blobs.get(blob) ?? Buffer.alloc(0));
    retirementPaths.set(key, path);
    if (!retirement)
      log.warning(
        `${path} cannot be read, so it retires nothing. Retire that hash again, or upgrade label-vault.`,
      );
    else if (departures.get(key)?.endsRetired) retired.set(key, retirement);
  }
  return { retired, retirementPaths };
}

/** `snapshot` has the manifests that count, and `commit` the history behind them. A shallow clone is deepened. */
export async function recall(
  adapters: Adapters,
  commit: string,
  snapshot: Snapshot,
  ledger: Ledger,
): Promise<Memory> {
  await adapters.origin.fetchHistory(commit);
  const held = heldKeys(snapshot);
  const listed = collectingProblems([], () => readCatalogFile(snapshot.source))?.entries ?? [];
  const isManifest = (path: string): boolean =>
    isYamlPath(path) && (path.startsWith('manifests/') || listed.some(({ matches }) => matches(path)));
  const departures = await findDepartures(adapters.git, commit, held, isManifest);
  const { retired, retirementPaths } = await readRetirements(adapters, commit, departures);
  for (const key of held) retired.delete(key);

  const fromGit = [...departures.values()].flatMap(({ master, reverted }): FormerMaster[] =>
    master ? [{ ...master, use: 'former', wasCurrent: master.use === 'current', reverted }] : [],
  );
  // A file's bytes never change, so a second hash for one id was mistyped, unless an audit has read it so.
  const hashOfId = new Map<number, string>();
  for (const { github_asset_id, sha256 } of [
    ...fromGit.map(({ stored }) => stored),
    ...storedBlocksOf(snapshot.catalog.manifests),
  ]) {
    hashOfId.set(github_asset_id, hashKey(sha256));
  }
  const isTrue = ({ stored: { github_asset_id: id, sha256 } }: MasterFile): boolean =>
    (hashOfId.get(id) ?? hashKey(sha256)) === hashKey(sha256) ||
    Boolean(ledger.get(`${id}:${hashKey(sha256)}`)?.verified);
  const fromLedger = [...ledger.values()]
    .map(masterOfRow)
    .sort((a, b) => b.stored.github_asset_id - a.stored.github_asset_id);

  const former = new Map<string, FormerMaster>();
  const isNamedForIt = ({ stored }: MasterFile): boolean => stored.name.includes(hashKey(stored.sha256));
  for (const master of [
    ...fromGit.filter((one) => isNamedForIt(one) || isTrue(one)),
    ...fromLedger.filter(isTrue),
  ]) {
    const key = hashKey(master.stored.sha256);
    const isRetired = master.stored.github_asset_id <= (retired.get(key)?.github_asset_id ?? 0);
    if (!held.has(key) && !isRetired && !former.has(key)) former.set(key, master);
  }
  return { held, former, retired, retirementPaths, ledger };
}

/**
 * The retirement that allows deleting this file. Version 1.0 labelled a file that it was told to replace and
 * delete. Its commit alone shows only that nobody need look for that file once it is gone.
 */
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
  if (!file.complete) return undefined;
  const key = keyOfFile(file);
  if (!key) return [...memory.former.values()].find(({ stored }) => stored.github_asset_id === file.id);
  const known = memory.former.get(key);
  const parts = parseStoredName(file.name);
  if (known || !parts || memory.held.has(key) || retirementCovering(memory, file)) return known;
  // take-202603061200.wav has the form by chance.
  if (parts.hashPrefix !== key && !/[a-f]/.test(parts.hashPrefix)) return undefined;

  const asset = parts.stem.replace(/-preview$/, '');
  return withoutEntry(
    { manifest: idOfTag(release.tag), asset, role: asset === parts.stem ? 'master' : 'preview' },
    {
      sha256: file.sha256 ?? key,
      size: file.size,
      github_asset_id: file.id,
      release_tag: release.tag,
      name: file.name,
    },
  );
}

/** Adds the masters that only their names on GitHub remember. */
export function withPresumed(memory: Memory, files: FileOnRelease[]): Memory {
  const former = new Map(memory.former);
  for (const found of files.toSorted((a, b) => b.file.id - a.file.id)) {
    const master = formerMasterIn(memory, found);
    if (master && !former.has(hashKey(master.stored.sha256)))
      former.set(hashKey(master.stored.sha256), master);
  }
  return { ...memory, former };
}

/** The hash of what stands in a master's place: its slot's current file, even if that has left the catalogue. */
export function successorOf(
  master: MasterFile,
  staying: MasterFile[],
  { former }: Memory,
): string | undefined {
  const isInItsPlace = (other: MasterFile): boolean =>
    nameOfMaster(other) === nameOfMaster(master) && other.stored.sha256 !== master.stored.sha256;
  const current = staying.find((other) => other.use === 'current' && isInItsPlace(other));
  if (current || master.use !== 'previous') return current?.stored.sha256;
  return [...former.values()].find((other) => other.wasCurrent && isInItsPlace(other))?.stored.sha256;
}

/** The two ways out, for every message about a former master that is still on GitHub. */
export function relinkOrRetire({
  asset,
  stored,
}: {
  asset: string;
  stored: Pick<Stored, 'sha256' | 'release_tag'>;
}): string {
  return (
    `To keep it, put its entry (id: ${asset}) back in the manifest if that is gone, and run Upload with the tag ${stored.release_tag}. ` +
    `To give it up, run \`label-vault retire ${hashKey(stored.sha256)}\``
  );
}
