// What earlier audits found: from the ledger, and from the open issue, which remembers findings even where
// there is no ledger.
import { sha256Of, type StoredSlot } from '@label-vault/manifest';
import { entryFor, fileOf, type Finding, type Ledger, type LedgerEntry } from './ledger.ts';
import { failures, isFailure, keyOf, keyOfSlot, type FileResult } from './report.ts';

const findings: readonly Finding[] = [...failures, 'repaired'];
/** Ten characters each. This many leave most of an issue's 65,536 for words. */
const mostRemembered = 2500;

const short = (text: string, length: number): string =>
  Buffer.from(sha256Of(text), 'hex').toString('base64').slice(0, length);

/** The findings in a ledger, packed for a comment in the issue. A final `!` says that not all fitted. */
export function packFindings(ledger: Ledger): string {
  const packed = [...ledger].flatMap(([key, { file, finding }]) =>
    finding ? `${short(key, 6)}${short(file, 3)}${findings.indexOf(finding)}` : [],
  );
  return packed.slice(0, mostRemembered).join('') + (packed.length > mostRemembered ? '!' : '');
}

/** The ledger, with the findings that only the issue knows added. */
export function withPackedFindings(ledger: Ledger, packed: string, slots: StoredSlot[]): Ledger {
  const bySlot = new Map((packed.match(/.{10}/g) ?? []).map((one) => [one.slice(0, 6), one]));
  const merged = new Map(ledger);
  for (const slot of bySlot.size > 0 ? slots : []) {
    const one = bySlot.get(short(keyOfSlot(slot), 6));
    const entry = recall(ledger, slot);
    if (one && !entry.finding)
      merged.set(keyOf(entry), {
        ...entry,
        finding: one.slice(6, 9) === short(entry.file, 3) ? findings[Number(one[9])] : 'repaired',
      });
  }
  return merged;
}

export function recall(ledger: Ledger, slot: StoredSlot): LedgerEntry {
  const { manifest, asset, role, stored } = slot;
  return entryFor(ledger.get(keyOfSlot(slot)), {
    manifest: manifest.id,
    asset: asset.id,
    role,
    file: fileOf(stored.github_asset_id, stored.sha256),
  });
}

/** A check that did not read the bytes never clears an earlier failure. */
export function carryFailure(result: FileResult, earlier: LedgerEntry | undefined): FileResult {
  const { finding = 'repaired', actual } = earlier ?? {};
  if (!isFailure(finding) || (result.outcome !== 'present' && result.outcome !== 'unreadable')) return result;
  return {
    ...result,
    outcome: finding,
    actual: actual ?? null,
    carried: true,
    reason: 'An earlier audit found this, and no full audit has cleared it.',
  };
}

/**
 * Earlier failures, then the never-checked, then the oldest. Equals come in random order, and without
 * `trustAges` so does all but the failures: runs that can keep no record still cover different files.
 */
export function inOrderOfNeed(slots: StoredSlot[], ledger: Ledger, trustAges: boolean): StoredSlot[] {
  return slots
    .map((slot) => {
      const { finding, verified } = recall(ledger, slot);
      return {
        slot,
        age: finding ? -1 : trustAges && verified ? Date.parse(verified) : 0,
        lot: Math.random(),
      };
    })
    .sort((a, b) => a.age - b.age || a.lot - b.lot)
    .map(({ slot }) => slot);
}
