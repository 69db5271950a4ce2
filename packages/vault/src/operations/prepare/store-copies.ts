// Puts what was made on the releases of copies.
import type { Stored } from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import type { Budget } from '../../stored-files/budget.ts';
import { lastCopiesTag } from '../../stored-files/prepared/names.ts';
import type { Outgoing } from '../../stored-files/send-file.ts';
import { storeFiles, type Placements } from '../../stored-files/store-files.ts';
import type { Made, MadeFile } from './make.ts';
import { outcomeOf, type Outcome } from './result.ts';
import type { Work } from './work.ts';

export type MadeWork = Made & { work: Work };

const title = 'Listening copies, which label-vault makes by itself';

/** What has been encoded is sent, however late. A budget only turns a rate limit into a deferral. */
const neverSpent: Budget = { spent: () => undefined, noteTry: () => undefined };

function outgoingOf({ work, files }: MadeWork): Outgoing[] {
  return files.flatMap((file) => {
    const earlier = work.earlier.get(file.sha256);
    return earlier?.isBad === false ? [] : { ...file, newerThan: earlier?.stored.github_asset_id };
  });
}

function outcomeAfter(made: MadeWork, placements: Placements): Outcome {
  const own = outgoingOf(made).map(({ name }) => placements.get(name));
  const failure = own.find((placement) => placement?.status === 'failed');
  if (failure) return { status: failure.kind === 'deferred' ? 'deferred' : 'failed', reason: failure.reason };
  if (own.some((placement) => placement?.status === 'held')) {
    return {
      status: 'deferred',
      reason: 'Its copy is on a draft, which waits for a file that could not be sent.',
    };
  }
  const record = made.record(({ name, sha256, size }: MadeFile): Stored => {
    const placement = placements.get(name);
    const stored =
      placement && placement.status !== 'failed'
        ? {
            sha256,
            size,
            github_asset_id: placement.file.id,
            release_tag: placement.tag,
            name: placement.file.name,
          }
        : made.work.earlier.get(sha256)?.stored;
    if (!stored) throw new Error(`${name} was neither sent nor kept.`);
    return stored;
  });
  return { status: 'prepared', record };
}

export class CopyStore {
  private readonly adapters: Adapters;
  /** The tags that are known to be in use. Starting at the last saves a walk through the full ones. */
  private readonly tags: string[];
  private hasListed = false;

  constructor(adapters: Adapters, recordedTags: string[]) {
    this.adapters = adapters;
    this.tags = [lastCopiesTag(recordedTags)];
  }

  /** A failure is returned as the outcome of each file that it touches. */
  async store(batch: MadeWork[]): Promise<[Work, Outcome][]> {
    try {
      const placements = await this.send(batch.flatMap(outgoingOf));
      return batch.map((made) => [made.work, outcomeAfter(made, placements)]);
    } catch (error) {
      return batch.map(({ work }) => [work, outcomeOf(error)]);
    }
  }

  private async send(files: Outgoing[]): Promise<Placements> {
    const { adapters, tags } = this;
    if (files.length > 0 && !this.hasListed) {
      // No record names the releases of a run that was killed, or whose pull request is open.
      tags.push(...(await adapters.releases.list(1)).map(({ tag }) => tag));
      this.hasListed = true;
    }
    const placements = await storeFiles(adapters, {
      tag: lastCopiesTag(tags),
      title,
      files,
      budget: neverSpent,
    });
    tags.push(...[...placements.values()].flatMap((one) => (one.status === 'failed' ? [] : one.tag)));
    return placements;
  }
}
