// The open findings, packed into a comment in the issue, so that they are remembered where there is no ledger.
// Each is six characters of its file's hash, five of its asset's, and a digit for the finding.
import { sha256Of } from '@label-vault/manifest';
import { fileOf, findings, isOpen, recallFrom, type FileIdentity, type Ledger } from './ledger.ts';
import { keyOf } from './report.ts';

/** This many leave most of an issue's 65,536 characters for words. */
const mostRemembered = 2000;
const overflowMark = '!';

const short = (text: string, length: number): string =>
  Buffer.from(sha256Of(text), 'hex').toString('base64').slice(0, length);
const piecesOf = (packed: string): string[] => packed.match(/.{12}/g) ?? [];

export const hasOverflowed = (packed: string): boolean => packed.endsWith(overflowMark);

/** `unseen` is what an earlier issue held about files that this run could not see. It is kept. */
export function packFindings(ledger: Ledger, unseen: string, othersUnknown: boolean): string {
  const own = [...ledger.values()]
    .filter(isOpen)
    .map(
      (entry) =>
        short(entry.file, 6) +
        short(keyOf(entry), 5) +
        String(findings.findIndex((one) => one === entry.finding)),
    );
  const pieces = [...new Set([...piecesOf(unseen), ...own])].sort();
  return (
    pieces.slice(0, mostRemembered).join('') +
    (pieces.length > mostRemembered || othersUnknown ? overflowMark : '')
  );
}

/** The ledger with the findings that only the issue knows added, and those that concern none of `files`. */
export function unpackFindings(
  packed: string,
  ledger: Ledger,
  files: FileIdentity[],
): { ledger: Ledger; unseen: string } {
  const pieces = new Set(piecesOf(packed));
  const byFile = new Map([...pieces].map((piece) => [piece.slice(0, 6), piece]));
  const byAsset = new Map([...pieces].map((piece) => [piece.slice(6, 11), piece]));
  const recall = recallFrom(ledger);
  const merged = new Map(ledger);
  for (const file of pieces.size > 0 ? files : []) {
    const same = byFile.get(short(fileOf(file), 6));
    const piece = same ?? byAsset.get(short(keyOf(file), 5));
    const entry = recall(file);
    if (piece && !entry.finding) {
      merged.set(entry.file, { ...entry, finding: same ? findings[Number(same[11])] : 'repaired' });
    }
    if (piece) pieces.delete(piece);
  }
  return { ledger: merged, unseen: [...pieces].join('') };
}
