// Commits records as they are made, so that a run which is killed loses little.
import { differs } from '@label-vault/protocol';
import type { Adapters } from '../../adapters/connect.ts';
import type { RepositoryInfo } from '../../adapters/github/api.ts';
import { openBranch, type CommitOptions } from '../../commit/branch.ts';
import { land, type Landed } from '../../commit/land.ts';
import {
  preparedFile,
  preparedPath,
  type PreparedRecord,
  type PreparedRecords,
} from '../../stored-files/prepared/records.ts';
import { counted } from '../../text/wording.ts';

/** The first word of each commit's subject. */
export const commitVerb = 'Prepare';

export interface KeepingOptions extends CommitOptions {
  /** Told of each commit, as the run goes. */
  onLanded: (landed: Landed) => Promise<void>;
}

export class RecordKeeper {
  private readonly waiting: PreparedRecord[] = [];
  /** Each commit would then be a pull request of its own for someone to merge. */
  private proposes: boolean;
  private readonly adapters: Adapters;
  private readonly repository: RepositoryInfo;
  private readonly committed: PreparedRecords;
  private readonly options: KeepingOptions;

  constructor(
    adapters: Adapters,
    repository: RepositoryInfo,
    committed: PreparedRecords,
    options: KeepingOptions,
  ) {
    this.adapters = adapters;
    this.repository = repository;
    this.committed = committed;
    this.options = options;
    this.proposes = options.commitMode === 'pull-request';
  }

  /** Their files must be on a published release. */
  async keep(records: PreparedRecord[]): Promise<void> {
    this.waiting.push(...records.filter((record) => differs(record, this.committed.get(record.sha256))));
    if (!this.proposes) await this.commit();
  }

  async commit(): Promise<void> {
    const records = this.waiting.splice(0);
    if (records.length === 0) return;
    const { adapters, repository, options } = this;
    const landed = await land(adapters, await openBranch(adapters, repository, options), {
      message: `${commitVerb} ${counted(records.length, 'file')} for fans`,
      // As rewrites, whose content names a pull request's branch: one record can be proposed again with a new cut.
      rewrites: new Map(records.map((record) => [preparedPath(record.sha256), () => preparedFile(record)])),
    });
    this.proposes ||= landed.pullRequestUrl !== undefined;
    await options.onLanded(landed);
  }
}
