// What every command shares: --json, an example in its help, its exit status and the one error handler.
import { Command, InvalidArgumentError } from 'commander';
import { formatProblem, isError, ProblemsError, type Problem } from '@label-vault/manifest';
import {
  asFailure,
  counted,
  isSystemError,
  logText,
  messageOf,
  VaultError,
  type Section,
  type Setting,
} from '@label-vault/vault';
import { Terminal } from './terminal.ts';

export const exitStatus = { fine: 0, findings: 1, couldNotRun: 2 };

export interface Output {
  /** False for findings. */
  ok: boolean;
  json: object;
  lines: string[];
}

export function problemLines(problems: Problem[]): string[] {
  return problems.map((problem) => `${problem.severity}: ${formatProblem(problem)}`);
}

export function sectionLines(sections: Section[]): string[] {
  return sections.flatMap(({ title, items }) =>
    items.length > 0 ? [`${title}:`, ...items.map((item) => `  ${item}`), ''] : [],
  );
}

export function defineCommand(name: string, description: string, ...examples: string[]): Command {
  return new Command(name)
    .description(description)
    .option('--json', 'print the result as JSON')
    .addHelpText(
      'after',
      `\nExample:\n${examples.map((example) => `  label-vault ${name} ${example}`.trimEnd()).join('\n')}`,
    );
}

/** Turns one of the vault's parsers into an option's. */
export function parsedAs<T>({ expected, parse }: Setting<T>): (typed: string) => T {
  return (typed) => {
    const value = parse(typed);
    if (value === undefined) throw new InvalidArgumentError(`Give ${expected}.`);
    return value;
  };
}

function print(lines: string[]): void {
  if (lines.length > 0) process.stdout.write(`${lines.map(logText).join('\n')}\n`);
}

export function printJson(value: object): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

function explain(error: unknown): string {
  if (error instanceof VaultError || isSystemError(error)) return asFailure(error).message;
  return `label-vault has met a fault of its own. Please report it with this text:\n${(error instanceof Error && error.stack) || messageOf(error)}`;
}

function refusedOutput({ problems }: ProblemsError): Output {
  const headline = `Nothing was changed: ${counted(problems.filter(isError).length, 'problem')} to mend first.`;
  return { ok: false, json: { problems }, lines: [...problemLines(problems), headline] };
}

export async function perform(
  options: { json?: boolean },
  work: (terminal: Terminal) => Output | Promise<Output>,
): Promise<void> {
  const terminal = new Terminal();
  let output: Output;
  try {
    output = await work(terminal);
  } catch (error) {
    if (!(error instanceof ProblemsError)) {
      terminal.say(`error: ${explain(error)}`);
      if (options.json) printJson({ ok: false, error: explain(error), notes: terminal.notes });
      process.exitCode = exitStatus.couldNotRun;
      return;
    }
    output = refusedOutput(error);
  }
  const { ok, json, lines } = output;
  if (options.json) printJson(Array.isArray(json) ? json : { ok, ...json, notes: terminal.notes });
  else print(lines);
  process.exitCode = ok ? exitStatus.fine : exitStatus.findings;
}
