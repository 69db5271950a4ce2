// Makes what fans play from the masters: listening copies, previews, small covers and lists of chunk hashes.
import { tmpdir } from 'node:os';
import { throwIfErrors } from '@label-vault/manifest';
import type { Ffmpeg } from '@label-vault/media';
import { filesOfPrepared } from '@label-vault/protocol';
import type { Adapters } from '../../adapters/connect.ts';
import type { RepositoryInfo } from '../../adapters/github/api.ts';
import { historyOf, openBranch, openDefaultBranch, type Branch } from '../../commit/branch.ts';
import { VaultError } from '../../errors.ts';
import { budgetUntil } from '../../stored-files/budget.ts';
import { usualLedger } from '../../stored-files/memory/ledger-branch.ts';
import { isKnownCorrupt } from '../../stored-files/memory/ledger.ts';
import { readPrepared, type PreparedRecords } from '../../stored-files/prepared/records.ts';
import { publicWarning } from '../../stored-files/public-repository.ts';
import { Pipeline, type Job } from './pipeline.ts';
import { covers, readProposals } from './proposed.ts';
import { BadSource } from './read-source.ts';
import { RecordKeeper, type KeepingOptions } from './record-keeper.ts';
import { outcomeOf, type Outcome, type PrepareResult } from './result.ts';
import { namedScope, wholeScope } from './scope.ts';
import { withScratch } from './scratch.ts';
import { sourcesOf, type Source } from './sources.ts';
import { CopyStore } from './store-copies.ts';
import { sumUp, type Outcomes } from './sum-up.ts';
import { uploadedManifest, type CommitRange } from './uploaded-manifest.ts';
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

/** Returns the jobs to run. What needs none, or can have none, gets its outcome. */
async function chooseJobs(
  adapters: Adapters,
  toDo: Work[],
  outcomes: Outcomes,
  mayDecode: boolean,
): Promise<Job[]> {
  if (toDo.length === 0) return [];
  const proposals = await readProposals(adapters);
  const ledger = await usualLedger(adapters);
  return toDo.flatMap((work) => {
    const proposal = proposals.find((one) => covers(one, work, mayDecode));
    const distinct = new Map(work.source.slots.map(({ stored }) => [stored.github_asset_id, stored]));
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

async function privateRepository({ api }: Adapters): Promise<RepositoryInfo> {
  const repository = await api.repository();
  if (!repository.isPrivate) throw new VaultError(`${publicWarning(repository)} Nothing was prepared.`);
  return repository;
}

/** It costs no API request. */
async function readBranch(
  adapters: Adapters,
  branch: Branch,
  { manifest, follows }: PrepareRequest,
): Promise<{ sources: Source[]; records: PreparedRecords }> {
  const { catalog } = branch.snapshot;
  if (!catalog.label) throwIfErrors(catalog.problems);
  const scope =
    manifest === undefined
      ? wholeScope(follows && (await uploadedManifest(adapters, follows)))
      : namedScope(catalog, manifest);
  return {
    sources: sourcesOf(branch.snapshot, scope, adapters.clock.now()),
    records: await readPrepared(adapters.git, await historyOf(adapters, branch)),
  };
}

async function prepareNow(adapters: Adapters, request: PrepareRequest): Promise<PrepareResult> {
  const { dryRun } = request;
  const isNamed = request.manifest !== undefined;
  const deadline = adapters.clock.now() + request.maxMinutes * 60_000;
  const repository = await privateRepository(adapters);
  const branch = await openBranch(adapters, repository, request);
  const { sources, records } = await readBranch(adapters, branch, request);
  const unusable = await unusableFiles(
    adapters,
    sources.flatMap(({ sha256 }) => records.get(sha256) ?? []),
  );
  const works = sources.map((source) =>
    workFor(source, records.get(source.sha256), { unusable, retries: isNamed }),
  );

  const outcomes: Outcomes = new Map();
  // A dry run may be followed by the install of ffmpeg.
  const mayDecode = dryRun || request.ffmpeg !== undefined;
  const jobs = await chooseJobs(adapters, works.filter(isToDo), outcomes, mayDecode);
  if (dryRun) {
    for (const { work } of jobs) outcomes.set(work, { status: 'pending' });
    return sumUp(branch.snapshot, works, outcomes, isNamed);
  }

  const keeper = new RecordKeeper(adapters, repository, records, request);
  for (const [work, outcome] of await runJobs(adapters, jobs, { keeper, records, deadline }, request)) {
    outcomes.set(work, outcome);
  }
  // A file that needs nothing made may still lose a preview that is no longer asked for.
  await keeper.keep(works.filter((work) => !isToDo(work)).map(({ kept }) => kept));
  await keeper.commit();
  return sumUp(branch.snapshot, works, outcomes, isNamed);
}

/** What git alone tells of the work, when GitHub's API takes no more requests. */
async function deferAll(
  adapters: Adapters,
  request: PrepareRequest,
  outcome: Outcome,
): Promise<PrepareResult> {
  adapters.log.warning(`The stored copies could not be checked. ${outcome.reason ?? ''}`);
  const branch = await openDefaultBranch(adapters, request);
  const { sources, records } = await readBranch(adapters, branch, request);
  const known = { unusable: new Set<number>(), retries: false };
  const works = sources.map((source) => workFor(source, records.get(source.sha256), known));
  const outcomes: Outcomes = new Map(works.filter(isToDo).map((work) => [work, outcome]));
  return sumUp(branch.snapshot, works, outcomes, request.manifest !== undefined);
}

export async function prepare(adapters: Adapters, request: PrepareRequest): Promise<PrepareResult> {
  try {
    return await prepareNow(adapters, request);
  } catch (error) {
    const outcome = outcomeOf(error);
    if (outcome.status !== 'deferred') throw error;
    return deferAll(adapters, request, outcome);
  }
}
