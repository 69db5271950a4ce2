// Where audits keep what they find: the ledger, the issue and the platform.
import type { Adapters } from '../../adapters/connect.ts';
import { reasonOf } from '../../errors.ts';
import { isFailure } from '../../stored-files/soundness.ts';
import type { Identity } from '../../adapters/git/git.ts';
import type { RepositoryInfo } from '../../adapters/github/api.ts';
import { Platform, type PlatformAddress } from '../../adapters/platform/platform.ts';
import { findingsOfClosedIssue, findOpenIssue, issuesAreOff, keepIssue, packedFindingsOf } from './issue.ts';
import { openLedger, saveLedger, type Ledgers } from '../../stored-files/memory/ledger-branch.ts';
import type { Ledger } from '../../stored-files/memory/ledger.ts';
import { withResults } from './ledger-updates.ts';
import { unpackFindings } from './packed-findings.ts';
import type { BackupStatus, FileIdentity, FileResult } from './report.ts';

export interface RecordOptions {
  /** Empty for none. */
  ledgerBranch: string;
  openIssue: boolean;
  platform?: PlatformAddress;
  author: Identity;
}

export interface RecordKeeper {
  /** As its branch has it. */
  ledger: Ledger;
  copies: Ledger;
  /** The ledger, with the findings about `files` that only the issue has. */
  earlierFindings(files: FileIdentity[]): Ledger;
  /** False for a ledger that this run cannot write: it would send every run to the same oldest files. */
  canKeepAges(): Promise<boolean>;
  /** Returns the issue's address while it is open. Trouble with any of the three is a warning. */
  write(found: Findings, complete: boolean, backup: BackupStatus): Promise<string | null>;
}

interface Findings {
  results: FileResult[];
  /** Undefined if they could not be checked. */
  copies: FileResult[] | undefined;
}

/**
 * The platform blocks a file by its id and hash, so a copy's result never blocks its master. It advances a file
 * by the hash alone, so a copy that has a master's bytes must not vouch for it.
 */
function copiesForPlatform({ results, copies = [] }: Findings): FileResult[] {
  const masters = new Set(results.map(({ expected }) => expected));
  return copies.filter(
    ({ outcome, expected }) => outcome === 'corrupt' || (outcome === 'ok' && !masters.has(expected)),
  );
}

async function reportToPlatform(
  adapters: Adapters,
  address: PlatformAddress,
  repositoryId: number,
  files: FileResult[],
): Promise<void> {
  const results = files
    .filter(({ use, outcome }) => use === 'current' && outcome !== 'present')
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
  options: RecordOptions,
): Promise<RecordKeeper> {
  const { ledgerBranch, openIssue, platform, author } = options;
  const [branch, found] = await Promise.all([
    ledgerBranch === '' ? undefined : openLedger(adapters, ledgerBranch),
    openIssue && repository.hasIssues ? findOpenIssue(adapters) : ('unknown' as const),
  ]);
  const issue = found === 'unknown' ? undefined : found;
  const ledger = branch?.ledger ?? new Map<never, never>();
  // With the ledger gone, closing the issue must not make the audit forget.
  const packed = !found && !branch?.tip ? await findingsOfClosedIssue(adapters) : packedFindingsOf(issue);

  return {
    ledger,
    copies: branch?.copies ?? new Map<never, never>(),
    earlierFindings: (files) => unpackFindings(packed, ledger, files).ledger,
    canKeepAges: async () => !branch?.tip || adapters.origin.mayPush(branch.tip, branch.name),
    async write(findings, complete, backup) {
      const { results, copies } = findings;
      const { ledger: earlier, unseen } = unpackFindings(packed, ledger, results);
      const files = results.filter(({ use }) => use !== 'previous');
      const current = {
        files,
        ledger: withResults(earlier, results, complete),
        complete,
        unseen: complete ? '' : unseen,
        hasLedger: Boolean(branch?.tip),
        isPublic: !repository.isPrivate,
        backup,
      };
      const issueUrl = found === 'unknown' ? null : await keepIssue(adapters, issue, current);
      if (openIssue && !repository.hasIssues && files.some(({ outcome }) => isFailure(outcome))) {
        adapters.log.notice(issuesAreOff);
      }
      // If another audit has written meanwhile, its rows are newer than the issue, and none of them is dropped.
      const update = (present: Ledgers): Ledgers => ({
        ledger: present === branch ? current.ledger : withResults(present.ledger, results, false),
        copies: copies ? withResults(present.copies, copies, complete && present === branch) : present.copies,
      });
      // A quick audit of a sound vault learns nothing that the manifests do not say, so it starts no ledger.
      const hasNews = [...results, ...(copies ?? [])].some(
        ({ use, outcome }) => use === 'former' || outcome !== 'present',
      );
      if (branch && (branch.tip ?? hasNews)) await saveLedger(adapters, branch, update, author);
      if (platform) {
        await reportToPlatform(adapters, platform, repository.id, [...files, ...copiesForPlatform(findings)]);
      }
      return issueUrl;
    },
  };
}
