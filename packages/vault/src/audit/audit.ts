import { isError, isStored, nameOfSlot, slotsOf, type StoredSlot } from '@label-vault/manifest';
import type { Adapters } from '../adapters.ts';
import { asFailure, VaultError } from '../failure.ts';
import type { Identity } from '../git/git.ts';
import { Platform, type PlatformAddress } from '../platform/platform.ts';
import { publicWarning } from '../store/public-repository.ts';
import { examine } from './examine.ts';
import { findOpenIssue, keepIssue, packedFindingsOf } from './issue.ts';
import { openLedger, saveLedger } from './ledger-branch.ts';
import { withResults, type Ledger } from './ledger.ts';
import { carryFailure, inOrderOfNeed, recall, withPackedFindings } from './memory.ts';
import type { Budget } from './read-bytes.ts';
import {
  countOutcomes,
  keyOf,
  reportFormat,
  type AuditReport,
  type FileResult,
  type Shard,
} from './report.ts';
import type { depths } from './settings.ts';
import { mergeReports, slotsOfShard } from './shards.ts';
import { subjectOf } from './subject.ts';

export interface AuditRequest {
  depth: (typeof depths)[number];
  maxMinutes: number;
  concurrency: number;
  shard?: Shard;
  /** Globs, from `cwd`. When there are any, their reports take the place of looking at GitHub. */
  mergeReports: string[];
  cwd: string;
  /** Empty for none. */
  ledgerBranch: string;
  openIssue: boolean;
  platform?: PlatformAddress;
  author: Identity;
}

/** For finding, opening and commenting on the issue. */
const requestsToReport = 12;
const longestWaitMs = 3 * 60_000;

function budgetOf(
  { depth, maxMinutes, concurrency, shard }: AuditRequest,
  started: number,
): Budget | undefined {
  const allowed = maxMinutes * 60_000;
  // Files under way may finish, within reason: bytes that are read only in part are wasted.
  const grace = Math.min(10 * 60_000, Math.max(5000, allowed));
  const reserve = requestsToReport + concurrency * Math.min(20, (shard?.count ?? 1) - 1);
  return depth === 'full'
    ? {
        deadline: started + allowed,
        cutOff: started + allowed + grace,
        concurrency,
        reserve: Math.min(300, reserve),
      }
    : undefined;
}

function staleness(files: FileResult[], ledger: Ledger): Pick<AuditReport, 'never_verified' | 'stalest'> {
  const times = files
    .filter(({ outcome }) => outcome === 'present')
    .map((file) => ledger.get(keyOf(file))?.verified);
  const known = times.filter((time) => time !== undefined).sort();
  return { never_verified: times.length - known.length, stalest: known[0] ?? null };
}

async function reportToPlatform(
  adapters: Adapters,
  address: PlatformAddress,
  repositoryId: number,
  files: FileResult[],
): Promise<void> {
  const results = files
    .filter(({ outcome }) => outcome !== 'present')
    .map(({ manifest, asset, role, outcome, expected: sha256, github_asset_id, checked_at }) => ({
      manifest,
      asset,
      role,
      outcome,
      sha256,
      github_asset_id,
      checked_at,
    }));
  try {
    await new Platform(adapters, address, repositoryId).reportAudit(results);
  } catch (error) {
    adapters.log.warning(`The results did not reach the platform. ${asFailure(error).message}`);
  }
}

export async function audit(adapters: Adapters, request: AuditRequest): Promise<AuditReport> {
  const { api, clock, origin, retrier, log } = adapters;
  const { shard, ledgerBranch, author } = request;
  const merging = request.mergeReports.length > 0;
  if (shard && merging)
    throw new VaultError(
      'Give shard or merge-reports, not both: the shards run first, and one more run merges their reports.',
    );
  const budget = budgetOf(request, clock.now());
  // Deferring costs nothing, and waiting out an hourly limit costs runner minutes.
  retrier.longestWaitMs = longestWaitMs;

  const repository = await api.repository();
  const keepsIssue = request.openIssue && !shard && repository.hasIssues;
  const [{ catalog, official }, found] = await Promise.all([
    subjectOf(adapters, repository.defaultBranch, merging || shard !== undefined),
    keepsIssue ? findOpenIssue(adapters) : undefined,
  ]);
  const branch = ledgerBranch === '' ? undefined : await openLedger(adapters, ledgerBranch);
  const issue = found === 'unknown' ? undefined : found;
  const entries = catalog.manifests.flatMap(slotsOf);
  const slots = shard ? slotsOfShard(entries.filter(isStored), shard) : entries.filter(isStored);
  const earlier = withPackedFindings(
    branch?.ledger ?? new Map<never, never>(),
    packedFindingsOf(issue),
    slots,
  );

  // A ledger that this run cannot write would send every run to the same oldest files.
  const trustAges =
    !budget ||
    merging ||
    shard !== undefined ||
    !branch?.tip ||
    (await origin.mayPush(branch.tip, branch.name));
  const order = (present: StoredSlot[]): StoredSlot[] => inOrderOfNeed(present, earlier, trustAges);
  const findings = merging
    ? await mergeReports(adapters, request.mergeReports, request.cwd, slots)
    : await examine(adapters, catalog, slots, budget, order);
  const memories = new Map(slots.map((slot) => recall(earlier, slot)).map((entry) => [keyOf(entry), entry]));
  const files = findings.files.map((file) => carryFailure(file, memories.get(keyOf(file))));

  const counts = countOutcomes(files);
  const errors = [...findings.errors, ...(repository.isPrivate ? [] : [publicWarning(repository)])];
  if (findings.stopped && counts.deferred === files.length)
    errors.push(`No file was read, because ${findings.stopped}. Run the audit again, later or for longer.`);
  const broken = catalog.problems.some(isError);
  const complete = official && !broken;
  const ledger = withResults(earlier, files, complete);

  let issueUrl: string | null = null;
  if (keepsIssue && found !== 'unknown')
    issueUrl = await keepIssue(adapters, issue, { files, ledger, complete, hasLedger: Boolean(branch?.tip) });
  if (request.openIssue && !shard && !repository.hasIssues && counts.failed > 0)
    log.notice('Issues are turned off in this repository, so the findings are in this report alone.');
  if (branch && !shard)
    await saveLedger(adapters, branch, (present) => withResults(present, files, complete), author);
  if (request.platform && !shard) await reportToPlatform(adapters, request.platform, repository.id, files);

  const pending = entries
    .filter((slot) => !isStored(slot))
    .map((slot) => `${nameOfSlot(slot)} is pending: it has no file yet.`);
  return {
    format: reportFormat,
    ok: !broken && errors.length + counts.failed + counts.unreadable === 0,
    shard: shard ?? null,
    ...counts,
    stopped: findings.stopped,
    ...staleness(files, ledger),
    errors,
    warnings: [...new Set([...pending, ...findings.warnings])],
    problems: catalog.problems,
    issue_url: issueUrl,
    files,
  };
}
