// A sync's check: no platform and no secret.
import { allProblems, folderSource, isError, throwIfErrors } from '@label-vault/manifest';
import { diffRecords, isMassWithdrawal, recordsOf } from '@label-vault/protocol';
import type { Adapters } from '../../adapters/connect.ts';
import { Snapshot } from '../../adapters/git/snapshot.ts';
import { readPrepared } from '../../stored-files/prepared/records.ts';
import { catalogToSync } from './held-down.ts';
import { massWithdrawalMessage, pendingIn, preparingIn, type SyncPlan } from './plan.ts';
import { teamChange } from './team.ts';

/** Validates the files on disk, and tells what they change since the commit that `findBase` gives. */
export async function checkSync(
  { git, log }: Pick<Adapters, 'git' | 'log'>,
  findBase: () => Promise<string | undefined>,
): Promise<SyncPlan> {
  const catalog = catalogToSync(new Snapshot(folderSource(git.root)));
  throwIfErrors(allProblems(catalog));
  const base = await findBase();
  const before = base === undefined ? undefined : catalogToSync(await Snapshot.of(git, base));
  if (before?.label && before.problems.some(isError)) {
    log.warning('Some manifests could not be read before this change, so what they hold is shown as added.');
  }

  // A pending asset is published by its upload, which nobody reviews, so its rules are shown now.
  const { changes, counts } = diffRecords(
    recordsOf(before?.manifests ?? [], { pending: true }),
    recordsOf(catalog.manifests, { pending: true }),
  );
  const prepared = await readPrepared(git, await git.resolve('HEAD'));
  const live = counts.withdrawn + counts.updated + counts.unchanged;
  if (isMassWithdrawal(counts.withdrawn, live)) log.warning(massWithdrawalMessage(counts.withdrawn, live));
  return {
    mode: 'check',
    commit: base ?? null,
    applied: false,
    ...counts,
    changes,
    team: teamChange(before ?? {}, catalog),
    edited: [],
    pending: pendingIn(catalog),
    preparing: preparingIn(recordsOf(catalog.manifests, { prepared }).assets),
    warnings: catalog.problems,
  };
}
