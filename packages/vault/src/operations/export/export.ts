// A second copy of the vault on a disk. An export only ever adds: what has left the catalogue stays in it.
import {
  blocksOf,
  collectingProblems,
  groupBy,
  isError,
  nameOfSlot,
  readCatalogFile,
  slotsOf,
  type Problem,
  type Slot,
  type Stored,
} from '@label-vault/manifest';
import pLimit from 'p-limit';
import type { Adapters } from '../../adapters/connect.ts';
import { ignoreUnlessBug, reasonOf, VaultError } from '../../errors.ts';
import { Snapshot } from '../../adapters/git/snapshot.ts';
import { isRefusal } from '../../adapters/github/refusal.ts';
import { transfersAtOnce } from '../../stored-files/store-files.ts';
import { Bag } from '../../adapters/bag/bag.ts';
import { fetchInto, hasBytes, moveTo } from './fetch-file.ts';
import { pathInBag, safeName } from './file-names.ts';
import { selection } from '../../stored-files/selection.ts';

export interface ExportRequest {
  folder: string;
  only?: string;
  /** Default: the tip of origin's default branch. */
  ref?: string;
}

export interface ExportedFile {
  asset: string;
  /** Under data/. */
  path: string;
  sha256: string;
  previous: boolean;
  status: 'fetched' | 'kept' | 'failed';
  reason?: string;
}

export interface ExportResult {
  ok: boolean;
  commit: string;
  files: ExportedFile[];
  problems: Problem[];
}

interface Wanted {
  slot: Slot;
  stored: Stored;
  name: string;
}

async function commitOf({ api, git, origin }: Adapters, ref: string | undefined): Promise<string> {
  const { defaultBranch } = await api.repository();
  const tip = await origin.tip(defaultBranch);
  const commit = ref === undefined ? tip : ((await git.resolve(ref)) ?? (await git.resolve(`origin/${ref}`)));
  if (!commit) {
    throw new VaultError(
      `There is no commit, tag or branch called ${ref ?? defaultBranch}. Check the name, or run \`git fetch --tags\`.`,
    );
  }
  return commit;
}

function wantedFiles(slots: Slot[]): Wanted[] {
  const all = slots.flatMap((slot) => {
    const place = slot.manifest.assets.indexOf(slot.asset) + 1;
    return blocksOf(slot).map((stored) => ({ slot, stored, name: pathInBag(slot, stored, place) }));
  });
  return [...new Map(all.map((file) => [file.name, file])).values()];
}

/** Whether the bag has the file, under its name or under a former one. A copy is read, not trusted: disks rot too. */
async function isInBag(bag: Bag, { name, stored }: Wanted, formerNames: string[]): Promise<boolean> {
  if (await hasBytes(bag.pathOf(name), stored)) return true;
  for (const former of formerNames) {
    if (await hasBytes(bag.pathOf(former), stored)) {
      return moveTo(bag.pathOf(former), bag.pathOf(name)).then(() => true);
    }
  }
  return false;
}

/** The files with one hash, in turn, so that the bytes are fetched once at most. */
async function exportSameBytes(
  adapters: Adapters,
  bag: Bag,
  files: Wanted[],
  formerNames: string[],
): Promise<ExportedFile[]> {
  const results: ExportedFile[] = [];
  let verified: string | undefined;
  for (const file of files) {
    const { slot, stored, name } = file;
    const result = {
      asset: nameOfSlot(slot),
      path: name,
      sha256: stored.sha256,
      previous: stored !== slot.stored,
    };
    try {
      const kept = await isInBag(bag, file, formerNames);
      if (!kept) await fetchInto(adapters, bag, name, stored, verified);
      verified = name;
      bag.hashes.set(name, stored.sha256);
      results.push({ ...result, status: kept ? 'kept' : 'fetched' });
    } catch (error) {
      const reason = isRefusal(error, 404) ? 'It is no longer on GitHub.' : reasonOf(error);
      results.push({ ...result, status: 'failed', reason });
    }
  }
  // With a verified copy in place, one under a former name is the same or has rotted.
  const names = files.map(({ name }) => name);
  if (verified) for (const former of formerNames) await bag.remove(former, names);
  return results;
}

