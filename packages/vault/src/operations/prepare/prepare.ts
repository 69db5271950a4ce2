// Makes what fans play from the masters: listening copies, previews, small covers and lists of chunk hashes.
import { tmpdir } from 'node:os';
import { nameOfSlot, throwIfErrors, type StoredSlot } from '@label-vault/manifest';
import type { Ffmpeg } from '@label-vault/media';
import { differs, filesOfPrepared } from '@label-vault/protocol';
import type { Adapters } from '../../adapters/connect.ts';
import type { RepositoryInfo } from '../../adapters/github/api.ts';
import type { Snapshot } from '../../adapters/git/snapshot.ts';
import { historyOf, openBranch } from '../../commit/branch.ts';
import { VaultError } from '../../errors.ts';
import { budgetUntil } from '../../stored-files/budget.ts';
import { usualLedger } from '../../stored-files/memory/ledger-branch.ts';
import { isKnownCorrupt } from '../../stored-files/memory/ledger.ts';
import { readPrepared, type PreparedRecords } from '../../stored-files/prepared/records.ts';
import { publicWarning } from '../../stored-files/public-repository.ts';
import { Pipeline, type Job } from './pipeline.ts';
import { readProposals } from './proposed.ts';
import { BadSource } from './read-source.ts';
import { RecordKeeper, type KeepingOptions } from './record-keeper.ts';
import { outcomeOf, type Outcome, type PrepareResult } from './result.ts';
import { namedScope, wholeScope } from './scope.ts';
import { withScratch } from './scratch.ts';
import { reachesFans, sourcesOf } from './sources.ts';
import { CopyStore } from './store-copies.ts';
import { uploadedManifest, type CommitRange } from './uploaded-manifest.ts';
import { problemsOf, unreadManifests } from './warnings.ts';
import { isToDo, unusableFiles, workFor, type Work } from './work.ts';

export interface PrepareRequest extends KeepingOptions {
  commitMode: 'auto' | 'push' | 'pull-request';
  /** Undefined where it is not installed. */
  ffmpeg: Ffmpeg | undefined;
  /** Only this one, with its label_only entries and with files that could not be decoded before. */
  manifest?: string;
  /** The commits that started the run. The release that they uploaded is prepared whole. */
  follows?: CommitRange;
  maxMinutes: number;
  dryRun: boolean;
  /** Where masters are decoded. Default: the system's temporary folder. */
  temporaryFolder?: string;
}

type Outcomes = Map<Work, Outcome>;

/** Returns the jobs to run. What needs none, or can have none, gets its outcome. */
async function chooseJobs(adapters: Adapters, toDo: Work[], outcomes: Outcomes): Promise<Job[]> {
  if (toDo.length === 0) return [];
  const proposals = await readProposals(adapters);
  const ledger = await usualLedger(adapters);
  return toDo.flatMap((work) => {
    const { source, earlier } = work;
    const unusable = new Set(
      [...earlier.values()].flatMap(({ stored, isBad }) => (isBad ? stored.github_asset_id : [])),
    );
    const proposal = proposals.find(({ records }) => {
      const record = records.get(source.sha256);
      return differs(record, work.kept) && !isToDo(workFor(source, record, { unusable, retries: false }));
    });
    const distinct = new Map(source.slots.map(({ stored }) => [stored.github_asset_id, stored]));
    const files = [...distinct.values()].filter((stored) => !isKnownCorrupt(ledger, stored));
    if (proposal) outcomes.set(work, { status: 'proposed', reason: `Merge ${proposal.url}` });
    else if (files.length === 0) outcomes.set(work, outcomeOf(new BadSource('corrupt')));
    return outcomes.has(work) ? [] : { work, files };
  });
}

async function runJobs(
  adapters: Adapters,
  jobs: Job[],
  { keeper, records, deadline }: { keeper: RecordKeeper; records: PreparedRecords; deadline: number },
  { ffmpeg, temporaryFolder = tmpdir() }: PrepareRequest,
): Promise<Outcomes> {
  const tags = [...records.values()].flatMap(filesOfPrepared).map(({ release_tag }) => release_tag);
  const parts = {
    ffmpeg,
    keeper,
    budget: budgetUntil(adapters, deadline),
    store: new CopyStore(adapters, tags),
  };
  const possible = jobs.filter(({ work }) => ffmpeg !== undefined || work.needsList);
  const done = await withScratch(temporaryFolder, (scratch) =>
    new Pipeline(adapters, { ...parts, scratch }).run(possible),
  );
  return new Map(
    jobs.map(({ work }): [Work, Outcome] => {
      const outcome = done.get(work) ?? { status: 'prepared' };
      if (outcome.status !== 'prepared' || !work.needsFfmpeg) return [work, outcome];
      if (!ffmpeg) return [work, { ...outcome, status: 'needs-ffmpeg' }];
      const reason = outcome.record?.undecodable;
      return [work, reason === undefined ? outcome : { ...outcome, status: 'undecodable', reason }];
    }),
  );
}

function resultOf(snapshot: Snapshot, works: Work[], outcomes: Outcomes, isNamed: boolean): PrepareResult {
  const isForFans = reachesFans(snapshot);
  const needsCopy = (slot: StoredSlot): boolean =>
    slot.role === 'master' &&
    slot.asset.playback === 'copy' &&
    slot.asset.download === 'stream_only' &&
    isForFans(slot);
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
    result.needs_ffmpeg ||= work.needsFfmpeg && ['pending', 'deferred', 'needs-ffmpeg'].includes(status);
  }
  return result;
}

async function privateRepository({ api }: Adapters): Promise<RepositoryInfo> {
  const repository = await api.repository();
  if (!repository.isPrivate) throw new VaultError(`${publicWarning(repository)} Nothing was prepared.`);
  return repository;
}

export async function prepare(adapters: Adapters, request: PrepareRequest): Promise<PrepareResult> {
  const { clock, git } = adapters;
  const { manifest, follows, dryRun } = request;
  const deadline = clock.now() + request.maxMinutes * 60_000;
  const repository = await privateRepository(adapters);
  const branch = await openBranch(adapters, repository, request);
  const { snapshot } = branch;
  const { catalog } = snapshot;
  if (!catalog.label) throwIfErrors(catalog.problems);

  const isNamed = manifest !== undefined;
  const scope = isNamed
    ? namedScope(catalog, manifest)
    : wholeScope(follows && (await uploadedManifest(adapters, follows)));
  const sources = sourcesOf(snapshot, scope, clock.now());
  const records = await readPrepared(git, await historyOf(adapters, branch));
  const unusable = await unusableFiles(
    adapters,
    sources.flatMap(({ sha256 }) => records.get(sha256) ?? []),
  );
  const works = sources.map((source) =>
    workFor(source, records.get(source.sha256), { unusable, retries: isNamed }),
  );

  const outcomes: Outcomes = new Map();
  const jobs = await chooseJobs(adapters, works.filter(isToDo), outcomes);
  if (dryRun) {
    for (const { work } of jobs) outcomes.set(work, { status: 'pending' });
    return resultOf(snapshot, works, outcomes, isNamed);
  }

  const keeper = new RecordKeeper(adapters, repository, records, request);
  for (const [work, outcome] of await runJobs(adapters, jobs, { keeper, records, deadline }, request)) {
    outcomes.set(work, outcome);
  }
  // A file that needs nothing made may still lose a preview that is no longer asked for.
  await keeper.keep(works.filter((work) => !isToDo(work)).map(({ kept }) => kept));
  await keeper.commit();
  return resultOf(snapshot, works, outcomes, isNamed);
}
