// The files that the catalogue does not need, each with any reason to keep it all the same.
import {
  blocksOf,
  nameOfSlot,
  slotsOf,
  storedBlocksOf,
  type Manifest,
  type Slot,
  type Stored,
} from '@label-vault/manifest';
import type { Adapters } from '../adapters/connect.ts';
import type { FileOnRelease } from './inventory.ts';
import { matchesMetadata, verifyBytes } from './soundness.ts';

export interface PrunedFile {
  github_asset_id: number;
  name: string;
  release_tag: string;
  size: number;
  /** The asset that it is a previous version of. Absent when no manifest names it. */
  previous_of?: string;
  /** Why it stays although nothing on the default branch needs it. */
  kept?: string;
  deleted: boolean;
}

export const idsOf = (blocks: Stored[]): number[] => blocks.map(({ github_asset_id }) => github_asset_id);

async function listFiles({ releases }: Adapters): Promise<FileOnRelease[]> {
  const files: FileOnRelease[] = [];
  for (const release of await releases.list()) {
    if (release.draft) continue;
    for (const file of await releases.files(release)) files.push({ file, release });
  }
  return files;
}

/** The blocks whose files are gone or damaged. One that has a twin about to go is read, since rot does not show. */
async function unsoundBlocks(
  adapters: Adapters,
  blocks: Stored[],
  files: FileOnRelease[],
  going: FileOnRelease[],
): Promise<Set<Stored>> {
  const byId = new Map(files.map(({ file }) => [file.id, file]));
  const unsound = new Set<Stored>();
  for (const block of blocks) {
    const file = byId.get(block.github_asset_id);
    const hasTwin = going.some((one) => one.file !== file && matchesMetadata(one.file, block));
    if (
      !file ||
      !matchesMetadata(file, block) ||
      (hasTwin && (await verifyBytes(adapters, block)).outcome !== 'ok')
    ) {
      unsound.add(block);
    }
  }
  return unsound;
}

/** `branches` are the ids that other branches name. With `previous`, listed manifests' old versions may go too. */
export async function findUnneededFiles(
  adapters: Adapters,
  manifests: Manifest[],
  branches: Map<number, string>,
  previous: boolean,
): Promise<PrunedFile[]> {
  const files = await listFiles(adapters);
  const slots = manifests.flatMap(slotsOf);
  const needs = (slot: Slot): Stored[] =>
    blocksOf(slot).filter((block) => block === slot.stored || !previous || !slot.manifest.listed);
  const inUse = new Set(idsOf(slots.flatMap(needs)));
  const going = files.filter(({ file }) => !inUse.has(file.id));
  const previousOf = new Map(slots.flatMap((slot) => idsOf(slot.previous).map((id) => [id, slot])));
  const unsound = await unsoundBlocks(adapters, storedBlocksOf(manifests), files, going);

  function reasonToKeep({ file, release }: FileOnRelease): string | undefined {
    if (branches.has(file.id)) return `the branch ${branches.get(file.id) ?? ''} names it`;
    if (release.immutable) return 'its release is immutable';
    const successor = previousOf.get(file.id)?.stored;
    const mayBeOnlyCopy = [...unsound].some(
      (block) =>
        block === successor ||
        (block.github_asset_id !== file.id && (block.name === file.name || matchesMetadata(file, block))),
    );
    return mayBeOnlyCopy
      ? 'it may be the only copy of a file that is missing or damaged: run verify and restore'
      : undefined;
  }

  return going.map((located) => {
    const { id, name, size } = located.file;
    const slot = previousOf.get(id);
    return {
      github_asset_id: id,
      name,
      release_tag: located.release.tag,
      size,
      previous_of: slot && nameOfSlot(slot),
      kept: reasonToKeep(located),
      deleted: false,
    };
  });
}
