// What the demonstration prints. Every result comes from a bundle, and an unexpected one stops the run.
import type { Finished, WorkflowRun } from '@label-vault/sandbox';

export class DemoFailure extends Error {}

let steps = 0;

export function step(title: string): void {
  steps += 1;
  console.log(`\n${steps}. ${title}`);
}

export function say(text: string): void {
  console.log(text.trimEnd().replace(/^/gm, '   '));
}

export function check(condition: boolean, message: string): asserts condition {
  if (!condition) throw new DemoFailure(message);
}

/** Prints the last line of each action. */
export function showRuns(runs: WorkflowRun[], expected: WorkflowRun['result'] = 'success'): void {
  for (const { workflow, event, result, actions } of runs) {
    const logs = actions.map(({ log }) => log).join('\n');
    check(result === expected, `${workflow} ended in ${result}:\n${logs}`);
    for (const { stdout } of actions) {
      const lastLine = stdout.trimEnd().split('\n').at(-1) ?? '';
      say(`[${workflow}, on ${event}] ${lastLine.replace('::error::', '')}`);
    }
  }
}

export function outputOf({ status, stdout, log }: Finished): string {
  check(status === 0, log);
  return stdout;
}
