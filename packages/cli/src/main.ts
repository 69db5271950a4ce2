#!/usr/bin/env node
import { CommanderError } from 'commander';
import { exitStatus, printJson } from './command.ts';
import { program } from './program.ts';

/** Flags are named after the actions' inputs, so `--keep-previous false` and `--dry-run=true` work as they do there. */
function withSwitchesResolved(words: string[]): string[] {
  const options = program.commands.find((command) => command.name() === words[0])?.options ?? [];
  const resolved: string[] = [];
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? '';
    const [flag = '', value = words[index + 1]] = word.split('=');
    const isSwitch = options.some((option) => option.long === flag && option.isBoolean());
    if (!isSwitch || (value !== 'true' && value !== 'false')) {
      resolved.push(word);
      continue;
    }
    if (word === flag) index++;
    if (value === 'true') resolved.push(flag);
    else resolved.push(...options.flatMap(({ long }) => (long === flag.replace('--', '--no-') ? long : [])));
  }
  return resolved;
}

// `label-vault list | head` closes the pipe early, and that is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const typed = process.argv.slice(2);
// --verbose belongs to each command, and people type it before the command's name too.
if (typed[0] === '--verbose') typed.splice(0, 2, ...typed.slice(0, 2).reverse());

try {
  await program.parseAsync(withSwitchesResolved(typed), { from: 'user' });
} catch (error) {
  if (!(error instanceof CommanderError)) throw error;
  if (error.exitCode !== 0 && process.argv.includes('--json')) printJson({ ok: false, error: error.message });
  process.exitCode = error.exitCode === 0 ? exitStatus.fine : exitStatus.couldNotRun;
}
