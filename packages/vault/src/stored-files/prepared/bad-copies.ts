import { filesOfPrepared } from '@label-vault/protocol';
import type { Adapters } from '../../adapters/connect.ts';
import { openLedger, usualLedgerBranch } from '../memory/ledger-branch.ts';
import { ledgerKey } from '../memory/ledger.ts';
import { isFailure } from '../soundness.ts';
import type { PreparedRecords } from './records.ts';

/**
 * The GitHub ids of those files of `records` that an audit has found corrupt or gone. It costs no API request.
 * A finding is about an id, so a copy that is made again must be stored as a new file.
 */
export async function badCopies(adapters: Adapters, records: PreparedRecords): Promise<Set<number>> {
  const files = [...records.values()].flatMap(filesOfPrepared);
  const branch = files.length > 0 ? await openLedger(adapters, usualLedgerBranch) : undefined;
  const bad = files.filter(({ github_asset_id, sha256 }) => {
    const finding = branch?.copies.get(ledgerKey(github_asset_id, sha256))?.finding ?? '';
    return isFailure(finding) || finding === 'unused';
  });
  return new Set(bad.map(({ github_asset_id }) => github_asset_id));
}
