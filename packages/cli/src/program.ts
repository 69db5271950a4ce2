import { Command } from 'commander';
import project from '../../../package.json' with { type: 'json' };
import { draftCommand } from './commands/draft.ts';
import { uploadCommand } from './commands/upload.ts';
import { validateCommand } from './commands/validate.ts';

export const program = new Command('label-vault')
  .description("Keep a record label's masters in its own private GitHub repository.")
  .version(project.version)
  .addHelpText(
    'after',
    '\nExit status: 0 fine, 1 findings, 2 could not run.\n\nExample:\n  label-vault upload --help',
  )
  .showHelpAfterError('Add --help to see how it is used.')
  .exitOverride();

for (const command of [draftCommand, validateCommand, uploadCommand]) {
  program.addCommand(command.copyInheritedSettings(program));
}
