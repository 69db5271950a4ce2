// What a second copy of the vault must hold. This knows nothing of where the copy is kept.
import {
  blocksOf,
  collectingProblems,
  isError,
  nameOfSlot,
  readCatalogFile,
  slotsOf,
  storedBlocksOf,
  verdictOnDrop,
  type Slot,
  type Stored,
} from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import { refsUnder, type Refs } from '../../adapters/git/bundle.ts';
import { fetchedTags, trackingRef } from '../../adapters/git/origin.ts';
import { Snapshot } from '../../adapters/git/snapshot.ts';
import type { RepositoryInfo } from '../../adapters/github/api.ts';
import type { Wanted } from '../../adapters/github/downloads.ts';
import { reasonOf, VaultError } from '../../errors.ts';
import { Inventory, keyOfFile, type FileOnRelease } from '../../stored-files/inventory.ts';
import { nameOfMaster, type MasterFile } from '../../stored-files/master-file.ts';
import { locateFormer } from '../../stored-files/memory/former-copies.ts';
import { usualLedger } from '../../stored-files/memory/ledger-branch.ts';
import {
  formerMasterIn,
  recall,
  retirementCovering,
  withPresumed,
  type Memory,
} from '../../stored-files/memory/memory.ts';
import { isCopy } from '../../stored-files/prepared/copy-files.ts';
import { selection } from '../../stored-files/selection.ts';
import { isSetAside } from '../../stored-files/send-file.ts';
import { formerPathInBag, pathInBag, safePath } from './file-names.ts';

export interface Scope {
  only?: string;
  /** Default: the tip of origin's default branch. */
  ref?: string;
}

export interface WantedMaster {
  asset: string;
  use: MasterFile['use'];
  /** Its readable name in the copy. */
  name: string;
  titles: { release: string; title: string };
  stored: Stored;
  /** False if the scope leaves it out. Its name is then still its own. */
  isSelected: boolean;
}

export interface Contents {
  repository: RepositoryInfo;
  /** The default branch's tip, and the commit whose catalogue is copied. */
  tip: string;
  commit: string;
  snapshot: Snapshot;
  label: { id: string; name: string };
  /** The catalogue and the readable manifests in the scope, by their names in the copy. */
  manifests: Map<string, Uint8Array>;
  /** Whether those are all, so that any other in the copy has been deleted or renamed. */
  hasEveryManifest: boolean;
  masters: WantedMaster[];
  /** Every branch and tag. */
  refs: Refs;
  memory: Memory;
  inventory: Inventory;
  /** Files on releases that are nobody's master yet. They are not copied. */
  unrecorded: FileOnRelease[];
  /** What could not be found out. */
  errors: string[];
}

/** The recorded file, or another with its hash if that one is in no list. */
export function sourceOf(inventory: Inventory, { stored }: WantedMaster): Wanted {
  const other = inventory.hasSeen(stored) ? undefined : inventory.copiesOf(stored.sha256).at(-1);
  return other?.file ?? { id: stored.github_asset_id, name: stored.name, size: stored.size };
}

async function fetchRefs({ git, origin }: Adapters, defaultBranch: string): Promise<[string, Refs]> {
  await origin.fetchAllBranches();
  await origin.fetchAllTags();
  const refs = new Map([
    ...(await refsUnder(git, trackingRef(''), 'refs/heads/')),
    ...(await refsUnder(git, fetchedTags, 'refs/tags/')),
  ]);
  const tip = refs.get(`refs/heads/${defaultBranch}`);
  if (tip) return [tip, refs];
  throw new VaultError(
    `GitHub has no branch ${defaultBranch}, so there is nothing to export. To fill this repository from an export, run \`label-vault restore\`.`,
  );
}

