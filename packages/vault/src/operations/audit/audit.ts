import { isError } from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import { ignoreUnlessBug, reasonOf, VaultError } from '../../errors.ts';
import { Inventory } from '../../stored-files/inventory.ts';
import { masterFilesOf, type MasterFile } from '../../stored-files/master-file.ts';
import type { Ledger } from '../../stored-files/memory/ledger.ts';
import { recall, withPresumed, type Memory } from '../../stored-files/memory/memory.ts';
import { publicWarning } from '../../stored-files/public-repository.ts';
import { auditedCatalog, type AuditedCatalog } from './audited-catalog.ts';
import { backupStatus, isAmiss, needsAttention } from './backup-status.ts';
import { auditCopies } from './copies.ts';
import { describeTrouble } from './describe-backup.ts';
import { inOrderOfNeed, withEarlierFailures, withoutOutdated } from './earlier-findings.ts';
import { checkMetadata, readBytes } from './examine.ts';
import { fileOf } from './ledger-updates.ts';
import type { Budget } from './read-bytes.ts';
import { openRecordKeeper, type RecordOptions } from './record-keeping.ts';
import {
  countOutcomes,
  identityOf,
  reportFormat,
  type AuditReport,
  type FileResult,
  type Shard,
} from './report.ts';
import type { depths } from './settings.ts';
import { mergeReports, shareOfShard } from './shards.ts';
import { copyWarnings, isUnsound, olderMasterWarnings, pendingWarnings, strayWarnings } from './warnings.ts';

export interface AuditRequest extends RecordOptions {
  depth: (typeof depths)[number];
  maxMinutes: number;
  concurrency: number;
  shard?: Shard;
  /** Globs, from `cwd`. When there are any, their reports take the place of checking the catalogue's files. */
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

/** A file that one entry uses now and another lists under `previous` is audited as the current file that it is. */
function mastersOf({ catalog }: AuditedCatalog): MasterFile[] {
  const all = masterFilesOf(catalog.manifests);
  const current = new Set(
    all.filter(({ use }) => use === 'current').map((master) => fileOf(identityOf(master))),
  );
  return all.filter((master) => master.use === 'current' || !current.has(fileOf(identityOf(master))));
}

/** Without its memory an audit cannot tell that nothing is lost, so that fails the run. */
async function tryToRecall(
  adapters: Adapters,
  { official }: AuditedCatalog,
  ledger: Ledger,
  inventory: Inventory,
): Promise<{ memory?: Memory; errors: string[] }> {
  if (!official) return { errors: [] };
  try {
    const memory = await recall(adapters, official.commit, official.snapshot, ledger);
    return { memory: withPresumed(memory, inventory.seen), errors: [] };
  } catch (error) {
    return { errors: [`The masters that have left the catalogue could not be checked. ${reasonOf(error)}`] };
  }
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
  const audited = await auditedCatalog(adapters, repository.defaultBranch, merging || shard !== undefined);
  const { catalog } = audited;
  const masters = shard ? shareOfShard(mastersOf(audited), shard) : mastersOf(audited);
  const keeper = await openRecordKeeper(
    adapters,
    repository,
    shard ? { ...request, openIssue: false } : request,
  );
  const inventory = new Inventory(
    adapters.releases,
    masters.map(({ stored }) => stored),
  );
  // If this fails, each file that depends on it says so.
  await inventory.listAll().catch(ignoreUnlessBug);

  // Shards share the catalogue's files. The run that merges their reports looks after the former masters and the copies.
  const { memory, errors } = shard
    ? { errors: [] }
    : await tryToRecall(adapters, audited, keeper.ledger, inventory);
  const checked = await checkMetadata(adapters, inventory, merging ? [] : masters, memory, budget);
  const earlier = keeper.earlierFindings(
    [...(merging ? masters : []), ...checked.map(({ master }) => master)].map(identityOf),
  );
  const present = checked.filter(({ verdict }) => verdict.outcome === 'present').map(({ master }) => master);
  const reads = depth === 'full' && present.length > 0;
  // A shard never writes the ledger: the merge does that for it.
  const toRead = reads
    ? inOrderOfNeed(present, earlier, shard !== undefined || (await keeper.canKeepAges()))
    : [];
  const own = await readBytes(adapters, checked, toRead, budget);
  const merged = merging
    ? await mergeReports(adapters, request.mergeReports, request.cwd, masters)
    : undefined;
  const results = withEarlierFailures(
    [...withoutOutdated(merged?.results ?? [], earlier), ...own.results],
    earlier,
  );
  const mayRead = depth === 'full' && !own.stopped;
  const copies = shard ? [] : await auditCopies(adapters, { audited, inventory, keeper, budget, mayRead });
  const backup = shard ? null : await backupStatus(adapters, results, !repository.isPrivate);
  const complete = audited.complete && memory !== undefined;
  const findings = { results: results.filter(audited.isOfficial), copies };
  const issueUrl = backup && (await keeper.write(findings, complete, backup));

  const files = results.filter(
    (result) => result.use === 'current' || (result.use === 'former' && isUnsound(result)),
  );
  const counts = countOutcomes(files);
  const stopped = counts.deferred > 0 ? (merged ?? own).stopped : null;
  const allErrors = [
    ...errors,
    ...(merged?.errors ?? []),
    ...(repository.isPrivate ? [] : [`${publicWarning(repository)} Publish no draft release until then.`]),
    ...(backup && needsAttention(backup) ? [describeTrouble(backup)] : []),
  ];
  if (stopped && counts.deferred === files.length) {
    allErrors.push(`No file was read, because ${stopped}. Run the audit again, later or for longer.`);
  }
  // Anyone can read the runs of a public repository, and must not learn from one what is on a draft.
  const nameable = inventory.seen.filter(({ release }) => repository.isPrivate || !release.draft);
  return {
    format: reportFormat,
    ok: !catalog.problems.some(isError) && allErrors.length + counts.failed + counts.unreadable === 0,
    shard: shard ?? null,
    ...counts,
    stopped,
    ...staleness(files, earlier),
    errors: allErrors,
    warnings: [
      ...pendingWarnings(catalog),
      ...olderMasterWarnings(results),
      ...copyWarnings(copies ?? []),
      ...(backup && isAmiss(backup) && !needsAttention(backup) ? [describeTrouble(backup)] : []),
      ...(memory ? strayWarnings(nameable, catalog, memory) : []),
    ],
    problems: catalog.problems,
    issue_url: issueUrl,
    files,
    previous: results.filter(({ use }) => use === 'previous'),
    copies: copies ?? [],
    backup,
  };
}
