import { describeRestore, folderMeant, restore } from '@label-vault/vault';
import { defineCommand, perform, problemLines } from '../command.ts';
import { connectClone, repoOption } from '../repository.ts';
import { commitModeOption, landedOutput, type WritingOptions } from '../writing.ts';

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
  .action((typed: string, options: WritingOptions & { only?: string }) =>
    perform(options, async (terminal) => {
      const folder = folderMeant(typed);
      const result = await restore(await connectClone(terminal, options), { ...options, folder });
      return landedOutput(result, [...problemLines(result.problems), ...describeRestore(result, folder)]);
    }),
  );
