// The ledger has a row for each master: when it was last read, and any failure that no reading has cleared.
// Rows are by file, not by asset, so that renaming an asset or going back to an old file clears nothing.
import { byCodePoint, type Role, type Stored } from '@label-vault/manifest';
import { VaultError } from '../../errors.ts';
import { hashKey } from '../master-file.ts';
import { failures } from '../soundness.ts';

export const ledgerPath = 'ledger.tsv';
/** The same rows for listening copies. In the ledger itself they would be remembered as masters. */
export const copiesLedgerPath = 'copies.tsv';
const format = 1;
const title = '# label-vault audit ledger, format ';
/** Every reader ignores columns that it does not know, so new ones go at the end. */
const columns = [
  'manifest',
  'asset',
  'role',
  'file',
  'verified',
  'finding',
  'actual',
  'failed',
  'sha256',
  'size',
] as const;

/** `repaired` is a failed file's successor, not read yet. `unused` is a corrupt file that no asset uses now. */
export const findings = [...failures, 'repaired', 'unused'] as const;
type Finding = (typeof findings)[number];

/** The format's word for `unused`. It does not mean that anyone has retired the file. */
const wordFor = (finding: Finding | undefined): string | undefined =>
  finding === 'unused' ? 'retired' : finding;

export interface LedgerEntry {
  manifest: string;
  asset: string;
  role: Role;
  /** Its GitHub id and the start of its hash. */
  file: string;
  verified?: string;
  finding?: Finding;
  actual?: string;
  /** When the finding was made, or a reading last failed. */
  failed?: string;
  sha256?: string;
  size?: number;
}

/** By `file`. */
export type Ledger = Map<string, LedgerEntry>;

export const ledgerKey = (id: number, sha256: string): string => `${id}:${hashKey(sha256)}`;

/** Whether an audit has found these bytes wrong, and none has found them right since. */
export function isKnownCorrupt(ledger: Ledger, { github_asset_id, sha256 }: Stored): boolean {
  const finding = ledger.get(ledgerKey(github_asset_id, sha256))?.finding;
  return finding === 'corrupt' || finding === 'unused';
}

/**
 * A line that cannot be read is skipped, so its file counts as never checked. So does a time after `now`: it
 * came from a wrong clock, and would outrank every true reading.
 */
export function parseLedger(text: string, now: number): Ledger {
  const [first = '', , ...lines] = text.split(/\r?\n/);
  if (!first.startsWith(title)) {
    throw new VaultError(`${ledgerPath} is not an audit ledger. Delete its branch to start a new one.`);
  }
  if (parseInt(first.slice(title.length)) !== format) {
    throw new VaultError(`${ledgerPath} is in a newer format. Upgrade label-vault.`);
  }
  const time = (cell = ''): string | undefined =>
    /^\d{4}-.*Z$/.test(cell) && Date.parse(cell) > 0 && Date.parse(cell) <= now ? cell : undefined;
  const hash = (cell = ''): string | undefined => /^[0-9a-f]{64}$/.exec(cell)?.[0];
  const ledger: Ledger = new Map();
  for (const line of lines) {
    const [manifest, asset, role, file = '', verified, finding, actual, failed, sha256, size] =
      line.split('\t');
    if (!manifest || !asset || !/^\d+:[0-9a-f]{12}$/.test(file)) continue;
    if (role !== 'master' && role !== 'preview') continue;
    ledger.set(file, {
      manifest,
      asset,
      role,
      file,
      verified: time(verified),
      finding: findings.find((known) => wordFor(known) === finding),
      actual: hash(actual),
      failed: time(failed),
      sha256: hash(sha256),
      size: Number(size) || undefined,
    });
  }
  return ledger;
}

export function printLedger(ledger: Ledger): string {
  const rows = [...ledger.values()].map((entry) => {
    const cells = { ...entry, finding: wordFor(entry.finding) };
    return columns.map((column) => cells[column] ?? '-').join('\t');
  });
  return `${[title + String(format), columns.join('\t'), ...rows.sort(byCodePoint)].join('\n')}\n`;
}
