// What the demonstration prints. Every result in it is what a bundle said, and a surprise stops it.
import type { Finished, WorkflowRun } from '@label-vault/sandbox';

export class DemoFailure extends Error {}

let steps = 0;

export function step(title: string): void {
  console.log(`\n${++steps}. ${title}`);
}

export function say(text: string): void {
  console.log(text.trimEnd().replace(/^/gm, '   '));
}

export function check(holds: boolean, otherwise: string): asserts holds {
  if (!holds) throw new DemoFailure(otherwise);
}

/** Prints the last line of each action. */
export function showRuns(runs: WorkflowRun[], expected: WorkflowRun['result'] = 'success'): void {
  for (const { workflow, event, result, actions } of runs) {
    check(
      result === expected,
      `${workflow} ended in ${result}:\n${actions.map(({ log }) => log).join('\n')}`,
    );
    for (const { stdout } of actions) {
      say(
        `[${workflow}, on ${event}] ${stdout.trimEnd().split('\n').at(-1)?.replace('::error::', '') ?? ''}`,
      );
    }
  }
}

export function outputOf({ status, stdout, log }: Finished): string {
  check(status === 0, log);
  return stdout;
}
