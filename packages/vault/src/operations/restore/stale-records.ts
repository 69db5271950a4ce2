// Copies are in no export, but their records come back with git. In another repository those name files that are
// gone, or other files, and the platform must not be pointed at them. Without a record, prepare makes them again.
import type { Stored } from '@label-vault/manifest';
import { filesOfPrepared } from '@label-vault/protocol';
import type { Adapters } from '../../adapters/connect.ts';
import type { Branch } from '../../commit/branch.ts';
import { ignoreUnlessBug } from '../../errors.ts';
import type { Inventory } from '../../stored-files/inventory.ts';
import { isCopy } from '../../stored-files/prepared/copy-files.ts';
import { preparedPath, readPrepared } from '../../stored-files/prepared/records.ts';
import { matchesMetadata } from '../../stored-files/soundness.ts';

/**
 * The paths of the branch's records that name a file which this repository does not have. One that cannot be looked up
 * holds up no repair: it stays, unless this is a rebuild.
 */
export async function staleRecords(
  { git }: Adapters,
  branch: Branch,
  inventory: Inventory,
  isRebuild: boolean,
): Promise<string[]> {
  async function isHere(stored: Stored): Promise<boolean> {
    const location = await inventory.locate(stored).catch(ignoreUnlessBug);
    if (!location) return !isRebuild;
    return location.found && isCopy(location.file) && matchesMetadata(location.file, stored);
  }
  const records = await readPrepared(git, branch.mode === 'none' ? await git.resolve('HEAD') : branch.base);
  const stale = new Set<string>();
  for (const record of records.values()) {
    for (const stored of filesOfPrepared(record)) {
      if (!(await isHere(stored))) stale.add(preparedPath(record.sha256));
    }
  }
  return [...stale];
}
