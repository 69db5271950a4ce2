// The sync that follows a publish, a take-down or a retirement, and what has then reached fans.
import type { Problem } from '@label-vault/manifest';
import type { Adapters } from '../adapters/connect.ts';
import type { PlatformAddress } from '../adapters/platform/platform.ts';
import type { Landed } from '../commit/land.ts';
import { explainError, toVaultError } from '../errors.ts';
import { applySync } from '../operations/sync/apply.ts';
import { describeChange, describeSync } from '../operations/sync/describe.ts';
import type { MeantWithdrawals } from '../operations/sync/plan.ts';
import { SyncRefused } from '../operations/sync/refusal.ts';
import { describeJoining } from '../operations/sync/team.ts';
import type { Section } from '../text/page.ts';

export interface FollowUp {
  /** `restricted`: the sync was refused, and the platform has only what narrows access. */
  outcome: 'synced' | 'restricted' | 'failed';
  message: string;
  sections: Section[];
  problems: Problem[];
}

export interface FollowUpRequest {
  platform: PlatformAddress;
  /** The release whose changes the caller tells of itself. */
  manifest?: string;
  meantWithdrawals?: MeantWithdrawals;
}

/** A failure is returned, not thrown: the commit has been made, and must be told of. */
export async function syncAfter(
  adapters: Adapters,
  { commit }: Landed,
  { platform, manifest, meantWithdrawals }: FollowUpRequest,
): Promise<FollowUp> {
  try {
    const plan = await applySync(adapters, {
      platform,
      meantWithdrawals,
      allowMassWithdrawal: false,
      dryRun: false,
    });
    if (commit && plan.commit && !(await adapters.git.isAncestor(commit, plan.commit))) {
      const message =
        "The platform follows another branch than the one that has this commit. Merge it into that branch, or ask the platform's operator.";
      return { outcome: 'failed', message, sections: [], problems: [] };
    }
    const others = plan.changes.filter((change) => change.manifest !== manifest && change.widens);
    const sections = [
      {
        title: 'The same sync also opened, as earlier edits asked',
        items: [...describeJoining(plan.team), ...others.map(describeChange)],
      },
    ];
    return { outcome: 'synced', message: describeSync(plan), sections, problems: plan.warnings };
  } catch (error) {
    const { message, sections = [], problems = [] } = explainError(toVaultError(error));
    return { outcome: error instanceof SyncRefused ? 'restricted' : 'failed', message, sections, problems };
  }
}
