// What the ledger knows of a file, and how an audit's results change that.
import { ledgerKey, type Ledger, type LedgerEntry } from '../../stored-files/memory/ledger.ts';
import { isFailure } from '../../stored-files/soundness.ts';
import { keyOf, type FileIdentity, type FileResult } from './report.ts';

export const fileOf = ({ github_asset_id, expected }: FileIdentity): string =>
  ledgerKey(github_asset_id, expected);
export const isOpen = ({ finding }: LedgerEntry): boolean => finding !== undefined && finding !== 'unused';

/** Looks up what the ledger knows of a file. A file that is new in a failing asset's place is `repaired`. */
export function recallFrom(ledger: Ledger): (identity: FileIdentity) => LedgerEntry {
  const failingAssets = new Set([...ledger.values()].filter(isOpen).map(keyOf));
  return (identity) => {
    const { manifest, asset, role, use } = identity;
    const known = ledger.get(fileOf(identity));
    let finding = known?.finding === 'unused' ? 'corrupt' : known?.finding;
    if (!known && failingAssets.has(keyOf(identity))) finding = 'repaired';
    // Of a previous version only rot is remembered. Anything else shows in its metadata, and is only a warning.
    if (use === 'previous' && finding !== 'corrupt') finding = undefined;
    return { ...known, manifest, asset, role, file: fileOf(identity), finding };
  };
}

function withResult(
  entry: LedgerEntry,
  { use, outcome, actual, checked_at, carried }: FileResult,
): LedgerEntry {
  if (outcome === 'ok') {
    return { ...entry, verified: checked_at, finding: undefined, actual: undefined, failed: undefined };
  }
  if (outcome === 'unreadable') return { ...entry, failed: checked_at };
  if (use === 'previous' && outcome !== 'corrupt') return entry;
  const isNew = isFailure(outcome) && !carried && outcome !== entry.finding;
  return isNew ? { ...entry, finding: outcome, actual: actual ?? undefined, failed: checked_at } : entry;
}

const outOfUse = (entry: LedgerEntry): LedgerEntry => ({
  ...entry,
  finding: entry.finding === 'corrupt' || entry.finding === 'unused' ? 'unused' : undefined,
});

/**
 * Only a full reading clears a finding. With `complete`, the results cover every master, so any other row is of
 * a file that was retired or has a newer copy. It is dropped, unless it tells of rot.
 */
export function withResults(ledger: Ledger, results: FileResult[], complete: boolean): Ledger {
  const recall = recallFrom(ledger);
  const rows = [...ledger.values()];
  const kept = complete ? rows.map(outOfUse).filter(({ finding }) => finding) : rows;
  const updated: Ledger = new Map(kept.map((entry) => [entry.file, entry]));
  for (const result of results) {
    const entry = {
      ...withResult(recall(result), result),
      sha256: result.expected,
      size: result.size || undefined,
    };
    updated.set(entry.file, result.use === 'previous' ? outOfUse(entry) : entry);
  }
  return updated;
}
