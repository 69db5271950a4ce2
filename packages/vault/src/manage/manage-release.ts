// Publish, take down and retire as a person runs them: the operation, the sync that follows, and one report.
import type { Adapters } from '../adapters/connect.ts';
import type { PlatformAddress } from '../adapters/platform/platform.ts';
import type { CommitOptions } from '../commit/branch.ts';
import { publish, type PublishRequest } from '../operations/access/publish.ts';
import type { AccessResult } from '../operations/access/result.ts';
import { takeDown, type TakeDownRequest } from '../operations/access/take-down.ts';
import { describeRetiredFile } from '../operations/retire/describe.ts';
import { retire, type RetireRequest, type RetireResult } from '../operations/retire/retire.ts';
import { askLinked } from '../operations/sync/links.ts';
import { counted } from '../text/wording.ts';
import { syncAfter, type FollowUp } from './follow-up.ts';
import { accessAdvice, accessHeadline, accessSections, listeningUrlOf, type ManageReport } from './report.ts';

export interface SyncOptions {
  /** Without it, the sync is left to the workflow that a push starts. */
  platform?: PlatformAddress | undefined;
  /** For the listening address. Default: the platform's. */
  apiUrl?: string | undefined;
}

function withFollowUp(report: ManageReport, followUp: FollowUp | undefined): ManageReport {
  return {
    ...report,
    ok: report.ok && (!followUp || followUp.outcome === 'synced'),
    sections: [...report.sections, ...(followUp?.sections ?? [])],
    advice: [...(followUp ? [followUp.message] : []), ...report.advice],
    problems: followUp?.problems ?? [],
    details: { ...report.details, sync: followUp?.outcome ?? 'none' },
  };
}

function addressOf(
  { platform, apiUrl = platform?.url }: SyncOptions,
  label?: string,
  release?: string,
): string | undefined {
  return apiUrl && label && release ? listeningUrlOf(apiUrl, label, release) : undefined;
}

async function reportAccess(
  adapters: Adapters,
  result: AccessResult,
  doing: 'publish' | 'take-down',
  request: SyncOptions & CommitOptions,
): Promise<ManageReport> {
  const { platform, commitMode } = request;
  const { changed, commit, pullRequestUrl, onDefaultBranch, label, written: _written, ...details } = result;
  const followUp =
    platform && onDefaultBranch
      ? await syncAfter(adapters, result, { platform, manifest: result.manifest })
      : undefined;
  // Someone who asked for a take-down and got a pull request may walk away believing that it is done.
  const isUnexpectedlyUp = doing === 'take-down' && pullRequestUrl !== undefined && commitMode === 'auto';
  // An id that was changed closes nothing: fans have the recording under its new one.
  const mayBeRenamed = result.held && Boolean(result.elsewhere?.length);
  const report = {
    ok: !isUnexpectedlyUp && !mayBeRenamed,
    headline: accessHeadline(result, doing, followUp),
    sections: accessSections(result),
    advice: accessAdvice(result, doing),
    problems: [],
    listeningUrl: addressOf(request, label, result.manifest),
    changed,
    commit,
    pullRequestUrl,
    details,
  };
  return withFollowUp(report, followUp);
}

export async function publishAndSync(
  adapters: Adapters,
  request: PublishRequest & SyncOptions,
): Promise<ManageReport> {
  return reportAccess(adapters, await publish(adapters, request), 'publish', request);
}

export async function takeDownAndSync(
  adapters: Adapters,
  request: TakeDownRequest & SyncOptions,
): Promise<ManageReport> {
  const linked = request.platform && (await askLinked(adapters, request.platform));
  return reportAccess(adapters, await takeDown(adapters, { ...request, linked }), 'take-down', request);
}

interface RetireOptions extends RetireRequest, SyncOptions {
  dryRun: boolean;
  /** How to give the consent that was missing, such as "add --yes". */
  howToConfirm: string;
}

function retireHeadline(
  { files, changed, commit, pullRequestUrl }: RetireResult,
  request: RetireOptions,
): string {
  const count = counted(files.length, 'file');
  if (files.length === 0) return `Nothing to do: ${request.target} has no file that is not retired already.`;
  if (request.dryRun) return `Dry run: ${count} would be retired. Nothing was written.`;
  if (pullRequestUrl) return `Merge the pull request to retire ${count}.`;
  if (!changed) return `Nothing was retired. To retire ${count}, ${request.howToConfirm}.`;
  return `Retired ${count} ${commit ? `in commit ${commit.slice(0, 7)}` : 'on this machine: commit and push that'}. Nothing is deleted until you run \`label-vault prune\`. To undo this, upload the file again.`;
}

export async function retireAndSync(adapters: Adapters, request: RetireOptions): Promise<ManageReport> {
  const { dryRun, platform } = request;
  const result = await retire(adapters, {
    ...request,
    confirm: async (files) => !dryRun && request.confirm(files),
  });
  const { files, changed, commit, pullRequestUrl, onDefaultBranch, label } = result;
  const meantWithdrawals = (manifest: string, asset: string): boolean =>
    files.some(
      (file) =>
        file.manifest === manifest &&
        file.asset === asset &&
        file.role === 'master' &&
        file.use !== 'previous',
    );
  const report = {
    ok: changed || dryRun || files.length === 0,
    headline: retireHeadline(result, request),
    sections: [{ title: 'Files', items: files.map(describeRetiredFile) }],
    advice: [],
    problems: [],
    listeningUrl: addressOf(request, label, files[0]?.manifest),
    changed,
    commit,
    pullRequestUrl,
    details: { files },
  };
  const followUp =
    platform && onDefaultBranch
      ? await syncAfter(adapters, result, { platform, meantWithdrawals })
      : undefined;
  return withFollowUp(report, followUp);
}
