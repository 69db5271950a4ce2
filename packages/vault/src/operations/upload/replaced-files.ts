// Deleting what an upload replaced, with keep-previous off. The commit retires the old file and the deletion
// follows it, so a run that dies between the two leaves a retirement for the next run to act on.
import { slotsOf } from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import { DeletionGate } from '../../stored-files/deletion/gate.ts';
import { Inventory, type FileOnRelease } from '../../stored-files/inventory.ts';
import { masterFilesOf, nameOfMaster } from '../../stored-files/master-file.ts';
import type { Retirement } from '../../stored-files/memory/retirements.ts';
import type { Recorded } from './manifest-change.ts';
import type { UploadPlan } from './plan.ts';

/**
 * Deletes what this run has retired, and what an earlier one retired in favour of the manifest's current files.
 * Returns the names of the files that went.
 */
export async function deleteReplaced(
  adapters: Adapters,
  defaultBranch: string,
  { target: { manifest }, memory }: UploadPlan,
  retirements: Retirement[],
): Promise<string[]> {
  const current = new Set((manifest ? slotsOf(manifest) : []).flatMap(({ stored }) => stored?.sha256 ?? []));
  const earlier = [...memory.retired.values()].filter(
    ({ how, successor = '' }) => how === 'replace' && current.has(successor),
  );
  const inventory = new Inventory(adapters.releases, []);
  const replaced = new Map<number, FileOnRelease>();
  for (const retirement of [...earlier, ...retirements]) {
    const found = await inventory.find(retirement);
    if (found) replaced.set(found.file.id, found);
  }

  const kept = await new DeletionGate(adapters, defaultBranch).delete([...replaced.values()]);
  const deleted: string[] = [];
  for (const { file } of replaced.values()) {
    const reason = kept.get(file.id);
    if (reason) {
      adapters.log.warning(
        `${file.name} was not deleted: ${reason}. Once that has changed, \`label-vault prune\` deletes it.`,
      );
    } else deleted.push(file.name);
  }
  return deleted;
}

/** Of the replaced masters, those whose bytes no entry uses after this upload. Only they are retired in git. */
export function noLongerUsed({ manifests }: UploadPlan, fresh: Recorded[]): Retirement[] {
  const retirements = fresh.flatMap(({ retires }) => retires ?? []);
  const replaced = retirements.map(nameOfMaster);
  const staying = masterFilesOf(manifests).filter(
    (master) => master.use === 'previous' || !replaced.includes(nameOfMaster(master)),
  );
  const used = new Set([...staying, ...fresh].map(({ stored }) => stored.sha256));
  return retirements.filter(({ sha256 }) => !used.has(sha256));
}
