// Where audits keep what they find: the ledger, the issue and the platform.
import type { StoredSlot } from '@label-vault/manifest';
import type { Adapters } from '../../adapters/connect.ts';
import { reasonOf } from '../../errors.ts';
import { isFailure } from '../../stored-files/soundness.ts';
import type { Identity } from '../../adapters/git/git.ts';
import type { RepositoryInfo } from '../../adapters/github/api.ts';
import { Platform, type PlatformAddress } from '../../adapters/platform/platform.ts';
import { findOpenIssue, issuesAreOff, keepIssue, packedFindingsOf } from './issue.ts';
import { openLedger, saveLedger } from './ledger-branch.ts';
import { withResults, type Ledger } from './ledger.ts';
import { unpackFindings } from './packed-findings.ts';
import { identityOf, type FileResult } from './report.ts';

export interface RecordOptions {
  /** Empty for none. */
  ledgerBranch: string;
  openIssue: boolean;
  platform?: PlatformAddress;
  author: Identity;
}

export interface RecordKeeper {
  earlier: Ledger;
  /** False for a ledger that this run cannot write: it would send every run to the same oldest files. */
  canKeepAges(): Promise<boolean>;
  /** Returns the issue's address while it is open. Trouble with any of the three is a warning. */
  write(files: FileResult[], complete: boolean): Promise<string | null>;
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
    adapters.log.warning(`The results did not reach the platform. ${reasonOf(error)}`);
  }
}

export async function openRecordKeeper(
  adapters: Adapters,
  repository: RepositoryInfo,
  slots: StoredSlot[],
  options: RecordOptions,
): Promise<RecordKeeper> {
  const { ledgerBranch, openIssue, platform, author } = options;
  const [branch, found] = await Promise.all([
    ledgerBranch === '' ? undefined : openLedger(adapters, ledgerBranch),
    openIssue && repository.hasIssues ? findOpenIssue(adapters) : ('unknown' as const),
  ]);
  const issue = found === 'unknown' ? undefined : found;
  const { ledger: earlier, unseen } = unpackFindings(
    packedFindingsOf(issue),
    branch?.ledger ?? new Map<never, never>(),
    slots.map(identityOf),
  );

  return {
    earlier,
    canKeepAges: async () => !branch?.tip || adapters.origin.mayPush(branch.tip, branch.name),
    async write(files, complete) {
      const current = {
        files,
        ledger: withResults(earlier, files, complete),
        complete,
        unseen: complete ? '' : unseen,
        hasLedger: Boolean(branch?.tip),
      };
      const issueUrl = found === 'unknown' ? null : await keepIssue(adapters, issue, current);
      if (openIssue && !repository.hasIssues && files.some(({ outcome }) => isFailure(outcome))) {
        adapters.log.notice(issuesAreOff);
      }
      if (branch) {
        await saveLedger(adapters, branch, (present) => withResults(present, files, complete), author);
      }
      if (platform) await reportToPlatform(adapters, platform, repository.id, files);
      return issueUrl;
    },
  };
}
