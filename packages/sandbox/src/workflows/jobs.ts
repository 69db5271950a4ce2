// A workflow's jobs in order, through the reusable workflows that they call.
import { prepareJob } from '../run/job.ts';
import type { Permissions, Scope } from '../state/access.ts';
import { evaluate, evaluateToText, isMet, type Contexts } from './expressions.ts';
import { runSteps, type RunScope } from './steps.ts';
import { allowOnly, readWorkflow, resolveInputs, type JobSpec, type Workflow } from './workflow.ts';

export interface JobResult {
  result: 'success' | 'failure' | 'skipped';
  outputs: Record<string, string>;
}

export interface JobScope extends RunScope {
  /** The text of one of this project's reusable workflows. */
  readReusable: (file: string) => string;
}

/** What a new repository's token has when a workflow says nothing. */
const defaultPermissions: Permissions = { contents: 'read' };
const levels = ['none', 'read', 'write'];

export function resultOf(jobs: Pick<JobResult, 'result'>[]): JobResult['result'] {
  if (jobs.some(({ result }) => result === 'failure')) return 'failure';
  return jobs.some(({ result }) => result === 'success') ? 'success' : 'skipped';
}

/** GitHub checks these for every job before any starts, whether or not it would run. */
function checkCall(
  file: string,
  called: Workflow,
  granted: Permissions,
  groups: (string | undefined)[],
): void {
  for (const [id, job] of Object.entries(called.jobs)) {
    const { permissions = called.permissions, concurrency = called.concurrency } = job;
    for (const [scope, level] of Object.entries(permissions ?? {})) {
      const allowed = granted[scope as Scope] ?? 'none';
      if (levels.indexOf(level) > levels.indexOf(allowed)) {
        throw new Error(
          `The job ${id} of ${file} asks for ${scope}: ${level}, and is allowed only ${allowed}.`,
        );
      }
    }
    if (concurrency && groups.includes(concurrency.group)) {
      throw new Error(`${file} shares a concurrency group with its caller, so it would wait for ever.`);
    }
  }
}

async function callWorkflow(
  scope: JobScope,
  caller: Workflow,
  job: JobSpec,
  granted: Permissions,
  contexts: Contexts,
): Promise<JobResult> {
  const file = /^[\w-]+\/[\w.-]+\/\.github\/workflows\/([\w-]+\.yml)@\S+$/.exec(job.uses ?? '')?.[1];
  if (!file) throw new Error(`The sandbox's runner does not know the workflow ${job.uses ?? ''}.`);
  const called = await readWorkflow(file, scope.readReusable(file));
  if (!('workflow_call' in called.on)) throw new Error(`${file} is not a reusable workflow.`);
  const { inputs: specs, secrets = {}, outputs = {} } = called.on.workflow_call ?? {};
  checkCall(file, called, granted, [caller.concurrency?.group, job.concurrency?.group]);
  allowOnly(`the secrets for ${file}`, job.secrets, Object.keys(secrets).join(' '));

  const inputs = resolveInputs(file, specs, evaluate(job.with ?? {}, contexts) as Contexts);
  const { github, vars } = contexts;
  const inner = { github, vars, inputs, secrets: evaluateToText(job.secrets, contexts) };
  const jobs = await runJobs(scope, called, inner, granted);
  const values = Object.fromEntries(Object.entries(outputs).map(([name, { value }]) => [name, value]));
  return { result: resultOf(Object.values(jobs)), outputs: evaluateToText(values, { ...inner, jobs }) };
}

async function runMatrix(
  scope: JobScope,
  job: JobSpec,
  permissions: Permissions,
  contexts: Contexts,
): Promise<JobResult> {
  const [axis, ...more] = Object.entries(
    evaluate(job.strategy?.matrix ?? {}, contexts) as Record<string, unknown[]>,
  );
  if (more.length > 0) throw new Error("The sandbox's runner knows a matrix of one axis only.");
  const results: JobResult[] = [];
  const combinations = axis ? axis[1].map((value) => ({ [axis[0]]: value })) : [{}];
  for (const matrix of combinations) {
    const prepared = prepareJob(scope.sandbox, scope.repository, scope.event, permissions, scope.runId);
    const { steps, success } = await runSteps(scope, prepared, job.steps ?? [], { ...contexts, matrix });
    results.push({
      result: success ? 'success' : 'failure',
      outputs: evaluateToText(job.outputs, { ...contexts, matrix, steps }),
    });
  }
  return { result: resultOf(results), outputs: results.at(-1)?.outputs ?? {} };
}

/** One at a time, in the file's order, so no concurrency group is ever contended. */
export async function runJobs(
  scope: JobScope,
  workflow: Workflow,
  outer: Contexts,
  inherited = defaultPermissions,
): Promise<Record<string, JobResult>> {
  const done: Record<string, JobResult> = {};
  for (const [id, job] of Object.entries(workflow.jobs)) {
    const needed = typeof job.needs === 'string' ? [job.needs] : (job.needs ?? []);
    const needs = needed.map((name) => {
      if (!done[name]) throw new Error(`The sandbox's runner needs the job ${name} to stand above ${id}.`);
      return [name, done[name]] as const;
    });
    const contexts = { ...outer, needs: Object.fromEntries(needs) };
    const permissions = job.permissions ?? workflow.permissions ?? inherited;
    const success = needs.every(([, { result }]) => result === 'success');
    if (!isMet(job.if, contexts, success)) done[id] = { result: 'skipped', outputs: {} };
    else if (job.uses) done[id] = await callWorkflow(scope, workflow, job, permissions, contexts);
    else done[id] = await runMatrix(scope, job, permissions, contexts);
  }
  return done;
}
