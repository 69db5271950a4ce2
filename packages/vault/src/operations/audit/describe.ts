// An audit's report in words that the summary, the issue and the CLI share.
import type { Section } from '../../text/page.ts';
import { counted, spanInWords } from '../../text/wording.ts';
import { failures, isFailure, type Failure } from '../../stored-files/soundness.ts';
import type { AuditReport, FileResult } from './report.ts';

const remedies: Record<Failure, string> = {
  corrupt:
    'Run `label-vault restore FOLDER` on your export, or on any folder that has the original. It is found by its hash, whatever its name.',
  missing:
    'If its release has become a draft, publish it. Otherwise run `label-vault restore FOLDER` on your export, or upload the original again.',
  replaced:
    'Run `label-vault restore FOLDER`. It relinks the new file if the bytes are the same, and otherwise brings the original back. If the new file is meant, upload it.',
  unpublished: 'Open the release on GitHub and press "Publish release". Until then fans cannot play it.',
};

export const nameOfResult = ({ manifest, asset, role }: FileResult): string =>
  `${manifest}/${asset}${role === 'preview' ? ' (preview)' : ''}`;

export function remediesFor(files: FileResult[]): string[] {
  return failures
    .filter((failure) => files.some(({ outcome }) => outcome === failure))
    .map((failure) => `${failure}: ${remedies[failure]}`);
}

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
      : 'There is nothing to check yet: no file has been uploaded.';
  }
  const counts = `${verified} verified, ${deferred} deferred, ${failed} failed, ${unreadable} unreadable`;
  return `The audit ${ok ? 'passed' : 'failed'}: ${counts}.${deferred > 0 ? describeDeferred(report, now) : ''}`;
}

function describeResult(file: FileResult): string {
  const { title, outcome, reason = '', expected, actual, path } = file;
  const hashes = isFailure(outcome) ? ` Expected ${expected}, found ${actual ?? 'nothing to hash'}.` : '';
  return `“${title}” (${nameOfResult(file)} in ${path}) is ${outcome}. ${reason}${hashes}`;
}

export function auditSections({ files, errors, warnings }: AuditReport): Section[] {
  return [
    { title: 'Errors', items: errors },
    { title: 'What to do', items: remediesFor(files) },
    { title: 'Failed', items: files.filter(({ outcome }) => isFailure(outcome)).map(describeResult) },
    {
      title: 'Could not be checked',
      items: files.filter(({ outcome }) => outcome === 'unreadable').map(describeResult),
    },
    { title: 'Warnings', items: warnings },
  ];
}
