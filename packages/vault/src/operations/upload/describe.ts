// An upload's result in words that an action's summary and the CLI share.
import { counted } from '../../text/wording.ts';
import type { UploadedFile, UploadResult } from './result.ts';

const statuses: Record<UploadedFile['status'], string> = {
  uploaded: 'uploaded',
  adopted: 'taken from the release',
  reused: 'was on the release already',
  unchanged: 'unchanged',
  planned: 'would be stored',
  held: 'stored on a draft, until the other files have arrived',
  failed: 'failed',
};

const restorations = { repaired: 'it repairs a missing or damaged file', relinked: 'its entry has it again' };

export function describeUploadedFile({ status, reason, restores }: UploadedFile): string {
  const detail = reason ?? (restores && restorations[restores]);
  return detail ? `${statuses[status]}: ${detail}` : statuses[status];
}

export function describeUpload({
  ok,
  assets,
  path,
  changed,
  commit,
  pullRequestUrl,
  deleted,
}: UploadResult): string {
  const count = (...wanted: UploadedFile['status'][]): number =>
    assets.filter(({ status }) => wanted.includes(status)).length;
  if (count('planned') > 0) {
    return `Dry run: ${counted(count('planned'), 'file')} would be stored. Nothing was written.`;
  }
  const stored = `${counted(count('uploaded', 'adopted', 'reused'), 'file')} stored`;
  let recorded = `${stored}, and written to ${path} without a commit.`;
  if (commit) recorded = `${stored}, and recorded in ${path} by commit ${commit.slice(0, 7)}.`;
  if (pullRequestUrl) recorded = `${stored}. Merge the pull request to record them in ${path}.`;
  const sentences: string[] = [];
  if (!ok) {
    sentences.push(
      `${counted(count('failed'), 'file')} failed. Run again: what has arrived is not sent twice.`,
    );
  }
  if (changed) sentences.push(recorded);
  else if (ok) {
    sentences.push(
      `Nothing to do: ${assets.length > 0 ? `${path} has these files already` : 'there are no new files'}.`,
    );
  }
  if (deleted.length > 0) sentences.push(`Deleted ${counted(deleted.length, 'replaced file')}.`);
  return sentences.join(' ');
}
