// One job's steps: our actions from their bundles, shell lines, and stand-ins for the three of GitHub's that we use.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import picomatch from 'picomatch';
import { executeAction, readOutputs, type ActionResult } from '../run/action.ts';
import { checkOut } from '../run/checkout.ts';
import type { Job } from '../run/job.ts';
import { runProcess, type Variables } from '../run/process.ts';
import type { Sandbox } from '../sandbox.ts';
import type { Repository, RepositoryEvent } from '../state/repository.ts';
import { evaluateToText, Expression, isMet, type Contexts } from './expressions.ts';
import { allowOnly, type Step } from './workflow.ts';

export interface RunScope {
  sandbox: Sandbox;
  repository: Repository;
  event: RepositoryEvent;
  runId: number;
  /** Each artifact's one file, by name. */
  artifacts: Map<string, string>;
  /** Added to the environment of our actions. */
  env: Variables;
  /** The shell lines that stand in for `sudo`, with its arguments in `$@`. */
  sudo: string;
  /** Gets what each of our actions did. */
  actions: (ActionResult & { action: string })[];
}

type Inputs = Partial<Record<string, string>>;
type StepResult = Pick<ActionResult, 'status' | 'outputs'>;

const standIns: Partial<
  Record<string, { inputs: string; run(scope: RunScope, job: Job, inputs: Inputs): unknown }>
> = {
  'actions/checkout': {
    inputs: 'persist-credentials lfs',
    run: ({ sandbox, repository, event: { ref, sha } }, { workspace, token }, inputs) =>
      checkOut(sandbox, repository, workspace, {
        token,
        ref,
        sha,
        persistCredentials: inputs['persist-credentials'] !== 'false',
      }),
  },
  'actions/upload-artifact': {
    inputs: 'name path overwrite retention-days',
    run: ({ artifacts }, { workspace }, { name = 'artifact', path = '' }) =>
      artifacts.set(name, resolve(workspace, path)),
  },
  'actions/download-artifact': {
    inputs: 'pattern path merge-multiple',
    run({ artifacts }, { workspace }, { pattern = '*', path = '', ...inputs }) {
      for (const [name, file] of [...artifacts].filter(([one]) => picomatch(pattern)(one))) {
        const folder = resolve(workspace, path, inputs['merge-multiple'] === 'true' ? '' : name);
        mkdirSync(folder, { recursive: true });
        copyFileSync(file, join(folder, basename(file)));
      }
    },
  },
};

async function runShell(
  { sudo }: RunScope,
  job: Job,
  script: NonNullable<Step['run']>,
  env: Variables,
): Promise<StepResult> {
  if (script instanceof Expression) {
    throw new Error('An expression inside `run:` lets text become a command. Pass it through `env:`.');
  }
  const outputFile = join(job.temp, 'output');
  writeFileSync(outputFile, '');
  const { status } = await runProcess('bash', ['-e', '-c', `sudo() {\n${sudo}\n}\n${script}`], {
    cwd: job.workspace,
    env: { ...job.env, ...env, GITHUB_OUTPUT: outputFile },
  }).catch(() => ({ status: 127 })); // As a shell says of a missing program: `npm start` must not need bash.
  return { status, outputs: readOutputs(outputFile) };
}

async function runStep(scope: RunScope, job: Job, step: Step, contexts: Contexts): Promise<StepResult> {
  const { uses = '', run } = step;
  const env = evaluateToText(step.env, contexts);
  const inputs = evaluateToText(step.with, contexts);
  if (run) return runShell(scope, job, run, env);

  const action = /^\$\/actions\/([\w-]+)$/.exec(uses)?.[1];
  if (action) {
    const result = await executeAction(job, action, inputs, { env: { ...scope.env, ...env } });
    scope.actions.push({ action, ...result });
    return result;
  }
  const standIn = standIns[uses.replace(/@[0-9a-f]{40}$/, '')];
  if (!standIn) throw new Error(`The sandbox's runner does not know the action ${uses}.`);
  allowOnly(uses, inputs, standIn.inputs);
  await standIn.run(scope, job, inputs);
  return { status: 0, outputs: {} };
}

/** Gives the `steps` context, and whether every step that ran succeeded. */
export async function runSteps(
  scope: RunScope,
  job: Job,
  steps: Step[],
  outer: Contexts,
): Promise<{ steps: Contexts; success: boolean }> {
  const result = { steps: {} as Contexts, success: true };
  for (const step of steps) {
    const contexts = { ...outer, steps: result.steps, runner: { temp: job.temp } };
    if (!isMet(step.if, contexts, result.success)) continue;
    const { status, outputs } = await runStep(scope, job, step, contexts);
    if (step.id) result.steps[step.id] = { outputs };
    result.success &&= status === 0 || step['continue-on-error'] === true;
  }
  return result;
}
