// Repairs the vault from any folder, by hash. Like an upload it adds bytes first and moves the manifest second.
// It deletes nothing: a damaged file is set aside.
import { stat } from 'node:fs/promises';
import {
  editManifest,
  blocksOf,
  groupBy,
  isError,
  nameOfSlot,
  relinkStored,
  slotsOf,
  type Problem,
  type Stored,
} from '@label-vault/manifest';
import type { AuditOutcome } from '@label-vault/protocol';
import pLimit from 'p-limit';
import type { Adapters } from '../../adapters/connect.ts';
import { isFailure } from '../../stored-files/soundness.ts';
import { openBranch, type CommitOptions } from '../../commit/branch.ts';
import { land, type Landed, type ManifestChange } from '../../commit/land.ts';
import type { Rewrite } from '../../commit/working-copy.ts';
import { VaultError } from '../../errors.ts';
import { Inventory } from '../../stored-files/inventory.ts';
import { refusePublic } from '../../stored-files/public-repository.ts';
import { transfersAtOnce, type Placement } from '../../stored-files/store-files.ts';
import { counted } from '../../text/wording.ts';
import { rebuildFrom, startEmptyRepository, type Rebuild } from './bag-catalog.ts';
import { diagnose, movedTo, type Diagnosis, type Recorded } from './diagnose.ts';
import { findByHash } from './find-by-hash.ts';
import { selection } from '../../stored-files/selection.ts';
import { sendCopies } from './send-copies.ts';

export interface RestoreRequest extends CommitOptions {
  folder: string;
  only?: string;
  allowPublic: boolean;
  dryRun: boolean;
}

export interface RestoredFile {
  asset: string;
  sha256: string;
  previous: boolean;
  /** What was wrong with it. */
  found: AuditOutcome;
  status: 'restored' | 'relinked' | 'planned' | 'no-copy' | 'failed';
  reason?: string;
}

export interface RestoreResult extends Omit<Landed, 'onDefaultBranch'> {
  ok: boolean;
  /** Files that needed nothing: read and right, or right in their metadata with no copy here to repair them from. */
  verified: number;
  unread: number;
  files: RestoredFile[];
  problems: Problem[];
}

function manifestChange(repairs: Map<Recorded, Stored>, rebuild: Rebuild | undefined): ManifestChange {
  const rewrites = new Map<string, Rewrite>(
    [...(rebuild?.files ?? [])].map(([path, bytes]) => [path, () => bytes]),
  );
  for (const [path, own] of groupBy(repairs, ([{ slot }]) => slot.manifest.path)) {
    const moves = own.map(([{ stored }, repaired]): [Stored, Stored] => [stored, repaired]);
    rewrites.set(path, (present = rebuild?.files.get(path)) => {
      if (!present) {
        throw new VaultError(
          `${path} was moved or deleted during the restore. Run it again: nothing is sent twice.`,
        );
      }
      return editManifest(path, present, (data) => relinkStored(data, moves));
    });
  }
  const lines = [...repairs.keys()].slice(0, 200).map(({ slot }) => `- ${nameOfSlot(slot)}`);
  return { message: `Restore ${counted(repairs.size, 'file')}\n\n${lines.join('\n')}`.trim(), rewrites };
}

function statusOf(
  { relink, stored, verdict }: Diagnosis,
  placement: Placement | undefined,
  planned: boolean,
): Pick<RestoredFile, 'status' | 'reason'> & { repaired?: Stored } {
  if (verdict.outcome === 'unreadable') return { status: 'failed', reason: verdict.reason };
  if (planned) return { status: 'planned' };
  if (relink) return { status: 'relinked', repaired: relink };
  if (!placement) return { status: 'no-copy', reason: verdict.reason };
  if (placement.status === 'failed') return placement;
  if (placement.status === 'held') {
    return { status: 'failed', reason: 'It waits on a draft for the other files of its release.' };
  }
  return { status: 'restored', repaired: movedTo(stored, placement.file, placement.tag) };
}

export async function restore(adapters: Adapters, request: RestoreRequest): Promise<RestoreResult> {
  const { folder, dryRun } = request;
  if (!(await stat(folder).catch(() => undefined))?.isDirectory()) {
    throw new VaultError(
      `${folder} is not a folder. Give your export, or any folder with the original files.`,
    );
  }
  const repository = await adapters.api.repository();
  refusePublic(repository, request.allowPublic);
  if (!dryRun) await startEmptyRepository(adapters, folder, repository.defaultBranch, request);
  const isEmpty = dryRun && !(await adapters.git.resolve('HEAD'));
  const branch = await openBranch(adapters, repository, isEmpty ? { commitMode: 'none' } : request);
  const rebuild = rebuildFrom(adapters, folder, branch);
  if (rebuild && request.only !== undefined) {
    throw new VaultError(
      'This repository has no manifests yet, so the whole export must be restored. Leave out --only.',
    );
  }
  const { manifests, problems } = rebuild?.catalog ?? branch.snapshot.catalog;

  const slots = manifests.flatMap(slotsOf).filter(selection(manifests, request.only));
  const recorded = slots.flatMap((slot) => blocksOf(slot).map((stored) => ({ slot, stored })));
  const blocks = recorded.map(({ stored }) => stored);
  const copies = await findByHash(adapters, folder, blocks);
  const inventory = new Inventory(adapters.releases, blocks);
  const diagnoses = await pLimit(transfersAtOnce).map(recorded, (one) =>
    diagnose(adapters, inventory, one, copies.has(one.stored.sha256)),
  );

  const damaged = diagnoses.filter(({ verdict }) => isFailure(verdict.outcome));
  const placements = dryRun ? undefined : await sendCopies(adapters, damaged, copies);
  const repairs = new Map<Recorded, Stored>();
  const files: RestoredFile[] = [];
  for (const diagnosis of diagnoses) {
    const { slot, stored, verdict, relink } = diagnosis;
    if (verdict.outcome === 'ok' || verdict.outcome === 'present') continue;
    const planned = dryRun && (relink !== undefined || copies.has(stored.sha256));
    const { repaired, ...status } = statusOf(diagnosis, placements?.get(diagnosis), planned);
    if (repaired) repairs.set(diagnosis, repaired);
    files.push({
      asset: nameOfSlot(slot),
      sha256: stored.sha256,
      previous: stored !== slot.stored,
      found: verdict.outcome,
      ...status,
    });
  }

  // A new vault waits for uploads that failed, so that running again still finds it to be new. A file that the
  // bag lacks keeps its block: the hash is what finds it in some other folder later.
  const waits = dryRun || (rebuild !== undefined && files.some(({ status }) => status === 'failed'));
  const { changed, commit, pullRequestUrl }: Partial<Landed> = waits
    ? {}
    : await land(adapters, branch, manifestChange(repairs, rebuild));
  const count = (outcome: AuditOutcome): number =>
    diagnoses.filter(({ verdict }) => verdict.outcome === outcome).length;
  const ok =
    !problems.some(isError) &&
    files.every(({ status, previous }) => status !== 'failed' && (status !== 'no-copy' || previous));
  return {
    ok,
    changed: changed ?? false,
    commit,
    pullRequestUrl,
    verified: count('ok'),
    unread: count('present'),
    files,
    problems,
  };
}
