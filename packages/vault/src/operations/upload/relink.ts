// Entries that have lost their blocks, linked again to the files that are still on GitHub.
import { groupBy, nameOfSlot, slotsOf, type Manifest, type Slot, type Stored } from '@label-vault/manifest';
import { probeMedia } from '@label-vault/media';
import type { Adapters } from '../../adapters/connect.ts';
import type { Inventory } from '../../stored-files/inventory.ts';
import { locateFormer } from '../../stored-files/memory/former-copies.ts';
import { lostCurrentOf, lostSlotOf } from '../../stored-files/memory/lost-slot.ts';
import type { FormerMaster, Memory } from '../../stored-files/memory/memory.ts';
import { verifyBytes } from '../../stored-files/soundness.ts';
import type { Measured } from './incoming.ts';

export interface Relink {
  slot: Slot;
  /** Absent when only previous versions come back. */
  stored?: Stored;
  previous: Stored[];
}

/** Returns the block of a copy that was read and is sound, or why there is none. */
async function soundCopy(
  adapters: Adapters,
  inventory: Inventory,
  memory: Memory,
  master: FormerMaster,
): Promise<Stored | string> {
  if (master.reverted) {
    return 'was taken out by a revert, so it stays out. To use it, drop or upload it again';
  }
  const copy = await locateFormer(inventory, memory, master);
  if (!copy) return 'is no longer on GitHub. Drop or upload the original';
  const { stored, published } = copy;
  if (!published) return `is on a draft. Publish the release ${stored.release_tag}, and run this again`;
  const { outcome, actual } = await verifyBytes(adapters, stored);
  if (outcome !== 'ok' || !actual) return `is ${outcome}. Drop or upload the original`;
  const file = { id: stored.github_asset_id, name: stored.name, size: stored.size };
  return {
    ...stored,
    sha256: actual,
    duration: stored.duration ?? (await probeMedia(adapters.downloads.byteSource(file))).duration,
  };
}

export interface RelinkRequest {
  manifest: Manifest;
  /** The run's tag, and the ids of the catalogue's manifests. */
  tag: string;
  manifestIds: string[];
  /** The files that this run was given. A slot that gets one takes its former masters back as previous versions. */
  files: Measured[];
}

export async function findRelinks(
  adapters: Adapters,
  inventory: Inventory,
  memory: Memory,
  { manifest, tag, manifestIds, files }: RelinkRequest,
): Promise<Relink[]> {
  const slots = slotsOf(manifest);
  const filled = files
    .filter(({ purpose }) => purpose !== 'keep-as-previous')
    .map(({ slot }) => nameOfSlot(slot));
  const lost = [...memory.former.values()].filter(
    ({ stored }) => !files.some(({ sha256 }) => sha256.startsWith(stored.sha256)),
  );
  // The masters on this release whose manifest has gone may be this one's, under its earlier id.
  const slotOf = (master: FormerMaster): Slot | undefined => {
    const isOrphan = master.stored.release_tag === tag && !manifestIds.includes(master.manifest);
    return lostSlotOf(isOrphan ? { ...master, manifest: manifest.id } : master, slots);
  };

  const relinks: Relink[] = [];
  for (const [slot, masters] of groupBy(lost, slotOf)) {
    if (!slot) {
      const here = masters.filter(({ stored }) => stored.release_tag === tag).map(({ asset }) => asset);
      if (here.length > 0) {
        adapters.log.notice(
          `${tag} has had masters that no entry takes: ${[...new Set(here)].join(', ')}. To link one, put its entry back.`,
        );
      }
      continue;
    }
    const relink: Relink = { slot, previous: [] };
    const isEmpty = !slot.stored && !filled.includes(nameOfSlot(slot));
    const current = isEmpty ? lostCurrentOf(masters) : undefined;
    for (const master of masters.toSorted((a, b) => a.stored.github_asset_id - b.stored.github_asset_id)) {
      const copy = await soundCopy(adapters, inventory, memory, master);
      if (typeof copy === 'string') {
        adapters.log.warning(`${master.stored.name}, which ${nameOfSlot(slot)} once had, ${copy}.`);
      } else if (master === current) relink.stored = copy;
      else relink.previous.push(copy);
    }
    if (isEmpty && !current && relink.previous.length > 0) {
      adapters.log.warning(
        `Nothing tells which version of ${nameOfSlot(slot)} is its current one, so all go under previous. Drop or upload the right one.`,
      );
    }
    if (relink.stored ?? relink.previous[0]) relinks.push(relink);
  }
  return relinks;
}
