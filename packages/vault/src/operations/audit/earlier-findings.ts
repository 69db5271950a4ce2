// What earlier audits found, and how it bears on this one.
import type { MasterFile } from '../../stored-files/master-file.ts';
import type { Ledger } from '../../stored-files/memory/ledger.ts';
import { isFailure } from '../../stored-files/soundness.ts';
import { recallFrom } from './ledger-updates.ts';
import { identityOf, type FileResult } from './report.ts';

/** A shard's report can be merged again days later, and must not overrule what has been found since. */
export function withoutOutdated(results: FileResult[], ledger: Ledger): FileResult[] {
  const recall = recallFrom(ledger);
  return results.map((result) => {
    const { finding = '', failed = '', verified = '' } = recall(result);
    const isOutdated = result.checked_at < verified || (result.checked_at < failed && isFailure(finding));
    return isOutdated ? { ...result, outcome: 'present', actual: null, reason: undefined } : result;
  });
}

/** A check that did not read the bytes never clears an earlier failure. */
export function withEarlierFailures(results: FileResult[], ledger: Ledger): FileResult[] {
  const recall = recallFrom(ledger);
  return results.map((result) => {
    const { finding = '', actual = null } = recall(result);
    if (!isFailure(finding) || (result.outcome !== 'present' && result.outcome !== 'unreadable')) {
      return result;
    }
    return {
      ...result,
      outcome: finding,
      actual,
      carried: true,
      reason: 'An earlier audit found this, and no full audit has cleared it.',
    };
  });
}

/**
 * Earlier failures, then current files, then older masters. Of each, the never-checked and then the oldest.
 * A failed reading counts as a check,
 * so that files which cannot be read never keep the rest waiting. Equals come in random order, and without
 * `trustAges` so does all but the failures: runs that can keep no record still cover different files.
 */
export function inOrderOfNeed(masters: MasterFile[], ledger: Ledger, trustAges: boolean): MasterFile[] {
  const recall = recallFrom(ledger);
  return masters
    .map((master) => {
      const { finding, verified, failed = verified } = recall(identityOf(master));
      const isUrgent = finding !== undefined && master.use !== 'previous';
      const rank = isUrgent ? 0 : master.use === 'current' ? 1 : 2;
      return {
        master,
        rank,
        lastTried: trustAges && failed && !isUrgent ? Date.parse(failed) : 0,
        random: Math.random(),
      };
    })
    .sort((a, b) => a.rank - b.rank || a.lastTried - b.lastTried || a.random - b.random)
    .map(({ master }) => master);
}
