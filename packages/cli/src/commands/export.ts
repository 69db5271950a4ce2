import { describeExport, exportVault, folderMeant } from '@label-vault/vault';
import { defineCommand, perform, problemLines } from '../command.ts';
import { connectClone, repoOption, type RepositoryOptions } from '../repository.ts';

export const exportCommand = defineCommand(
  'export',
  'Keep a verified second copy of the vault in a folder, as a BagIt bag',
  '/Volumes/Backup/vault',
  '~/Desktop/out --only midnight-dreaming/opening --ref HEAD~5',
)
  .argument('<dir>', 'an empty folder, or an earlier export to bring up to date')
  .option('--only <manifest[/asset]>', 'one release or track')
  .option(
    '--ref <rev>',
    "the catalogue as it was at this commit, tag or branch (default: GitHub's default branch)",
  )
  .addOption(repoOption())
  .action((typed: string, options: RepositoryOptions & { only?: string; ref?: string }) =>
    perform(options, async (terminal) => {
      const folder = folderMeant(typed);
      const result = await exportVault(await connectClone(terminal, options), { ...options, folder });
      const lines = [...problemLines(result.problems), ...describeExport(result, folder, process.platform)];
      return { ok: result.ok, json: result, lines };
    }),
  );
