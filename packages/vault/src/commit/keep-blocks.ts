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
} from '@label-vault/manifest';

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

  const withoutPlace = theirs
    ? lost
        .filter(
          ({ asset, role }) =>
            !slotsOf(mine).some((slot) => slot.asset.id === asset.id && slot.role === role),
        )
        .map(nameOfSlot)
    : fileIdsIn(committed)
        .filter((id) => !kept.has(id))
        .map((id) => `file ${id}`);
  throwIfErrors(
    withoutPlace.map((name) =>
      errorAt(path, mine.line, {
        cause: `Your uncommitted copy has lost ${name}, which is stored. It may be an editor's copy from before that upload.`,
        remedy: `If so, run \`git restore ${path}\` and make your edit again. If you mean to remove it, commit that first.`,
      }),
    ),
  );
  return editManifest(path, edited, (data) => {
    for (const {
      asset: { id },
      role,
      stored,
      previous,
    } of lost) {
      const asset = data.assets?.find((entry) => entry.id === id);
      Object.assign((role === 'master' ? asset : asset?.preview) ?? {}, {
        stored,
        previous: previous.length > 0 ? previous : undefined,
      });
    }
  });
}
