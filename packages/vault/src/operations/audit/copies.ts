// The audit of what was made for fans. A bad copy is no lost master: it is a warning, and is made again.
import { isStored, slotsOf, type Manifest } from '@label-vault/manifest';
import { filesOfPrepared } from '@label-vault/protocol';
import type { Adapters } from '../../adapters/connect.ts';
import { reasonOf } from '../../errors.ts';
import type { Inventory } from '../../stored-files/inventory.ts';
import { masterFileOf, type MasterFile } from '../../stored-files/master-file.ts';
import { readPrepared, type PreparedRecords } from '../../stored-files/prepared/records.ts';
import type { AuditedCatalog } from './audited-catalog.ts';
import { inOrderOfNeed, withEarlierFailures } from './earlier-findings.ts';
import { checkMetadata, readBytes } from './examine.ts';
import type { Budget } from './read-bytes.ts';
import type { RecordKeeper } from './record-keeping.ts';
import type { FileResult } from './report.ts';

/** Copies must not use up the requests with which the backup, which follows an audit, repairs masters. */
const requestsToLeave = 300;

/** Each file once, in the name of the first entry that it was made for. A cut counts as that entry's preview. */
function copiesOf(manifests: Manifest[], records: PreparedRecords): MasterFile[] {
  const copies = new Map<number, MasterFile>();
  for (const slot of manifests.flatMap(slotsOf).filter(isStored)) {
    const record = records.get(slot.stored.sha256);
    if (!record) continue;
    const cuts = filesOfPrepared({ cuts: record.cuts });
    for (const stored of filesOfPrepared(record)) {
      if (copies.has(stored.github_asset_id)) continue;
      const role = cuts.includes(stored) ? 'preview' : slot.role;
      copies.set(stored.github_asset_id, { ...masterFileOf(slot, slot.stored), role, stored });
    }
  }
  return [...copies.values()];
}

export interface CopiesAudit {
  audited: AuditedCatalog;
  inventory: Inventory;
  keeper: RecordKeeper;
  /** What the masters have left of it. */
  budget: Budget;
  mayRead: boolean;
}

/** Returns undefined, with a warning, if they could not be checked. */
export async function auditCopies(
  adapters: Adapters,
  { audited, inventory, keeper, budget, mayRead }: CopiesAudit,
): Promise<FileResult[] | undefined> {
  const { git, clock, log } = adapters;
  try {
    const records = await readPrepared(git, audited.official?.commit ?? (await git.resolve('HEAD')));
    const copies = copiesOf(audited.catalog.manifests, records);
    const checked = await checkMetadata(adapters, inventory, copies, undefined, budget);
    const present = checked
      .filter(({ verdict }) => verdict.outcome === 'present')
      .map(({ master }) => master);
    const reads = mayRead && present.length > 0 && clock.now() < budget.deadline;
    const toRead = reads ? inOrderOfNeed(present, keeper.copies, await keeper.canKeepAges()) : [];
    const { results } = await readBytes(adapters, checked, toRead, { ...budget, reserve: requestsToLeave });
    return withEarlierFailures(results, keeper.copies);
  } catch (error) {
    // What was found about the masters must still be recorded.
    log.warning(`The listening copies could not be checked. ${reasonOf(error)}`);
    return undefined;
  }
}
