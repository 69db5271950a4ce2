import { createInterface } from 'node:readline/promises';
import { counted, prune, sizeInWords, type PrunedFile } from '@label-vault/vault';
import { defineCommand, perform } from '../command.ts';
import type { Terminal } from '../terminal.ts';
import { connectClone, repoOption } from '../repository.ts';
import { commitModeOption, landedOutput, type WritingOptions } from '../writing.ts';

interface Options extends WritingOptions {
  previous: boolean;
  yes: boolean;
}

function describe({ name, release_tag, size, previous_of, kept, deleted }: PrunedFile): string {
  const fate = deleted ? ' Deleted.' : kept && ` Kept: ${kept}.`;
  return `${release_tag}/${name} (${sizeInWords(size)}): ${previous_of ? `a previous version of ${previous_of}` : 'no manifest names it'}.${fate ?? ''}`;
}

async function ask(terminal: Terminal, files: PrunedFile[]): Promise<boolean> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) return false;
  for (const file of files) terminal.say(describe(file));
  const prompt = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await prompt
    .question(`GitHub cannot bring these back. Type "delete" to delete ${counted(files.length, 'file')}: `)
    .catch(() => '');
  prompt.close();
  return answer.trim().toLowerCase() === 'delete';
}

export const pruneCommand = defineCommand(
  'prune',
  'List the files that nothing needs, and delete them if you confirm',
  '',
  '--previous --yes',
)
  .option('--previous', 'previous versions too', false)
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
