// Repairs the vault from any folder, by hash. Like an upload it adds bytes first and moves the manifest second.
// It deletes nothing: a damaged file is set aside.
import { stat } from 'node:fs/promises';
import { isError, slotsOf } from '@label-vault/manifest';
import type { AuditOutcome } from '@label-vault/protocol';
import pLimit from 'p-limit';
import type { Adapters } from '../../adapters/connect.ts';
import type { CommitOptions } from '../../commit/branch.ts';
import { land, type Landed } from '../../commit/land.ts';
import { VaultError } from '../../errors.ts';
import { Inventory } from '../../stored-files/inventory.ts';
import { masterFilesIn } from '../../stored-files/master-file.ts';
import { withPresumed } from '../../stored-files/memory/memory.ts';
import { refusePublic } from '../../stored-files/public-repository.ts';
import { selection } from '../../stored-files/selection.ts';
import { transfersAtOnce } from '../../stored-files/store-files.ts';
import { openDestination } from './destination.ts';
import { diagnose } from './diagnose.ts';
import { openBag } from './exported-vault.ts';
import { findByHash } from './find-by-hash.ts';
import { diagnoseFormer, findFormers } from './former-masters.ts';
import { leftMasters } from './left-masters.ts';
import { manifestChange, repairOf } from './repairs.ts';
import type { RestoreResult } from './result.ts';
import { sendCopies } from './send-copies.ts';

export interface RestoreRequest extends CommitOptions {
  /** An absolute path. */
  folder: string;
  only?: string;
  allowPublic: boolean;
  dryRun: boolean;
}

export async function restore(adapters: Adapters, request: RestoreRequest): Promise<RestoreResult> {
  const { folder, dryRun, only } = request;
  if (!(await stat(folder).catch(() => undefined))?.isDirectory()) {
    throw new VaultError(
      `${folder} is not a folder. Give your export, or any folder with the original files.`,
    );
  }
  const repository = await adapters.api.repository();
  refusePublic(repository, request.allowPublic);
  const bag = await openBag(adapters, folder, dryRun);
  const { branch, rebuild, memory: recalled } = await openDestination(adapters, repository, bag, request);
  const { manifests, problems } = branch.snapshot.catalog;

  const slots = manifests.flatMap(slotsOf).filter(selection(manifests, only));
  const masters = slots.flatMap(masterFilesIn);
  const inventory = new Inventory(adapters.releases, []);
  await inventory.listAll();
  const memory = withPresumed(recalled, inventory.seen);
  const formers = await findFormers(inventory, memory, manifests, only);
  const wanted = [...masters, ...formers.map(({ master }) => master)].map(({ stored }) => stored);
  const copyOf = await findByHash(adapters, folder, wanted);

  const limit = pLimit(transfersAtOnce);
  const diagnoses = [
    ...(await limit.map(formers, (one) =>
      diagnoseFormer(adapters, memory, one, copyOf(one.master.stored.sha256)),
    )),
    ...(await limit.map(masters, (one) => diagnose(adapters, inventory, one, copyOf(one.stored.sha256)))),
  ];
  const placements = dryRun ? undefined : await sendCopies(adapters, diagnoses, manifests);
  const circumstances = { dryRun, leavesPending: rebuild !== undefined && branch.mode !== 'none' };
  const repairs = diagnoses.flatMap(
    (diagnosis) => repairOf(diagnosis, placements?.get(diagnosis), circumstances) ?? [],
  );
  const files = repairs.map(({ report }) => report);

  // A rebuild waits for uploads that failed, so that running again still finds the vault to be new.
  const waits = rebuild !== undefined && files.some(({ status }) => status === 'failed');
  if (waits) adapters.log.warning('The catalogue is not back yet. Run this again: nothing is sent twice.');
  const { changed, commit, pullRequestUrl }: Partial<Landed> =
    dryRun || waits ? {} : await land(adapters, branch, manifestChange(repairs, rebuild?.files));
  if (pullRequestUrl && rebuild) {
    adapters.log.notice('Merge the pull request with a merge commit. A squash would drop the history.');
  }

  const left = bag && only === undefined ? leftMasters(bag, manifests, memory) : [];
  const notRestored = rebuild?.notRestored ?? [];
  const count = (outcome: AuditOutcome): number =>
    diagnoses.filter(({ verdict, relink }) => verdict.outcome === outcome && !relink).length;
  const ok =
    !problems.some(isError) &&
    files.every(({ status, previous }) => status !== 'failed' && (status !== 'no-copy' || previous)) &&
    left.every(({ why }) => why === 'retired') &&
    !notRestored.some(({ fails }) => fails);
  return {
    ok,
    changed: changed ?? false,
    commit,
    pullRequestUrl,
    rebuilt: rebuild !== undefined && !waits,
    verified: count('ok'),
    unread: count('present'),
    files,
    left,
    not_restored: notRestored,
    problems,
  };
}
