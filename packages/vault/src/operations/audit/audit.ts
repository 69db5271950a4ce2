import { isError, isStored, nameOfSlot, slotsOf, type StoredSlot } from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import { VaultError } from '../../errors.ts';
import { publicWarning } from '../../stored-files/public-repository.ts';
import { examine } from './examine.ts';
import { fileOf, type Ledger } from './ledger.ts';
import { inOrderOfNeed, withEarlierFailures, withoutOutdated } from './earlier-findings.ts';
import type { Budget } from './read-bytes.ts';
import { openRecordKeeper, type RecordOptions } from './record-keeping.ts';
import { countOutcomes, reportFormat, type AuditReport, type FileResult, type Shard } from './report.ts';
import type { depths } from './settings.ts';
import { mergeReports, slotsOfShard } from './shards.ts';
import { auditedCatalog } from './audited-catalog.ts';

export interface AuditRequest extends RecordOptions {
  depth: (typeof depths)[number];
  maxMinutes: number;
  concurrency: number;
  shard?: Shard;
  /** Globs, from `cwd`. When there are any, their reports take the place of looking at GitHub. */
  mergeReports: string[];
  cwd: string;
}

/** For finding, opening and commenting on the issue. */
const requestsToReport = 12;
/** Deferring costs nothing, and waiting out an hourly limit costs runner minutes. */
const longestWaitMs = 3 * 60_000;

function budgetOf({ maxMinutes, concurrency, shard }: AuditRequest, started: number): Budget {
  const allowed = maxMinutes * 60_000;
  // Files under way may finish, within reason: bytes that are read only in part are wasted.
  const grace = Math.min(10 * 60_000, Math.max(5000, allowed));
  const otherShards = Math.min(20, (shard?.count ?? 1) - 1);
  const reserve = Math.min(300, requestsToReport + concurrency * otherShards);
  return { deadline: started + allowed, cutOff: started + allowed + grace, concurrency, reserve };
}

function staleness(files: FileResult[], ledger: Ledger): Pick<AuditReport, 'never_verified' | 'stalest'> {
  const times = files
    .filter(({ outcome }) => outcome === 'present')
    .map((file) => ledger.get(fileOf(file))?.verified);
  const known = times.filter((time) => time !== undefined).sort();
  return { never_verified: times.length - known.length, stalest: known[0] ?? null };
}

export async function audit(adapters: Adapters, request: AuditRequest): Promise<AuditReport> {
  const { shard, depth } = request;
  const merging = request.mergeReports.length > 0;
  if (shard && merging) {
    throw new VaultError(
      'Give shard or merge-reports, not both: the shards run first, and one more run merges their reports.',
    );
  }
  const budget = budgetOf(request, adapters.clock.now());
  adapters.retrier.longestWaitMs = longestWaitMs;

  const repository = await adapters.api.repository();
  const { catalog, complete, isOfficial } = await auditedCatalog(
    adapters,
    repository.defaultBranch,
    merging || shard !== undefined,
  );
  const entries = catalog.manifests.flatMap(slotsOf);
  const slots = shard ? slotsOfShard(entries.filter(isStored), shard) : entries.filter(isStored);
  const keeper = await openRecordKeeper(
    adapters,
    repository,
    slots,
    shard ? { ...request, openIssue: false } : request,
  );

  // A shard never writes the ledger: the merge does that for it.
  const toRead = async (present: StoredSlot[]): Promise<StoredSlot[]> =>
    depth === 'quick'
      ? []
      : inOrderOfNeed(present, keeper.earlier, shard !== undefined || (await keeper.canKeepAges()));
  const findings = merging
    ? await mergeReports(adapters, request.mergeReports, request.cwd, slots)
    : await examine(adapters, catalog, slots, budget, toRead);
  const files = withEarlierFailures(
    merging ? withoutOutdated(findings.files, keeper.earlier) : findings.files,
    keeper.earlier,
  );
  const issueUrl = shard ? null : await keeper.write(files.filter(isOfficial), complete);

  const counts = countOutcomes(files);
  const errors = [...findings.errors, ...(repository.isPrivate ? [] : [publicWarning(repository)])];
  if (findings.stopped && counts.deferred === files.length) {
    errors.push(`No file was read, because ${findings.stopped}. Run the audit again, later or for longer.`);
  }
  const pending = entries
    .filter((slot) => !isStored(slot))
    .map((slot) => `${nameOfSlot(slot)} is pending: it has no file yet.`);
  return {
    format: reportFormat,
    ok: !catalog.problems.some(isError) && errors.length + counts.failed + counts.unreadable === 0,
    shard: shard ?? null,
    ...counts,
    stopped: findings.stopped,
    ...staleness(files, keeper.earlier),
    errors,
    warnings: [...new Set([...pending, ...findings.warnings])],
    problems: catalog.problems,
    issue_url: issueUrl,
    files,
  };
}
