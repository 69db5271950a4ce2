// The record of when each file was last read, and of failures that no reading has cleared. It is kept by
// file, not by asset, so that renaming an asset or going back to an old file clears nothing.
import { byCodePoint, type Role } from '@label-vault/manifest';
import { VaultError } from '../../errors.ts';
import { failures, isFailure } from '../../stored-files/soundness.ts';
import { keyOf, type FileResult } from './report.ts';

export const ledgerPath = 'ledger.tsv';
const format = 1;
const title = '# label-vault audit ledger, format ';
const columns = ['manifest', 'asset', 'role', 'file', 'verified', 'finding', 'actual', 'failed'] as const;

/** `repaired` is a failed file's successor, not read yet. `retired` is a corrupt file that no asset uses now. */
export const findings = [...failures, 'repaired', 'retired'] as const;

export interface LedgerEntry {
  manifest: string;
  asset: string;
  role: Role;
  /** Its GitHub id and the start of its hash. */
  file: string;
  verified?: string;
  finding?: (typeof findings)[number];
  actual?: string;
  /** When the finding was made, or a reading last failed. */
  failed?: string;
}

/** By `file`. */
export type Ledger = Map<string, LedgerEntry>;
export type FileIdentity = Pick<FileResult, 'manifest' | 'asset' | 'role' | 'github_asset_id' | 'expected'>;

export const fileOf = ({ github_asset_id, expected }: FileIdentity): string =>
  `${github_asset_id}:${expected.slice(0, 12)}`;
export const isOpen = ({ finding }: LedgerEntry): boolean => finding !== undefined && finding !== 'retired';

/** A line that cannot be read is skipped, so its file counts as never checked. */
export function parseLedger(text: string): Ledger {
  const [first = '', , ...lines] = text.split(/\r?\n/);
  if (!first.startsWith(title)) {
    throw new VaultError(`${ledgerPath} is not an audit ledger. Delete its branch to start a new one.`);
  }
  if (parseInt(first.slice(title.length)) !== format) {
    throw new VaultError(`${ledgerPath} is in a newer format. Upgrade label-vault.`);
  }
  const time = (cell = ''): string | undefined =>
    /^\d{4}-.*Z$/.test(cell) && Date.parse(cell) > 0 ? cell : undefined;
  const ledger: Ledger = new Map();
  for (const line of lines) {
    const [manifest, asset, role, file, verified, finding, actual = '', failed] = line.split('\t');
    if (!manifest || !asset || !file || (role !== 'master' && role !== 'preview')) continue;
    ledger.set(file, {
      manifest,
      asset,
      role,
      file,
      verified: time(verified),
      finding: findings.find((known) => known === finding),
      actual: /^[0-9a-f]{64}$/.test(actual) ? actual : undefined,
      failed: time(failed),
    });
  }
  return ledger;
}

export function printLedger(ledger: Ledger): string {
  const rows = [...ledger.values()].map((entry) => columns.map((column) => entry[column] ?? '-').join('\t'));
  return `${[title + String(format), columns.join('\t'), ...rows.sort(byCodePoint)].join('\n')}\n`;
}

/** Looks up what the ledger knows of a file that is in use. */
export function recallFrom(ledger: Ledger): (identity: FileIdentity) => LedgerEntry {
  const failingAssets = new Set([...ledger.values()].filter(isOpen).map(keyOf));
  return (identity) => {
    const { manifest, asset, role } = identity;
    const known = ledger.get(fileOf(identity));
    const finding = !known && failingAssets.has(keyOf(identity)) ? 'repaired' : known?.finding;
    return {
      ...known,
      manifest,
      asset,
      role,
      file: fileOf(identity),
      finding: finding === 'retired' ? 'corrupt' : finding,
    };
  };
}

function withResult(entry: LedgerEntry, { outcome, actual, checked_at, carried }: FileResult): LedgerEntry {
  if (outcome === 'ok') {
    return { ...entry, verified: checked_at, finding: undefined, actual: undefined, failed: undefined };
  }
  if (outcome === 'unreadable') return { ...entry, failed: checked_at };
  const isNew = isFailure(outcome) && !carried && outcome !== entry.finding;
  return isNew ? { ...entry, finding: outcome, actual: actual ?? undefined, failed: checked_at } : entry;
}

/** Only a full reading clears a finding. With `complete`, files that have left the catalogue are dropped. */
export function withResults(ledger: Ledger, results: FileResult[], complete: boolean): Ledger {
  const recall = recallFrom(ledger);
  const updated: Ledger = new Map(complete ? [] : ledger);
  for (const entry of ledger.values()) {
    if (complete && (entry.finding === 'corrupt' || entry.finding === 'retired')) {
      updated.set(entry.file, { ...entry, finding: 'retired' });
    }
  }
  for (const result of results) {
    const entry = withResult(recall(result), result);
    if (entry.verified ?? entry.finding ?? entry.failed) updated.set(entry.file, entry);
  }
  return updated;
}