async function commitCalled({ git }: Adapters, ref: string): Promise<string> {
  const commit =
    (await git.resolve(ref)) ??
    (await git.resolve(trackingRef(ref))) ??
    (await git.resolve(fetchedTags + ref));
  if (commit) return commit;
  throw new VaultError(`There is no commit, tag or branch called ${ref}. Check the name.`);
}

function mastersIn(slots: Slot[], isSelected: (slot: Slot) => boolean): WantedMaster[] {
  return slots.flatMap((slot) =>
    blocksOf(slot).map((stored) => ({
      asset: nameOfSlot(slot),
      use: stored === slot.stored ? 'current' : 'previous',
      name: pathInBag(slot, stored, slot.manifest.assets.indexOf(slot.asset) + 1),
      titles: { release: slot.manifest.title, title: slot.asset.title },
      stored,
      isSelected: isSelected(slot),
    })),
  );
}

async function formerMasters(
  inventory: Inventory,
  memory: Memory,
  canLook: boolean,
): Promise<WantedMaster[]> {
  const masters: WantedMaster[] = [];
  for (const master of memory.former.values()) {
    const { stored } = (canLook ? await locateFormer(inventory, memory, master) : undefined) ?? master;
    const name = formerPathInBag({ ...master, stored });
    const titles = { release: master.manifest, title: master.title };
    masters.push({ asset: nameOfMaster(master), use: 'former', name, titles, stored, isSelected: true });
  }
  return masters;
}

function unrecordedFiles(files: FileOnRelease[], snapshot: Snapshot, memory: Memory): FileOnRelease[] {
  const named = new Set(storedBlocksOf(snapshot.catalog.manifests).map((block) => block.github_asset_id));
  return files.filter((found) => {
    const { file } = found;
    const isKnown = named.has(file.id) || memory.held.has(keyOfFile(file) ?? '') || isSetAside(file);
    if (isKnown || isCopy(file) || verdictOnDrop(file).fate === 'litter') return false;
    return !formerMasterIn(memory, found) && !retirementCovering(memory, file);
  });
}

export async function findContents(adapters: Adapters, { only, ref }: Scope): Promise<Contents> {
  const repository = await adapters.api.repository();
  const [tip, refs] = await fetchRefs(adapters, repository.defaultBranch);
  await adapters.origin.fetchHistory(tip);
  const commit = ref === undefined ? tip : await commitCalled(adapters, ref);
  const snapshot = await Snapshot.of(adapters.git, commit);
  const catalogFile = readCatalogFile(snapshot.source);
  const { manifests, problems } = snapshot.catalog;
  const isSelected = selection(manifests, only);
  const selected = manifests.filter((manifest) => only === undefined || slotsOf(manifest).some(isSelected));
  const texts = new Map<string, Uint8Array>();
  for (const { path } of [catalogFile, ...selected]) {
    const bytes = collectingProblems([], () => snapshot.file(path));
    if (bytes) texts.set(safePath(path), bytes);
  }

  const isWholeVault = only === undefined && ref === undefined;
  const inventory = new Inventory(adapters.releases, []);
  const errors: string[] = [];
  await (isWholeVault ? inventory.listEveryFile() : inventory.listAll()).catch((error: unknown) => {
    errors.push(
      `The releases could not be listed, so files that no manifest names may be left out. ${reasonOf(error)}`,
    );
  });
  const recalled = await recall(adapters, commit, snapshot, await usualLedger(adapters));
  const memory = withPresumed(recalled, inventory.seen);
  return {
    repository,
    tip,
    commit,
    snapshot,
    label: catalogFile.data.label,
    manifests: texts,
    hasEveryManifest: only === undefined && !problems.some(isError),
    masters: [
      ...mastersIn(manifests.flatMap(slotsOf), isSelected),
      ...(isWholeVault ? await formerMasters(inventory, memory, errors.length === 0) : []),
    ],
    refs,
    memory,
    inventory,
    unrecorded: isWholeVault ? unrecordedFiles(inventory.seen, snapshot, memory) : [],
    errors,
  };
}