/** A manifest that has been deleted or renamed moves aside, so that data/ holds one valid catalogue. */
async function exportManifests(bag: Bag, snapshot: Snapshot, paths: string[], whole: boolean): Promise<void> {
  const names = new Map(paths.map((path) => [path.replace(/[^/]+/g, (step) => safeName(step)), path]));
  for (const [name, sha256] of [...bag.hashes]) {
    if (!whole || !name.startsWith('manifests/') || names.has(name)) continue;
    const retired = `retired/${sha256.slice(0, 8)} ${name.slice(name.lastIndexOf('/') + 1)}`;
    await moveTo(bag.pathOf(name), bag.pathOf(retired)).catch(ignoreUnlessBug);
    bag.hashes.set(retired, sha256);
    bag.hashes.delete(name);
  }
  for (const [name, path] of names) {
    const content = collectingProblems([], () => snapshot.file(path));
    if (content) await bag.write(name, content);
  }
}

export async function exportVault(
  adapters: Adapters,
  { folder, only, ref }: ExportRequest,
): Promise<ExportResult> {
  const commit = await commitOf(adapters, ref);
  const snapshot = await Snapshot.of(adapters.git, commit);
  const catalogFile = readCatalogFile(snapshot.source);
  const { label } = catalogFile.data;
  const { manifests, problems } = snapshot.catalog;
  const slots = manifests.flatMap(slotsOf);
  const isSelected = selection(manifests, only);
  const bag = await Bag.open(folder, label.id);
  if (ref !== undefined && bag.commit && !(await adapters.git.isAncestor(bag.commit, commit))) {
    throw new VaultError(
      `${folder} holds a later catalogue than ${ref}, and its manifests would be overwritten. Give --ref a folder of its own.`,
    );
  }

  // A file whose title or place has changed is moved, not fetched again.
  const everything = wantedFiles(slots);
  const inUse = new Set(everything.map(({ name }) => name));
  const formerNames = groupBy(
    [...bag.hashes.keys()].filter((name) => name.startsWith('files/') && !inUse.has(name)),
    (name) => bag.hashes.get(name),
  );
  const byHash = groupBy(
    everything.filter(({ slot }) => isSelected(slot)),
    ({ stored }) => stored.sha256,
  );
  const exported = await pLimit(transfersAtOnce).map(byHash, ([sha256, same]) =>
    exportSameBytes(adapters, bag, same, formerNames.get(sha256) ?? []),
  );
  const files = exported.flat();

  // A manifest with errors never takes the place of its last readable version.
  const isWhole = only === undefined && !problems.some(isError);
  const selected = manifests.filter((manifest) => only === undefined || slotsOf(manifest).some(isSelected));
  await exportManifests(bag, snapshot, [catalogFile.path, ...selected.map(({ path }) => path)], isWhole);

  const failed = files.filter(({ status }) => status === 'failed');
  const missing = new Map(failed.map(({ path, sha256 }) => [path, sha256]));
  for (const [name, sha256] of bag.vanished().filter(([one]) => !missing.has(one))) {
    adapters.log.warning(`data/${name} was in this export, and is no longer on the disk.`);
    missing.set(name, sha256);
  }
  const info = {
    'Source-Organization': label.name,
    'External-Identifier': label.id,
    'Internal-Sender-Identifier': commit,
    'Bag-Software-Agent': 'label-vault',
  };
  await bag.seal(
    info,
    [...missing].map(([name, sha256]) => `${sha256}  data/${name}`),
  );

  // A previous version may have been pruned. A manifest that cannot be read may name anything.
  return {
    ok: failed.every(({ previous }) => previous) && (isWhole || only !== undefined),
    commit,
    files,
    problems,
  };
}
