// The record of when each file was last read, and of failures that no reading has cleared.
import { byCodePoint, type Role } from '@label-vault/manifest';
import { VaultError } from '../failure.ts';
import { isFailure, keyOf, type Failure, type FileResult } from './report.ts';

export const ledgerPath = 'ledger.tsv';
const format = 1;
const title = '# label-vault audit ledger, format ';
const columns = ['manifest', 'asset', 'role', 'file', 'verified', 'finding', 'actual'];

/** `repaired` is a failure whose file has been replaced, and the new one not read yet. */
export type Finding = Failure | 'repaired';

export interface LedgerEntry {
  manifest: string;
  asset: string;
  role: Role;
  /** Which bytes the entry is about: see `fileOf`. */
  file: string;
  verified?: string;
  finding?: Finding;
  actual?: string;
}

export type Ledger = Map<string, LedgerEntry>;

export const fileOf = (id: number, sha256: string): string => `${id}:${sha256.slice(0, 12)}`;

/** A line that cannot be read costs only its own memory: its file counts as never checked. */
export function parseLedger(text: string): Ledger {
  const [first = '', , ...lines] = text.split(/\r?\n/);
  if (!first.startsWith(title))
    throw new VaultError(`${ledgerPath} is not an audit ledger. Delete its branch to start a new one.`);
  if (parseInt(first.slice(title.length)) !== format)
    throw new VaultError(`${ledgerPath} is in a newer format. Upgrade label-vault.`);
  const entries = lines.flatMap((line): LedgerEntry[] => {
    const [manifest, asset, role, file, verified = '', finding = '', actual = ''] = line.split('\t');
    if (!manifest || !asset || !file || (role !== 'master' && role !== 'preview')) return [];
    return [
      {
        manifest,
        asset,
        role,
        file,
        verified: /^\d{4}-.*Z$/.test(verified) && Date.parse(verified) > 0 ? verified : undefined,
        finding: isFailure(finding) || finding === 'repaired' ? finding : undefined,
        actual: /^[0-9a-f]{64}$/.test(actual) ? actual : undefined,
      },
    ];
  });
  return new Map(entries.map((entry) => [keyOf(entry), entry]));
}

export function printLedger(ledger: Ledger): string {
  const rows = [...ledger]
    .sort(([a], [b]) => byCodePoint(a, b))
    .map(([, { manifest, asset, role, file, verified, finding, actual }]) => [
      manifest,
      asset,
      role,
      file,
      verified ?? '-',
      finding ?? '-',
      actual ?? '-',
    ]);
  return [[title + String(format)], columns, ...rows].map((cells) => `${cells.join('\t')}\n`).join('');
}

/** What is known about these very bytes. A failure of the file that they replaced leaves `repaired`. */
export function entryFor(
  old: LedgerEntry | undefined,
  identity: Pick<LedgerEntry, 'manifest' | 'asset' | 'role' | 'file'>,
): LedgerEntry {
  return old?.file === identity.file ? old : { ...identity, finding: old?.finding && 'repaired' };
}

/** Only a full reading clears a finding. With `complete`, entries for files that have left the catalogue go. */
export function withResults(ledger: Ledger, results: FileResult[], complete: boolean): Ledger {
  const updated: Ledger = new Map(complete ? [] : ledger);
  for (const result of results) {
    const { manifest, asset, role, outcome, actual, checked_at } = result;
    const key = keyOf(result);
    let entry = entryFor(ledger.get(key), {
      manifest,
      asset,
      role,
      file: fileOf(result.github_asset_id, result.expected),
    });
    if (outcome === 'ok') entry = { ...entry, verified: checked_at, finding: undefined, actual: undefined };
    else if (isFailure(outcome) && !result.carried)
      entry = { ...entry, finding: outcome, actual: actual ?? undefined };
    if (entry.verified || entry.finding) updated.set(key, entry);
    else updated.delete(key);
  }
  return updated;
}
