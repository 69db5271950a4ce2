// Reads, encodes, stores and commits many files at once, within the time, GitHub's limits and a runner's disk.
import { mkdir } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { extensionOf, type Stored } from '@label-vault/manifest';
import type { Ffmpeg } from '@label-vault/media';
import pLimit from 'p-limit';
import type { Adapters } from '../../adapters/connect.ts';
import type { Budget } from '../../stored-files/budget.ts';
import { make } from './make.ts';
import { readSource } from './read-source.ts';
import type { RecordKeeper } from './record-keeper.ts';
import { outcomeOf, type Outcome } from './result.ts';
import { removeTree } from './scratch.ts';
import type { CopyStore, MadeWork } from './store-copies.ts';
import type { Work } from './work.ts';

export interface Job {
  work: Work;
  /** The files on GitHub that have the source's bytes. */
  files: Stored[];
}

export interface PipelineParts {
  ffmpeg: Ffmpeg | undefined;
  budget: Budget;
  scratch: string;
  store: CopyStore;
  keeper: RecordKeeper;
}

/** One more master than this is on disk, being read ahead. On a runner that is three, of 2 GiB at most. */
const encodersAtOnce = Math.min(4, availableParallelism());
/** What is made is stored and committed once there is this much. A killed run loses two such batches at most. */
const batchLimits = { sources: 25, bytes: 512 * 1024 ** 2, milliseconds: 3 * 60_000 };
const writesPerSource = 3;
/** The repository's workflows share GitHub's hourly limits, and an upload must not have to wait for them. */
const leftForUploads = 150;
/** After this many files in a row have failed, the fault is taken to be GitHub's or this machine's. */
const failuresInARow = 12;

export class Pipeline {
  private readonly outcomes = new Map<Work, Outcome>();
  private readonly encoding = pLimit(encodersAtOnce);
  private batch: MadeWork[] = [];
  private batchStarted: number;
  private storing = Promise.resolve();
  private started = 0;
  private failures = 0;
  /** Why no further file is started. */
  private stopped?: string;
  /** A commit that failed, or a bug. It is thrown once the files under way have ended. */
  private fatal?: { error: unknown };
  private readonly adapters: Adapters;
  private readonly parts: PipelineParts;

  constructor(adapters: Adapters, parts: PipelineParts) {
    this.adapters = adapters;
    this.parts = parts;
    this.batchStarted = adapters.clock.now();
  }

  /** Jobs start in their order. */
  async run(jobs: Job[]): Promise<Map<Work, Outcome>> {
    const deferred: [Work, Outcome][] = [];
    await pLimit(encodersAtOnce + 1).map(jobs, async (job) => {
      if (this.fatal) return;
      const underWay = this.started - this.outcomes.size;
      this.stopped ??= this.parts.budget.spent(leftForUploads + writesPerSource * underWay);
      if (this.stopped) deferred.push([job.work, { status: 'deferred', reason: this.stopped }]);
      else await this.start(job).catch((error: unknown) => (this.fatal ??= { error }));
    });
    await this.flush();
    await this.storing;
    if (this.fatal) throw this.fatal.error;
    return new Map([...this.outcomes, ...deferred]);
  }

  private folderOf({ source }: Work): string {
    return join(this.parts.scratch, source.sha256);
  }

  private async start({ work, files }: Job): Promise<void> {
    const { adapters, parts } = this;
    this.started++;
    parts.budget.noteTry();
    const folder = this.folderOf(work);
    const path = `${folder}.${extensionOf(files[0]?.name ?? '') ?? 'bin'}`;
    try {
      await mkdir(folder);
      await readSource(adapters, files, path);
      const made = await this.encoding(() => make(parts.ffmpeg, work, { path, folder }));
      this.batch.push({ ...made, work });
    } catch (error) {
      this.note(work, outcomeOf(error));
      await removeTree(folder);
    } finally {
      await removeTree(path);
    }
    if (this.isBatchDue()) await this.flush();
  }

  private isBatchDue(): boolean {
    const bytes = this.batch.flatMap(({ files }) => files).reduce((sum, { size }) => sum + size, 0);
    return (
      this.batch.length >= batchLimits.sources ||
      bytes >= batchLimits.bytes ||
      this.adapters.clock.now() - this.batchStarted >= batchLimits.milliseconds
    );
  }

  /** Stores the batch while encoding goes on. It waits for the batch before, which bounds what is on disk. */
  private flush(): Promise<void> {
    const { batch, storing: before } = this;
    this.batch = [];
    this.batchStarted = this.adapters.clock.now();
    this.storing = before
      .then(() => this.storeAndCommit(batch))
      .catch((error: unknown) => void (this.fatal ??= { error }));
    return before;
  }

  private async storeAndCommit(batch: MadeWork[]): Promise<void> {
    const stored = await this.parts.store.store(batch);
    for (const [work, outcome] of stored) {
      this.note(work, outcome);
      await removeTree(this.folderOf(work));
    }
    await this.parts.keeper.keep(stored.flatMap(([, { record }]) => record ?? []));
  }

  private note(work: Work, outcome: Outcome): void {
    const { status, reason = '' } = outcome;
    this.outcomes.set(work, outcome);
    if (status === 'deferred') this.stopped ??= reason;
    if (status === 'prepared') this.failures = 0;
    if (status === 'failed' && ++this.failures >= failuresInARow) {
      this.stopped ??= `It was not started, because others had failed: ${reason}`;
    }
  }
}
