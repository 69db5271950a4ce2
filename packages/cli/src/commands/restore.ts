import { counted, restore, type RestoredFile } from '@label-vault/vault';
import { defineCommand, perform, problemLines } from '../command.ts';
import { connectClone, repoOption } from '../repository.ts';
import { commitModeOption, landedOutput, type WritingOptions } from '../writing.ts';

const statuses: Record<RestoredFile['status'], string> = {
  restored: 'restored',
  relinked: 'relinked to the same bytes on GitHub',
  planned: 'would be repaired',
  'no-copy': 'not repaired, because no file in the folder has its hash.',
  failed: 'not repaired.',
};

const describe = ({ asset, previous, found, status, reason = '' }: RestoredFile): string =>
  `${asset}${previous ? ', a previous version,' : ''} was ${found}: ${statuses[status]} ${reason}`.trim();

export const restoreCommand = defineCommand(
  'restore',
  'Repair missing and corrupt files from any folder, by hash, and commit',
  '/Volumes/Backup/vault',
  '~/Masters --only midnight-dreaming',
)
  .argument('<dir>', 'an export, or any folder with the original files under any names')
  .option('--only <manifest[/asset]>', 'one release or track, which saves reading the rest')
  .addOption(commitModeOption())
  .option('--allow-public', 'upload even if the repository is public', false)
  .option('--dry-run', 'tell what would be repaired, and write nothing', false)
  .addOption(repoOption())
  .action((folder: string, options: WritingOptions & { only?: string }) =>
    perform(options, async (terminal) => {
      const result = await restore(await connectClone(terminal, options), { ...options, folder });
      const { files, verified, unread, commit, problems } = result;
      const repaired = files.filter(({ status }) => status === 'restored' || status === 'relinked').length;
      const headline = `${counted(repaired, 'file')} repaired${commit ? ` in commit ${commit.slice(0, 7)}` : ''}, ${files.length - repaired} not. ${verified} were read and are sound.`;
      const rest =
        unread > 0
          ? [
              `${counted(unread, 'file has', 'files have')} no copy in the folder, so only their metadata was checked.`,
            ]
          : [];
      return landedOutput(result, [...problemLines(problems), ...files.map(describe), headline, ...rest]);
    }),
  );
