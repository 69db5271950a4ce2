// What the label is told about its files, each at the line of its entry.
import {
  errorAt,
  isError,
  nameOfSlot,
  warningAt,
  type Catalog,
  type Problem,
  type StoredSlot,
} from '@label-vault/manifest';
import type { PreparedRecord } from '../../stored-files/prepared/records.ts';
import type { Outcome } from './result.ts';
import type { Source } from './sources.ts';

const causes: Partial<Record<Outcome['status'], string>> = {
  corrupt: 'is corrupt, so nothing was made from it',
  missing: 'is missing, so nothing was made from it',
  failed: 'could not be prepared this time',
};

const subjectOf = (slot: StoredSlot): string => `“${slot.asset.title}” (${nameOfSlot(slot)})`;

/** Distributors get masters of tracks and covers, and never a preview or a stem. */
const goesToDistributors = ({ role, asset }: StoredSlot): boolean =>
  role === 'master' && asset.kind !== 'extra';

/** What keeps a copy from fans is told in every run. Findings are told once, and again if `isNamed`. */
export function problemsOf(
  { slots }: Source,
  record: PreparedRecord | undefined,
  outcome: Outcome | undefined,
  isNamed: boolean,
): Problem[] {
  const { undecodable, uncut = [], findings = [] } = record ?? {};
  const failure = outcome && causes[outcome.status];
  const told = isNamed || outcome?.status === 'prepared' ? findings : [];
  return slots.flatMap((slot) => {
    const { manifest, asset, role } = slot;
    const problem = (at: typeof errorAt, cause: string, remedy: string): Problem =>
      at(manifest.path, asset.line, { cause: `${subjectOf(slot)}${cause}`, remedy });
    const problems = told
      .filter(({ kind }) => kind !== 'distributor' || goesToDistributors(slot))
      .map(({ text }) => problem(warningAt, ':', text));
    if (failure) problems.push(problem(errorAt, ` ${failure}.`, outcome.reason ?? ''));
    if (undecodable !== undefined) {
      const at = outcome?.status === 'undecodable' ? errorAt : warningAt;
      const retry = `To try this same file again, run Prepare for ${manifest.id}.`;
      problems.push(problem(at, ' is stored, but fans get no copy of it.', `${undecodable} ${retry}`));
    }
    const refusal = uncut.find(({ start }) => role === 'master' && start === asset.preview_start);
    if (refusal) problems.push(problem(warningAt, ':', refusal.text));
    return problems;
  });
}

/** One warning for each file that has errors. Sync lists them, and fails for them. */
export function unreadManifests({ problems }: Catalog): Problem[] {
  const first = new Map(
    problems
      .filter(isError)
      .toReversed()
      .map((problem) => [problem.file, problem]),
  );
  return [...first.values()].map(({ file, line, cause, remedy }) =>
    warningAt(file, line, {
      cause: `Nothing in this file was prepared, because it has an error. ${cause}`,
      remedy,
    }),
  );
}
