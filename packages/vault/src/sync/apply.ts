// Makes the platform equal to the branch. What is checked out plays no part: the platform's revision is read
// first and origin's tip second, and the commit succeeds only on that revision. So whatever is applied is at
// least as new as what it replaces, however late or often a run starts.
import { randomUUID } from 'node:crypto';
import { isMassWithdrawal, recordsOf, throwIfErrors, type PlatformState } from '@label-vault/manifest';
import type { Adapters } from '../adapters.ts';
import { VaultError } from '../failure.ts';
import { Snapshot } from '../git/snapshot.ts';
import { Platform, SyncConflict, type PlatformAddress } from '../platform/platform.ts';
import { publicWarning } from '../store/public-repository.ts';
import { confirmFiles } from './confirm-files.ts';
import { differenceFrom, splitBatch } from './difference.ts';
import { massWithdrawalWords, pendingIn, type SyncPlan } from './plan.ts';

export interface SyncRequest {
  platform: PlatformAddress;
  allowMassWithdrawal: boolean;
  dryRun: boolean;
}

const mostRounds = 8;

async function tipOf({ origin }: Adapters, { branch }: PlatformState): Promise<string> {
  const tip = await origin.tip(branch);
  if (!tip)
    throw new VaultError(
      `The platform syncs the branch ${branch}, which origin does not have. Ask its operator to register the right one.`,
    );
  return tip;
}

async function syncCommit(
  adapters: Adapters,
  platform: Platform,
  state: PlatformState,
  commit: string,
  request: SyncRequest,
): Promise<SyncPlan> {
  const { catalog } = await Snapshot.of(adapters.git, commit);
  const { label, manifests, problems } = catalog;
  throwIfErrors(problems);
  if (label?.id !== state.label.id) {
    throw new VaultError(
      `The catalogue's label id is ${label?.id ?? ''}, and the platform knows this repository as ${state.label.id}. Correct label.id in the catalogue.`,
    );
  }

  const difference = await differenceFrom(platform, state, recordsOf(manifests));
  const { batch, changes, counts } = difference;
  const live = state.manifests.reduce((sum, { assets }) => sum + assets, 0);
  if (isMassWithdrawal(counts.withdrawn, live) && !request.allowMassWithdrawal) {
    if (!request.dryRun)
      throw new VaultError(`Nothing was synced. ${massWithdrawalWords(counts.withdrawn, live)}`);
    adapters.log.warning(massWithdrawalWords(counts.withdrawn, live));
  }
  await confirmFiles(adapters, manifests, difference);

  // With this same commit synced already, a row that is absent was removed by hand too.
  const removed =
    state.commit === commit
      ? changes
          .filter(({ kind }) => kind === 'added')
          .map(({ manifest, asset = '' }) => `${manifest}/${asset}`)
      : [];
  const plan = {
    commit,
    ...counts,
    changes,
    edited: [...difference.edited, ...removed],
    pending: pendingIn(catalog),
    warnings: problems,
  };
  if (request.dryRun) return { mode: 'dry-run', applied: false, ...plan };

  const batches = splitBatch(batch);
  if (batches.length === 0 && label.name === state.label.name)
    return { mode: 'apply', applied: false, ...plan };
  const sync = randomUUID();
  for (const [number, part] of batches.entries()) await platform.stage(sync, number, part);
  await platform.commit(sync, {
    label,
    commit,
    revision: state.revision,
    batches: batches.length,
    allow_mass_withdrawal: request.allowMassWithdrawal,
  });
  return { mode: 'apply', applied: true, ...plan };
}

/** The plan of a run that applied twice, because the branch moved while it worked. */
function combined(first: SyncPlan | undefined, second: SyncPlan): SyncPlan {
  if (!first) return second;
  const [created, updated, withdrawn] = [
    first.created + second.created,
    first.updated + second.updated,
    first.withdrawn + second.withdrawn,
  ];
  const unchanged = Math.max(0, second.unchanged - first.created - first.updated);
  return {
    ...second,
    applied: true,
    created,
    updated,
    withdrawn,
    unchanged,
    changes: [...first.changes, ...second.changes],
    edited: [...first.edited, ...second.edited],
  };
}

export async function applySync(adapters: Adapters, request: SyncRequest): Promise<SyncPlan> {
  const repository = await adapters.api.repository();
  if (!repository.isPrivate && !request.dryRun)
    throw new VaultError(`Nothing was synced. ${publicWarning(repository)}`);
  const platform = new Platform(adapters, request.platform, repository.id);
  let plan: SyncPlan | undefined;
  let firstTip: string | undefined;

  for (let round = 0; round < mostRounds; round++) {
    const state = await platform.state(request.dryRun ? 'read' : 'write');
    const tip = await tipOf(adapters, state);
    // Consent to a mass withdrawal does not pass to commits that arrive during the run.
    const allowMassWithdrawal = request.allowMassWithdrawal && tip === (firstTip ??= tip);
    try {
      const latest = await syncCommit(adapters, platform, state, tip, { ...request, allowMassWithdrawal });
      plan = combined(plan, latest);
      // A newer commit's run may have found nothing to change just before this one changed something.
      if (!latest.applied || (await tipOf(adapters, state)) === tip) return plan;
    } catch (error) {
      if (!(error instanceof SyncConflict)) throw error;
    }
    adapters.log.info('The branch or the platform has moved on. Syncing the latest.');
  }
  throw new VaultError(
    `The branch or the platform changed ${mostRounds} times during this run. Run it again.`,
  );
}
