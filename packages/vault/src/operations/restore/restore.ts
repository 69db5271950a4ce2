// Repairs the vault from any folder or from a bucket, by hash. Like an upload it adds bytes first and moves the
// manifest second. It deletes nothing: a damaged file is set aside.
import { isError, slotsOf, type Stored } from '@label-vault/manifest';
import type { AuditOutcome } from '@label-vault/protocol';
import pLimit from 'p-limit';
import type { Adapters } from '../../adapters/connect.ts';
import type { RepositoryInfo } from '../../adapters/github/api.ts';
import type { CommitOptions } from '../../commit/branch.ts';
import { land, type Landed } from '../../commit/land.ts';
import type { Budget } from '../../stored-files/budget.ts';
import { Inventory } from '../../stored-files/inventory.ts';
import { masterFilesIn } from '../../stored-files/master-file.ts';
import { isKnownCorrupt } from '../../stored-files/memory/ledger.ts';
import { withPresumed } from '../../stored-files/memory/memory.ts';
import type { OffSiteSettings } from '../../stored-files/off-site/off-site-copy.ts';
import { refusePublic } from '../../stored-files/public-repository.ts';
import { selection } from '../../stored-files/selection.ts';
import { transfersAtOnce } from '../../stored-files/store-files.ts';
import { counted } from '../../text/wording.ts';
import { BucketSource } from './bucket-source.ts';
import { openDestination } from './destination.ts';
import { diagnose, type Reading } from './diagnose.ts';
import { openFolder } from './folder-source.ts';
import { diagnoseFormer, findFormers } from './former-masters.ts';
import { ListedInventory } from './listed-inventory.ts';
import { manifestChange, repairOf } from './repairs.ts';
import type { RestoreResult } from './result.ts';
import { sendCopies } from './send-copies.ts';
import type { Source } from './source.ts';
import { staleRecords } from './stale-records.ts';

interface RestoreOptions extends CommitOptions {
  only?: string;
  allowPublic: boolean;
  dryRun: boolean;
  /** It is then a rebuild or nothing, leaves out the history, and stops when the budget is spent. */
  inWorkflow?: { budget: Budget };
}

/** `folder` is an absolute path. `catalog` is the number of one in the bucket, by default the latest. */
export type RestoreRequest = RestoreOptions &
  ({ folder: string } | { offSite: OffSiteSettings; catalog?: number });

async function restoreFrom(
  adapters: Adapters,
  repository: RepositoryInfo,
  source: Source,
  request: RestoreOptions,
): Promise<RestoreResult> {
  const { dryRun, only, inWorkflow } = request;
  const {
    branch,
    rebuild,
    notRestored,
    memory: recalled,
  } = await openDestination(adapters, repository, source, request);
  const { manifests, problems } = branch.snapshot.catalog;
  // A rebuild from a bucket can take many runs, so what earlier ones sent must cost it nothing.
  const trustsDigests = rebuild !== undefined && source instanceof BucketSource;

  const slots = manifests.flatMap(slotsOf).filter(selection(manifests, only));
  const masters = slots.flatMap(masterFilesIn);
  const inventory = new (trustsDigests ? ListedInventory : Inventory)(adapters.releases, []);
  await inventory.listAll();
  const memory = withPresumed(recalled, inventory.seen);
  const stale = await staleRecords(adapters, branch, inventory, rebuild !== undefined);
  const formers = await findFormers(inventory, memory, manifests, only);
  const wanted = [...masters, ...formers.map(({ master }) => master)].map(({ stored }) => stored);
  const copyOf = await source.find(wanted);
  const reads = (stored: Stored): Reading => ({
    recorded:
      copyOf(stored.sha256) !== undefined && (!trustsDigests || isKnownCorrupt(memory.ledger, stored)),
    substitute: !trustsDigests,
  });

  const limit = pLimit(transfersAtOnce);
  const diagnoses = [
    ...(await limit.map(formers, (one) =>
      diagnoseFormer(adapters, memory, one, copyOf(one.master.stored.sha256), reads(one.master.stored)),
    )),
    ...(await limit.map(masters, (one) =>
      diagnose(adapters, inventory, one, copyOf(one.stored.sha256), reads(one.stored)),
    )),
  ];
  const placements = await sendCopies(adapters, diagnoses, manifests, {
    dryRun,
    trustsDigests,
    ...inWorkflow,
  });
  const leavesPending = rebuild !== undefined && branch.mode !== 'none';
  const circumstances = { dryRun, leavesPending, defers: inWorkflow !== undefined };
  const repairs = diagnoses.flatMap(
    (diagnosis) => repairOf(diagnosis, placements.get(diagnosis), circumstances) ?? [],
  );
  const files = repairs.map(({ report }) => report);

  // A rebuild waits for uploads that failed, so that running again still finds the vault to be new.
  const isUnfinished = files.some(({ status }) => status === 'failed' || status === 'deferred');
  const waits = rebuild !== undefined && isUnfinished;
  if (waits) adapters.log.warning('The catalogue is not back yet. Run this again: nothing is sent twice.');
  const { changed, commit, pullRequestUrl }: Partial<Landed> =
    dryRun || waits ? {} : await land(adapters, branch, manifestChange(repairs, rebuild?.files, stale));
  if (changed && stale.length > 0) {
    adapters.log.notice(
      `The listening copies of ${counted(stale.length, 'file')} are not in this repository. To make them again, run the workflow "Prepare" or \`label-vault prepare\`.`,
    );
  }
  if (pullRequestUrl && rebuild && !inWorkflow) {
    adapters.log.notice('Merge the pull request with a merge commit. A squash would drop the history.');
  }

  const left = only === undefined ? await source.left(manifests, memory) : [];
  const count = (outcome: AuditOutcome): number =>
    diagnoses.filter(({ verdict, relink }) => verdict.outcome === outcome && !relink).length;
  const ok =
    !problems.some(isError) &&
    !isUnfinished &&
    files.every(
      ({ status, previous, copy_damaged }) => status !== 'no-copy' || (previous && !copy_damaged),
    ) &&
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

export async function restore(adapters: Adapters, request: RestoreRequest): Promise<RestoreResult> {
  const repository = await adapters.api.repository();
  refusePublic(repository, request.allowPublic);
  if ('folder' in request) {
    return restoreFrom(
      adapters,
      repository,
      await openFolder(adapters, request.folder, request.dryRun),
      request,
    );
  }
  const source = await BucketSource.open(adapters, request.offSite, request.catalog);
  const result = await restoreFrom(adapters, repository, source, request);
  if (!request.dryRun && request.commitMode !== 'none') await source.recordChecks(request.author);
  return result;
}
