// An editor's copy from before an upload lacks that upload's blocks. No commit of ours may carry the loss along.
import {
  asciiOf,
  blocksOf,
  collectingProblems,
  editManifest,
  errorAt,
  nameOfSlot,
  readManifest,
  slotsOf,
  storedBlocksOf,
  throwIfErrors,
  type Slot,
} from '@label-vault/manifest';
import { masterFilesIn } from '../stored-files/master-file.ts';
import { lostSlotOf } from '../stored-files/memory/lost-slot.ts';
import { pathArgument } from '../text/shell.ts';

/** The text is searched, not parsed, so that a manifest with a mistake in it still protects its files. */
export const fileIdsIn = (bytes: Uint8Array): number[] =>
  [...asciiOf(bytes).matchAll(/github[\s_-]*asset[\s_-]*id\W+(\d+)/gi)].map(([, id]) => Number(id));

/**
 * Returns an uncommitted manifest with the blocks that the committed one has and it lacks. Throws where the
 * entry has gone too: putting that back could undo a take-down.
 */
export function withCommittedBlocks(
  path: string,
  edited: Uint8Array | undefined,
  committed: Uint8Array | undefined,
): Uint8Array | undefined {
  if (!edited || !committed) return edited;
  const mine = readManifest(undefined, path, edited);
  const kept = new Set(storedBlocksOf([mine]).map(({ github_asset_id }) => github_asset_id));
  const theirs = collectingProblems([], () => readManifest(undefined, path, committed));
  const lost = (theirs ? slotsOf(theirs) : []).filter((slot) =>
    blocksOf(slot).some(({ github_asset_id }) => !kept.has(github_asset_id)),
  );
  const placeOf = (slot: Slot): Slot | undefined =>
    masterFilesIn(slot).map((master) => lostSlotOf(master, slotsOf(mine)))[0];

  const withoutPlace = theirs
    ? lost.filter((slot) => !placeOf(slot)).map(nameOfSlot)
    : fileIdsIn(committed).flatMap((id) => (kept.has(id) ? [] : `file ${id}`));
  throwIfErrors(
    withoutPlace.map((name) =>
      errorAt(path, mine.line, {
        cause: `Your uncommitted copy has lost ${name}, which is stored. It may be an editor's copy from before that upload.`,
        remedy: `If so, run \`git restore ${pathArgument(path)}\` and make your edit again. If you mean to remove it, commit that first.`,
      }),
    ),
  );
  return editManifest(path, edited, (data) => {
    for (const slot of lost) {
      const asset = data.assets?.find(({ id }) => id === placeOf(slot)?.asset.id);
      const blocks = { stored: slot.stored, previous: slot.previous.length > 0 ? slot.previous : undefined };
      Object.assign((slot.role === 'master' ? asset : asset?.preview) ?? {}, blocks);
    }
  });
}
