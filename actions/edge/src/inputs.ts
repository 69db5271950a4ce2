import { getInput } from '@actions/core';
import { VaultError } from '@label-vault/vault';

/** Reads a step's inputs. An empty one takes its default; a wrong one is noted, so that all are reported at once. */
class Inputs {
  readonly mistakes: string[] = [];

  text(name: string): string | undefined {
    return getInput(name) || undefined;
  }

  lines(name: string): string[] {
    return getInput(name)
      .split(/\r?\n/)
      .map((line) => line.trim())
      .filter(Boolean);
  }

  /** `parse` gives nothing for a value that is not `expected`. */
  parsed<T, Default>(
    name: string,
    expected: string,
    fallback: Default,
    parse: (typed: string) => T | undefined,
  ): T | Default {
    const typed = this.text(name);
    const value = typed === undefined ? fallback : parse(typed);
    if (typed !== undefined && value === undefined)
      this.mistakes.push(`The input ${name} is ${JSON.stringify(typed)}. Give ${expected}.`);
    return value ?? fallback;
  }

  choice<T extends string>(name: string, choices: readonly T[], fallback: T): T {
    return this.parsed(name, `one of: ${choices.join(', ')}`, fallback, (typed) =>
      choices.find((choice) => choice === typed.toLowerCase()),
    );
  }

  flag(name: string, fallback: boolean): boolean {
    return this.parsed(name, 'true or false', fallback, (typed) =>
      /^(true|false|yes|no)$/i.test(typed) ? /^[ty]/i.test(typed) : undefined,
    );
  }
}

export function readInputs<T>(read: (inputs: Inputs) => T): T {
  const inputs = new Inputs();
  const values = read(inputs);
  if (inputs.mistakes.length > 0) throw new VaultError(inputs.mistakes.join('\n'));
  return values;
}
