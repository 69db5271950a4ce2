// The bag's git bundle. It is written again only when a branch or a tag has moved.
import { hashFile, readChunks } from '@label-vault/manifest';
import type { BagUpdate } from '../../adapters/bag/bag-update.ts';
import type { Bag } from '../../adapters/bag/bag.ts';
import { historyName } from '../../adapters/bag/names.ts';
import { loadBundle, refsOfBundle, withBundle, type Refs } from '../../adapters/git/bundle.ts';
import type { Git } from '../../adapters/git/git.ts';
import { VaultError } from '../../errors.ts';
import type { Contents } from './contents.ts';
import { writeVerified } from './fetch-file.ts';
import { refsToKeep, salvageRefs, sameRefs } from './kept-history.ts';

export interface EarlierHistory {
  /** The clone has all their objects. */
  refs: Refs;
  isSound: boolean;
  /** False if a damaged bundle may have held commits that nothing else has. */
  isComplete: boolean;
}

export async function loadEarlierHistory(git: Git, bag: Bag): Promise<EarlierHistory | undefined> {
  const bundle = await bag.history();
  if (!bundle) return undefined;
  const refs = await refsOfBundle(git, bundle.path);
  const isComplete = await loadBundle(git, bundle.path, refs);
  if (!bundle.isSound) return { refs: await salvageRefs(git, refs), isSound: false, isComplete };
  if (isComplete) return { refs, isSound: true, isComplete };
  throw new VaultError(
    `git could not unpack ${bundle.path} into this clone, so nothing was changed. Free some space on the clone's disk, or clone again.`,
  );
}

/** `otherSizes` are the files that are still to be written: the disk must have room for all before any. */
export async function copyHistory(
  git: Git,
  update: BagUpdate,
  { refs: current, repository, tip, commit }: Contents,
  earlier: EarlierHistory | undefined,
  otherSizes: number[],
): Promise<void> {
  // With --ref, the exported commit may be on no branch.
  const before = new Map([...(earlier?.refs ?? []), ['exported', commit]]);
  const refs = await refsToKeep(git, current, before);
  if (earlier?.isSound && sameRefs(new Map([...refs, ['HEAD', tip]]), earlier.refs)) {
    return update.requireRoom(otherSizes);
  }
  await withBundle(git, refs, `refs/heads/${repository.defaultBranch}`, async (bundle) => {
    const { sha256, size } = await hashFile(bundle);
    await update.requireRoom([size, ...otherSizes]);
    const path = update.draftPath;
    await update.add(historyName, path, await writeVerified(path, readChunks(bundle), sha256));
  });
}
