import { auditDefaults, counted, retire, type RetiredFile } from '@label-vault/vault';
import { defineCommand, perform } from '../command.ts';
import { connectClone, repoOption } from '../repository.ts';
import { commitModeOption, landedOutput, type WritingOptions } from '../writing.ts';

interface Options extends WritingOptions {
  yes: boolean;
  ledgerBranch: string;
}

const uses: Record<RetiredFile['use'], string> = {
  current: 'the current file of',
  previous: 'a previous version of',
  former: 'no longer in the catalogue, once',
};

function describe({ sha256, use, title, manifest, asset, role, still_used_by }: RetiredFile): string {
  const shared = still_used_by ? ` Only its block goes: ${still_used_by} still uses the same bytes.` : '';
  return `${sha256.slice(0, 12)}: ${uses[use]} “${title}” (${manifest}/${asset}${role === 'preview' ? ', preview' : ''}).${shared}`;
}

export const retireCommand = defineCommand(
  'retire',
  'Give up a master for good, so that audits forget it and prune may delete it',
  'midnight-dreaming/opening',
  '9f86d081884c --yes',
)
  .argument(
    '<manifest[/asset]|hash>',
    'every file of a release or a track, or one file by at least 12 digits of its hash',
  )
  .option('--yes', 'retire without asking', false)
  .option('--dry-run', 'only list, and never ask', false)
  .option('--ledger-branch <name>', "the branch of the audit's ledger", auditDefaults.ledgerBranch)
  .addOption(commitModeOption())
  .addOption(repoOption())
  .action((target: string, options: Options) =>
    perform(options, async (terminal) => {
      const confirm = async (files: RetiredFile[]): Promise<boolean> =>
        !options.dryRun &&
        (options.yes ||
          terminal.confirm(
            files.map(describe),
            `Prune will be free to delete these. Type ${target} again to retire them: `,
            target,
          ));
      const result = await retire(await connectClone(terminal, options), { ...options, target, confirm });
      const { files, changed, commit, pullRequestUrl } = result;
      const count = counted(files.length, 'file');
      let headline = `Nothing was retired. To retire ${count}, add --yes.`;
      if (files.length === 0) headline = `Nothing to do: ${target} has no file that is not retired already.`;
      else if (options.dryRun) headline = `Dry run: ${count} would be retired. Nothing was written.`;
      else if (pullRequestUrl) headline = `Merge the pull request to retire ${count}.`;
      else if (changed) {
        headline = `Retired ${count} ${commit ? `in commit ${commit.slice(0, 7)}` : 'on this machine: commit and push that'}. Nothing is deleted until you run \`label-vault prune\`. To undo this, upload the file again.`;
      }
      const ok = changed || options.dryRun || files.length === 0;
      return landedOutput({ ok, ...result }, [...files.map(describe), headline]);
    }),
  );
