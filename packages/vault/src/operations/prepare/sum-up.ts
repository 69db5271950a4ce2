// From each file's outcome to the result of the run.
import { nameOfSlot, type StoredSlot } from '@label-vault/manifest';
import { withholdsMaster } from '@label-vault/protocol';
import type { Snapshot } from '../../adapters/git/snapshot.ts';
import type { Outcome, PrepareResult } from './result.ts';
import { reachesFans } from './sources.ts';
import { problemsOf, unreadManifests } from './warnings.ts';
import type { Work } from './work.ts';

export type Outcomes = Map<Work, Outcome>;

export function sumUp(
  snapshot: Snapshot,
  works: Work[],
  outcomes: Outcomes,
  isNamed: boolean,
): PrepareResult {
  const isForFans = reachesFans(snapshot);
  const needsCopy = (slot: StoredSlot): boolean =>
    slot.role === 'master' && withholdsMaster(slot.asset) && isForFans(slot);
  const result: PrepareResult = {
    files: [],
    unchanged: works.length - outcomes.size,
    needs_ffmpeg: false,
    waiting: [],
    problems: isNamed ? [] : unreadManifests(snapshot.catalog),
  };
  for (const work of works) {
    const { source } = work;
    const outcome = outcomes.get(work);
    const record = outcome?.record ?? work.kept;
    result.problems.push(...problemsOf(source, record, outcome, isNamed));
    if (source.treatment === 'audio' && !record.copy) {
      result.waiting.push(...source.slots.filter(needsCopy).map(nameOfSlot));
    }
    if (!outcome) continue;
    const { status, reason } = outcome;
    result.files.push({ sha256: source.sha256, assets: source.slots.map(nameOfSlot), status, reason });
    result.needs_ffmpeg ||= work.needsFfmpeg && (status === 'pending' || status === 'needs-ffmpeg');
  }
  return result;
}
