import { join } from 'node:path';
import { counted } from '../../text/wording.ts';
import type { LeftMaster, RestoredFile, RestoreResult } from './result.ts';

const statuses: Record<RestoredFile['status'], string> = {
  restored: 'restored.',
  relinked: 'relinked to the same bytes on GitHub.',
  planned: 'would be repaired.',
  'no-copy': 'not repaired, because no file in the folder has its hash.',
  failed: 'not repaired.',
};

function describeFile({ asset, previous, former, found, status, reason = '' }: RestoredFile): string {
  const name = former
    ? `A master that ${asset} once had`
    : `${asset}${previous ? ', a previous version,' : ''}`;
  return `${name} was ${found === 'ok' ? 'in no manifest' : found}: ${statuses[status]} ${reason}`.trim();
}

function describeLeft({ path, why }: LeftMaster, folder: string): string {
  if (why === 'retired') return `data/${path} was retired, so it is left in the export.`;
  const remedy =
    why === 'unread'
      ? 'Its manifest has errors. Mend that, and run this again.'
      : `This vault does not know it. To add it, run: label-vault upload "${join(folder, 'data', path)}" --manifest ID --add-missing`;
  return `error: data/${path} was not restored. ${remedy}`;
}

export function describeRestore(result: RestoreResult, folder: string): string[] {
  const { files, verified, unread, commit, left, rebuilt, changed } = result;
  const repaired = files.filter(({ status }) => status === 'restored' || status === 'relinked').length;
  const unrepaired = files.length - repaired + left.filter(({ why }) => why !== 'retired').length;
  const lines = [
    ...files.map(describeFile),
    ...left.map((master) => describeLeft(master, folder)),
    ...result.not_restored.map(
      ({ what, reason, fails }) => `${fails ? 'error' : 'warning'}: ${what} did not come back. ${reason}`,
    ),
    `${counted(repaired, 'file')} repaired${commit ? ` in commit ${commit.slice(0, 7)}` : ''}, ${unrepaired} not. ${verified} were read and are sound.`,
  ];
  if (unread > 0) {
    lines.push(
      `${counted(unread, 'file has', 'files have')} no copy in the folder, so only their metadata was checked.`,
    );
  }
  if (rebuilt && !changed) {
    lines.push("This repository has never had the export's catalogue, so it would be rebuilt from it.");
  }
  if (rebuilt && changed) {
    lines.push(
      "The vault is rebuilt from the export. Have the platform's operator register this repository, set its variables as the old one had them, and run Sync and Audit. If it has no workflows, `label-vault init` writes them.",
    );
  }
  return lines;
}
