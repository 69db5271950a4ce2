import { Command } from 'commander';
import project from '../../../package.json' with { type: 'json' };
import { creditsCommand } from './commands/credits.ts';
import { draftCommand } from './commands/draft.ts';
import { exportCommand } from './commands/export.ts';
import { historyCommand } from './commands/history.ts';
import { importCommand } from './commands/import.ts';
import { initCommand } from './commands/init.ts';
import { listCommand } from './commands/list.ts';
import { prepareCommand } from './commands/prepare.ts';
import { pruneCommand } from './commands/prune.ts';
import { publishCommand } from './commands/publish.ts';
import { restoreCommand } from './commands/restore.ts';
import { retireCommand } from './commands/retire.ts';
import { syncCommand } from './commands/sync.ts';
import { takeDownCommand } from './commands/take-down.ts';
import { uploadCommand } from './commands/upload.ts';
import { validateCommand } from './commands/validate.ts';
import { verifyCommand } from './commands/verify.ts';

const commands = [
  initCommand,
  draftCommand,
  importCommand,
  validateCommand,
  listCommand,
  uploadCommand,
  prepareCommand,
  publishCommand,
  takeDownCommand,
  syncCommand,
  verifyCommand,
  exportCommand,
  restoreCommand,
  retireCommand,
  pruneCommand,
  historyCommand,
  creditsCommand,
];

export const program = new Command('label-vault')
  .description("Keep a record label's masters in its own private GitHub repository.")
  .version(project.version)
  .addHelpText(
    'after',
    '\nExit status: 0 fine, 1 findings, 2 could not run.\n\nExample:\n  label-vault upload --help',
  )
  .showHelpAfterError('Add --help to see how it is used.')
  .exitOverride();

for (const command of commands) program.addCommand(command.copyInheritedSettings(program));
