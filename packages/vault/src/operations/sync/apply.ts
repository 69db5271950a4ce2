// Makes the platform equal to the branch. What is checked out plays no part: the platform's revision is read
// first and origin's tip second, and the commit succeeds only on that revision. So whatever is applied is at
// least as new as what it replaces, however late or often a run starts.
//
// One case is left: a newer commit undoes ours, and its run finds nothing to change just before ours lands.
// So a run looks at the tip again once its parts are staged, and a run that sees another's parts commits even
// with nothing to change, which moves the revision from under the other.
//
// A sync that is refused, for whatever reason, goes on to apply its restrictions in the same way, and then fails.
import { allProblems, isError, ProblemsError } from '@label-vault/manifest';
import { isMassWithdrawal, type AddedField } from '@label-vault/protocol';
import type { Adapters } from '../../adapters/connect.ts';
import { Platform, SyncConflict, type PlatformAddress } from '../../adapters/platform/platform.ts';
import { VaultError } from '../../errors.ts';
import { confirmFiles } from './confirm-files.ts';
import { differenceFrom, type Difference } from './difference.ts';
import { fitToPlatform } from './fit-to-platform.ts';
import { catalogToSync } from './held-down.ts';
import { identifyRepository } from './identify-repository.ts';
import {
  massWithdrawalMessage,
  pendingIn,
  preparingIn,
  type MeantWithdrawals,
  type SyncPlan,
} from './plan.ts';
import { asReason, restrictionsFailed, SyncRefused, type Reason } from './refusal.ts';
import { applyRestrictions } from './restrictions.ts';
import { send, startRound, type Round } from './round.ts';
import { setupWarnings } from './setup-warnings.ts';
import { teamChange } from './team.ts';

export interface SyncRequest {
  platform: PlatformAddress;
  allowMassWithdrawal: boolean;
  dryRun: boolean;
  /** These do not count towards a mass withdrawal, and a refused sync closes them. */
  meantWithdrawals?: MeantWithdrawals;
  /** Defaults to the protocol's declared fields. */
  addedFields?: AddedField[];
}

interface Consent {
  toMassWithdrawal: boolean;
  isMeant: MeantWithdrawals;
}

const maxRounds = 8;

/** Throws if too much is withdrawn. Returns whether the platform, which counts all withdrawals, is to allow them. */
function checkWithdrawals(round: Round, { changes, counts }: Difference, consent: Consent): boolean {
  const live = round.state.manifests.reduce((sum, { assets }) => sum + assets, 0);
  const meant = changes.filter(
    ({ kind, manifest, asset = '' }) => kind === 'withdrawn' && consent.isMeant(manifest, asset),
  ).length;
  if (isMassWithdrawal(counts.withdrawn - meant, live) && !consent.toMassWithdrawal) {
    const message = massWithdrawalMessage(counts.withdrawn, live);
    if (!round.dryRun) throw new VaultError(message);
    round.adapters.log.warning(message);
  }
  return consent.toMassWithdrawal || meant > 0;
}

/** Returns the plan, or the reasons for which nothing was synced. */
async function syncWhole(round: Round, consent: Consent, refusals: Reason[]): Promise<SyncPlan | Reason[]> {
  const { adapters, platform, state, commit, prepared, takeDowns } = round;
  const catalog = catalogToSync(round.snapshot);
  const { label = state.label } = catalog;
  const wanted = fitToPlatform(
    { ...catalog, label, prepared, takenDown: takeDowns.of },
    platform.fields,
    state,
  );
  const problems = [
    ...allProblems(catalog),
    ...wanted.problems,
    ...takeDowns.warnings,
    ...setupWarnings(state.setup, wanted.header),
  ];

  const reasons = [...refusals];
  if (problems.some(isError)) reasons.push(new ProblemsError(problems));
  if (label.id !== state.label.id) {
    const message = `The catalogue's label id is ${label.id}, and the platform knows this repository as ${state.label.id}. Correct label.id in the catalogue.`;
    reasons.push(new VaultError(message));
  }
  if (reasons.length > 0) return reasons;

  try {
    const difference = await differenceFrom(platform, state, wanted.records);
    const { batch, changes, counts, linksEnded } = difference;
    const allowed = checkWithdrawals(round, difference, consent);
    await confirmFiles(adapters, catalog.manifests, difference);
    // With this same commit synced already, a row that is absent was removed by hand too.
    const removed = changes
      .filter(({ kind }) => kind === 'added' && state.commit === commit)
      .map(({ manifest, asset = '' }) => `${manifest}/${asset}`);
    return {
      mode: round.dryRun ? 'dry-run' : 'apply',
      applied: await send(round, batch, { ...wanted.header, commit, allow_mass_withdrawal: allowed }),
      commit,
      ...counts,
      changes,
      team: teamChange(state, wanted.header),
      ...(linksEnded.length > 0 && { links_ended: linksEnded }),
      edited: [...new Set([...difference.edited, ...removed])],
      pending: pendingIn(catalog),
      preparing: preparingIn(wanted.records.assets),
      warnings: problems,
    };
  } catch (error) {
    if (error instanceof SyncConflict) throw error;
    return [asReason(error)];
  }
}

/** Throws a SyncRefused if only the restrictions could be synced. */
export async function applySync(adapters: Adapters, request: SyncRequest): Promise<SyncPlan> {
  const { dryRun, meantWithdrawals: isMeant = () => false } = request;
  const { id, refusals } = await identifyRepository(adapters, request.platform, dryRun);
  const platform = new Platform(adapters, request.platform, id, request.addedFields);
  let firstTip: string | undefined;

  for (let count = 0; count < maxRounds; count++) {
    let reasons: Reason[] = refusals;
    try {
      const round = await startRound(adapters, platform, dryRun);
      firstTip ??= round.commit;
      // Consent to a mass withdrawal does not pass to commits that arrive during the run.
      const toMassWithdrawal = request.allowMassWithdrawal && round.commit === firstTip;
      const result = await syncWhole(round, { toMassWithdrawal, isMeant }, refusals);
      if (!Array.isArray(result)) return result;
      reasons = result;
      throw new SyncRefused(reasons, await applyRestrictions(round, isMeant));
    } catch (error) {
      if (error instanceof SyncRefused) throw error;
      if (!(error instanceof SyncConflict)) {
        throw reasons.length > 0 ? restrictionsFailed(reasons, error) : error;
      }
    }
    adapters.log.info('The branch or the platform has moved on. Syncing the latest.');
  }
  throw new VaultError(
    `The branch or the platform changed ${maxRounds} times during this run. Run it again.`,
  );
}
