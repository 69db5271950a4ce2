// What came of each master, and what that changes in the manifests.
import {
  editManifest,
  forgetBlocks,
  groupBy,
  putBack,
  relinkStored,
  type ManifestData,
  type Stored,
} from '@label-vault/manifest';
import type { ManifestChange } from '../../commit/land.ts';
import type { Rewrite } from '../../commit/working-copy.ts';
import { VaultError } from '../../errors.ts';
import { movedTo, nameOfMaster } from '../../stored-files/master-file.ts';
import type { Placement } from '../../stored-files/store-files.ts';
import { counted } from '../../text/wording.ts';
import type { Diagnosis } from './diagnose.ts';
import type { Former } from './former-masters.ts';
import type { RestoredFile } from './result.ts';

export interface Repair {
  report: RestoredFile;
  edit?: { path: string; apply: (data: ManifestData) => void };
}

export interface Circumstances {
  dryRun: boolean;
  /** Whether a later run is expected to finish what this one leaves. */
  defers?: boolean;
  /** A block that names no file stops every sync. Git's history has it, so the audit still calls it missing. */
  leavesPending: boolean;
}

function statusOf(
  { relink, master, copy, verdict }: Diagnosis,
  placement: Placement | undefined,
  { dryRun, defers }: Circumstances,
): Pick<RestoredFile, 'status' | 'reason' | 'copy_damaged'> & { repaired?: Stored } {
  if (verdict.outcome === 'unreadable') return { status: 'failed', reason: verdict.reason };
  if (placement?.status === 'failed') {
    const { kind, reason } = placement;
    if (kind === 'damaged') return { status: 'no-copy', reason: verdict.reason, copy_damaged: true };
    return { status: kind ?? 'failed', reason };
  }
  if (dryRun && (relink ?? copy)) return { status: 'planned' };
  if (relink) return { status: 'relinked', repaired: relink };
  if (!placement) return { status: 'no-copy', reason: verdict.reason };
  if (placement.status === 'held') {
    return {
      status: defers ? 'deferred' : 'failed',
      reason: 'It waits on a draft for the other files of its release.',
    };
  }
  return { status: 'restored', repaired: movedTo(master.stored, placement.file, placement.tag) };
}

/** An entry that has gone is never made again: that could undo a take-down. */
function formerRepair(report: RestoredFile, { slot, fillsSlot }: Former, block: Stored): Repair {
  if (!slot) return { report: { ...report, reason: 'No manifest has its entry, so fans cannot hear it.' } };
  const blocks = fillsSlot ? { stored: block, previous: [] } : { previous: [block] };
  const apply = (data: ManifestData): void =>
    putBack(data, { asset: slot.asset.id, role: slot.role, ...blocks });
  const reason = fillsSlot ? "It is its entry's file again." : 'It is listed under previous.';
  return { report: { ...report, reason }, edit: { path: slot.manifest.path, apply } };
}

/** Returns undefined for a master that needed nothing. */
export function repairOf(
  diagnosis: Diagnosis,
  placement: Placement | undefined,
  circumstances: Circumstances,
): Repair | undefined {
  const { master, verdict, relink, former } = diagnosis;
  const { stored, use, path } = master;
  if (!relink && (verdict.outcome === 'ok' || verdict.outcome === 'present')) return undefined;
  const { repaired, ...status } = statusOf(diagnosis, placement, circumstances);
  const report = {
    asset: nameOfMaster(master),
    sha256: stored.sha256,
    previous: use === 'previous',
    former: use === 'former',
    found: verdict.outcome,
    ...status,
  };
  if (repaired && former) return formerRepair(report, former, repaired);
  if (repaired) return { report, edit: { path, apply: (data) => relinkStored(data, [[stored, repaired]]) } };
  if (!circumstances.leavesPending || use !== 'current' || status.status !== 'no-copy') return { report };

  const reason =
    'Its entry is left pending, so that the rest can sync. Restore or drop the original to link it again.';
  const apply = (data: ManifestData): void =>
    forgetBlocks(data, (block, blockUse) => blockUse === 'current' && block.sha256 === stored.sha256);
  return { report: { ...report, reason }, edit: { path, apply } };
}

/** `files` are written as they are, unless a repair changes them. The records at `stale` are deleted. */
export function manifestChange(
  repairs: Repair[],
  files: ReadonlyMap<string, Uint8Array> = new Map(),
  stale: string[] = [],
): ManifestChange {
  const rewrites = new Map<string, Rewrite>();
  for (const [path, edits] of groupBy(
    repairs.flatMap(({ edit }) => edit ?? []),
    (edit) => edit.path,
  )) {
    rewrites.set(path, (present) => {
      if (!present) {
        throw new VaultError(
          `${path} was moved or deleted during the restore. Run it again: nothing is sent twice.`,
        );
      }
      return editManifest(path, present, (data) => edits.forEach(({ apply }) => apply(data)));
    });
  }
  const records = new Map<string, Uint8Array | undefined>(stale.map((path) => [path, undefined]));
  for (const [path, bytes] of files) records.set(path, rewrites.get(path)?.(bytes) ?? bytes);
  const restored = repairs.filter(({ edit, report }) => edit && report.status !== 'no-copy');
  const lines = restored.slice(0, 200).map(({ report }) => `- ${report.asset}`);
  if (stale.length > 0) lines.push(`- Forget the copies of ${counted(stale.length, 'file')}, which are gone`);
  return {
    message: `Restore ${counted(restored.length, 'file')}\n\n${lines.join('\n')}`.trim(),
    rewrites,
    records,
  };
}
