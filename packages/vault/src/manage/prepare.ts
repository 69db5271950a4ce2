// A run of prepare, with a sync after each of its commits, so that fans have the first copies while it goes on.
import type { Problem } from '@label-vault/manifest';
import type { Adapters } from '../adapters/connect.ts';
import type { PlatformAddress } from '../adapters/platform/platform.ts';
import type { Landed } from '../commit/land.ts';
import {
  countPrepared,
  describePrepared,
  preparedSections,
  type PrepareCounts,
} from '../operations/prepare/describe.ts';
import { prepare, type PrepareRequest } from '../operations/prepare/prepare.ts';
import type { PrepareResult } from '../operations/prepare/result.ts';
import type { Section } from '../text/page.ts';
import { longestWaitMs } from './back-up.ts';
import { syncAfter, type FollowUp } from './follow-up.ts';

export const prepareDefaults = { maxMinutes: 60, commitModes: ['auto', 'push', 'pull-request'] } as const;

export interface PrepareReport extends PrepareCounts, Omit<Landed, 'onDefaultBranch'> {
  ok: boolean;
  headline: string;
  sections: Section[];
  problems: Problem[];
  /** The result, for programs. */
  details: Omit<PrepareResult, 'problems'>;
}

function describeReach(landed: Landed, sync: FollowUp | undefined): string[] {
  if (!landed.changed) return [];
  if (landed.pullRequestUrl) return ['Fans get the copies once the pull request is merged.'];
  if (!landed.onDefaultBranch) return ['Fans get the copies once this branch is merged.'];
  if (!sync) return ['Fans get the copies with the next sync.'];
  return [
    sync.outcome === 'synced'
      ? 'The platform is synced.'
      : `Fans do not have the copies yet: run Sync. ${sync.message}`,
  ];
}

export async function prepareAndSync(
  adapters: Adapters,
  { platform, ...request }: Omit<PrepareRequest, 'onLanded'> & { platform?: PlatformAddress },
): Promise<PrepareReport> {
  adapters.retrier.longestWaitMs = longestWaitMs;
  const last: { landed: Landed; sync?: FollowUp } = { landed: { changed: false, onDefaultBranch: false } };
  const result = await prepare(adapters, {
    ...request,
    async onLanded(landed) {
      last.landed = landed;
      if (platform && landed.onDefaultBranch) last.sync = await syncAfter(adapters, landed, { platform });
    },
  });
  const { landed, sync } = last;
  // An earlier run may have been killed between its commit and its sync. What else may be wrong is for Sync to tell.
  if (platform && !landed.changed && !request.dryRun) await syncAfter(adapters, landed, { platform });

  const { problems, ...details } = result;
  const counts = countPrepared(result);
  const { changed, commit, pullRequestUrl } = landed;
  return {
    ok: counts.failed === 0 && (sync?.outcome ?? 'synced') === 'synced',
    ...counts,
    changed,
    commit,
    pullRequestUrl,
    headline: [describePrepared(result), ...describeReach(landed, sync)].join(' '),
    sections: [...preparedSections(result), ...(sync?.sections ?? [])],
    problems: [...problems, ...(sync?.problems ?? [])],
    details,
  };
}
