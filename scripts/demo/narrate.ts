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

let hasShownPrepare = false;

/** Prints the last line of each action. */
export function showRuns(runs: WorkflowRun[], expected: WorkflowRun['result'] = 'success'): void {
  for (const { workflow, event, result, outputs, actions } of runs) {
    const logs = actions.map(({ log }) => log).join('\n');
    // A file that Prepare fails on stops nothing, so that workflow need only run to its end.
    const isPrepare = workflow === 'Prepare';
    check(
      isPrepare ? Boolean(outputs.prepared) : result === expected,
      `${workflow} ended in ${result}:\n${logs}`,
    );
    if (isPrepare) {
      // It follows most steps, and has news only the first time that it finds work.
      if (hasShownPrepare || Object.values(outputs).every((count) => count === '0')) continue;
      hasShownPrepare = true;
    }
    for (const { stdout } of isPrepare ? actions.slice(-1) : actions) {
      const lastLine = stdout.trimEnd().split('\n').at(-1) ?? '';
      say(`[${workflow}, on ${event}] ${lastLine.replace('::error::', '')}`);
    }
  }
}

export function outputOf({ status, stdout, log }: Finished): string {
  check(status === 0, log);
  return stdout;
}
