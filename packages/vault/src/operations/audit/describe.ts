// An audit's report in words that the summary, the issue and the CLI share.
import type { Section } from '../../text/page.ts';
import { counted, spanInWords } from '../../text/wording.ts';
import { nameOfMaster } from '../../stored-files/master-file.ts';
import { failures, isFailure, type Failure } from '../../stored-files/soundness.ts';
import { needsAttention } from './backup-status.ts';
import { backupRemedies, describeCopy, repairAdvice } from './describe-backup.ts';
import { countOutcomes, type AuditReport, type BackupStatus, type FileResult } from './report.ts';

const dropIt =
  'Under Releases, edit the release that is named below, drop your original on it under any name, and save. ' +
  'If that release is gone or takes no files, draft a new one with a tag such as ALBUM-v2. ' +
  'Then under Actions run Upload with that tag, and then Audit.';
const restoreIt =
  'In a terminal instead, run `label-vault restore FOLDER` on your export, or on any folder that has the original.';

const remedies: Record<Failure, string> = {
  corrupt: `${dropIt} ${restoreIt}`,
  missing: `If its release has become a draft, publish it. If not, repair it. ${dropIt} ${restoreIt}`,
  replaced: `If the new file is your original, run Upload under Actions with the release's tag, which links it, and then Audit. If not, repair it. ${dropIt} ${restoreIt}`,
  unpublished: 'Open the release on GitHub and press "Publish release". Until then fans cannot play it.',
};

const formerRemedy =
  'no longer in the catalogue: If its entry was removed by mistake, put the entry back, and repair it as above. ' +
  'If you no longer want it, retire its expected hash, with the workflow "Manage release" or `label-vault retire HASH`.';

export function remediesFor(files: FileResult[], backup: BackupStatus | null): string[] {
  const failed = files.filter(({ outcome }) => isFailure(outcome));
  return [
    ...(backup ? repairAdvice(failed, backup) : []),
    ...failures
      .filter((failure) => failed.some(({ outcome }) => outcome === failure))
      .map((failure) => `${failure}: ${remedies[failure]}`),
    ...(failed.some(({ use }) => use === 'former') ? [formerRemedy] : []),
  ];
}

export const manifestOfResult = ({ use, path }: FileResult): string =>
  use === 'former' ? 'no longer in the catalogue' : path;

function describeDeferred({ deferred, stopped, never_verified, stalest }: AuditReport, now: number): string {
  const age = stalest && `the stalest check is ${spanInWords(Math.max(0, now - Date.parse(stalest)))} old`;
  const ages = [never_verified > 0 && `${never_verified} never read`, age].filter(Boolean).join('; ');
  return ` ${counted(deferred, 'file was', 'files were')} not read${stopped ? `, because ${stopped}` : ''} (${ages}).`;
}

export function describeAudit(report: AuditReport, now = Date.now()): string {
  const { ok, files, verified, deferred, failed, unreadable, shard } = report;
  if (ok && files.length === 0) {
    return shard
      ? 'This shard has no files to check.'
      : 'There is nothing to check yet: no manifest names a file.';
  }
  const counts = `${verified} verified, ${deferred} deferred, ${failed} failed, ${unreadable} unreadable`;
  return `The audit ${ok ? 'passed' : 'failed'}: ${counts}.${deferred > 0 ? describeDeferred(report, now) : ''}`;
}

function describeResult(file: FileResult): string {
  const { title, outcome, reason = '', expected, actual, release_tag, use, path } = file;
  const hashes = isFailure(outcome) ? ` Expected ${expected}, found ${actual ?? 'nothing to hash'}.` : '';
  return `“${title}” (${nameOfMaster(file)}${use === 'former' ? `, ${manifestOfResult(file)}` : ` in ${path}`}, release ${release_tag}) is ${outcome}. ${reason}${hashes}`;
}

function describeCopies(copies: FileResult[]): string[] {
  if (copies.length === 0) return [];
  const { verified, deferred, failed, unreadable } = countOutcomes(copies);
  return [
    `${verified} verified, ${deferred} deferred, ${failed} to be made again, ${unreadable} unreadable.`,
  ];
}

export function auditSections(
  { files, copies, errors, warnings, backup }: AuditReport,
  now = Date.now(),
): Section[] {
  const forBackup = backup && needsAttention(backup) ? backupRemedies(backup) : [];
  return [
    { title: 'Errors', items: errors },
    { title: 'What to do', items: [...remediesFor(files, backup), ...forBackup] },
    { title: 'Failed', items: files.filter(({ outcome }) => isFailure(outcome)).map(describeResult) },
    {
      title: 'Could not be checked',
      items: files.filter(({ outcome }) => outcome === 'unreadable').map(describeResult),
    },
    { title: 'Warnings', items: warnings },
    { title: 'Listening copies', items: describeCopies(copies) },
    { title: 'Off-site copy', items: backup ? describeCopy(backup, now) : [] },
  ];
}
