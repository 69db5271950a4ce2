import { counted, prune, sizeInWords, type PrunedFile } from '@label-vault/vault';
import { defineCommand, perform } from '../command.ts';
import type { Terminal } from '../terminal.ts';
import { connectClone, repoOption } from '../repository.ts';
import { commitModeOption, landedOutput, type WritingOptions } from '../writing.ts';

interface Options extends WritingOptions {
  previous: boolean;
  yes: boolean;
}

function describe({
  name,
  release_tag,
  size,
  previous_of,
  retired_from,
  copy,
  kept,
  deleted,
}: PrunedFile): string {
  let what = copy ? 'a copy for fans that is not in use' : 'no manifest names it';
  if (previous_of) what = `a previous version of ${previous_of}`;
  if (retired_from) what = `retired from ${retired_from}`;
  const fate = deleted ? ' Deleted.' : kept && ` Kept: ${kept}.`;
  return `${release_tag}/${name} (${sizeInWords(size)}): ${what}.${fate ?? ''}`;
}

function ask(terminal: Terminal, files: PrunedFile[]): Promise<boolean> {
  const question = `GitHub cannot bring these back. Type "delete" to delete ${counted(files.length, 'file')}: `;
  return terminal.confirm(files.map(describe), question, 'delete');
}

export const pruneCommand = defineCommand(
  'prune',
  'List the strays, the retired masters and the superseded copies, and delete them if you confirm',
  '',
  '--previous --yes',
)
  .option('--previous', 'retire and delete previous versions too', false)
  .option('--yes', 'delete without asking', false)
  .option('--dry-run', 'only list, and never ask', false)
  .addOption(commitModeOption())
  .addOption(repoOption())
  .action((options: Options) =>
    perform(options, async (terminal) => {
      const confirm = async (files: PrunedFile[]): Promise<boolean> =>
        !options.dryRun && (options.yes || ask(terminal, files));
      const result = await prune(await connectClone(terminal, options), { ...options, confirm });
      const deleted = result.files.filter((file) => file.deleted).length;
      const waiting = result.files.filter((file) => !file.kept).length - deleted;
      const headline =
        waiting > 0
          ? `Nothing was deleted. To delete ${counted(waiting, 'file')} for good, add --yes.`
          : `${counted(deleted, 'file')} deleted.`;
      return landedOutput({ ok: true, ...result }, [...result.files.map(describe), headline]);
    }),
  );
