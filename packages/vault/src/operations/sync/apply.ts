// Makes the platform equal to the branch. What is checked out plays no part: the platform's revision is read
// first and origin's tip second, and the commit succeeds only on that revision. So whatever is applied is at
// least as new as what it replaces, however late or often a run starts.
//
// One case is left: a newer commit undoes ours, and its run finds nothing to change just before ours lands.
// So a run looks at the tip again once its parts are staged, and a run that sees another's parts commits even
// with nothing to change, which moves the revision from under the other.
import { randomUUID } from 'node:crypto';
import { throwIfErrors } from '@label-vault/manifest';
import { isMassWithdrawal, recordsOf, type PlatformState } from '@label-vault/protocol';
import type { Adapters } from '../../adapters/connect.ts';
import { VaultError } from '../../errors.ts';
import { Snapshot } from '../../adapters/git/snapshot.ts';
import { Platform, SyncConflict, type PlatformAddress } from '../../adapters/platform/platform.ts';
import { publicWarning } from '../../stored-files/public-repository.ts';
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
  if (!tip) {
    throw new VaultError(
      `The platform syncs the branch ${branch}, which origin does not have. Ask its operator to register the right one.`,
    );
  }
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
    if (!request.dryRun) {
      throw new VaultError(`Nothing was synced. ${massWithdrawalWords(counts.withdrawn, live)}`);
    }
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
    edited: [...new Set([...difference.edited, ...removed])],
    pending: pendingIn(catalog),
    warnings: problems,
  };
  if (request.dryRun) return { mode: 'dry-run', applied: false, ...plan };

  const batches = splitBatch(batch);
  const applied = batches.length > 0 || label.name !== state.label.name;
  if (!applied && !state.unfinished) return { mode: 'apply', applied, ...plan };

  const sync = randomUUID();
  const parts = batches.length > 0 ? batches : [batch];
  for (const [number, part] of parts.entries()) await platform.stage(sync, number, part);
  if ((await tipOf(adapters, state)) !== commit) throw new SyncConflict('The branch has moved.');
  await platform.commit(sync, {
    label,
    commit,
    revision: state.revision,
    batches: parts.length,
    allow_mass_withdrawal: request.allowMassWithdrawal,
  });
  return { mode: 'apply', applied, ...plan };
}

export async function applySync(adapters: Adapters, request: SyncRequest): Promise<SyncPlan> {
  const repository = await adapters.api.repository();
  if (!repository.isPrivate && !request.dryRun) {
    throw new VaultError(`Nothing was synced. ${publicWarning(repository)}`);
  }
  const platform = new Platform(adapters, request.platform, repository.id);
  let firstTip: string | undefined;

  for (let round = 0; round < mostRounds; round++) {
    const state = await platform.state(request.dryRun ? 'read' : 'write');
    const tip = await tipOf(adapters, state);
    // Consent to a mass withdrawal does not pass to commits that arrive during the run.
    const allowMassWithdrawal = request.allowMassWithdrawal && tip === (firstTip ??= tip);
    try {
      return await syncCommit(adapters, platform, state, tip, { ...request, allowMassWithdrawal });
    } catch (error) {
      if (!(error instanceof SyncConflict)) throw error;
    }
    adapters.log.info('The branch or the platform has moved on. Syncing the latest.');
  }
  throw new VaultError(
    `The branch or the platform changed ${mostRounds} times during this run. Run it again.`,
  );
}
