import { counted, exportVault } from '@label-vault/vault';
import { defineCommand, perform, problemLines } from '../command.ts';
import { connectClone, repoOption, type RepositoryOptions } from '../repository.ts';

export const exportCommand = defineCommand(
  'export',
  'Keep a verified second copy of the vault in a folder, as a BagIt bag',
  '/Volumes/Backup/vault',
  'out --only midnight-dreaming/opening --ref HEAD~5',
)
  .argument('<dir>', 'an empty folder, or an earlier export to bring up to date')
  .option('--only <manifest[/asset]>', 'one release or track')
  .option(
    '--ref <rev>',
    "the catalogue as it was at this commit, tag or branch (default: GitHub's default branch)",
  )
  .addOption(repoOption())
  .action((folder: string, options: RepositoryOptions & { only?: string; ref?: string }) =>
    perform(options, async (terminal) => {
      const result = await exportVault(await connectClone(terminal, options), { ...options, folder });
      const count = (wanted: string): number => result.files.filter(({ status }) => status === wanted).length;
      const failures = result.files.flatMap(({ asset, previous, reason }) =>
        reason
          ? `${previous ? 'warning: A previous version of' : 'error:'} ${asset} was not exported. ${reason}`
          : [],
      );
      const headline = `${counted(count('fetched'), 'file')} fetched, ${count('kept')} there already and verified, ${count('failed')} not exported.`;
      return {
        ok: result.ok,
        json: result,
        lines: [
          ...problemLines(result.problems),
          ...failures,
          headline,
          `To check it at any time, run this in ${folder}: sha256sum -c manifest-sha256.txt`,
        ],
      };
    }),
  );
