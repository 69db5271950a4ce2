// A workflow file, read by GitHub's own parser. Whatever our workflows do not use is refused, not ignored.
import type * as WorkflowParser from '@actions/workflow-parser';
import type { Permissions } from '../state/access.ts';
import { Expression } from './expressions.ts';
import { loadGitHubModules } from './github-modules.ts';

type Fields = Record<string, unknown>;

export interface InputSpec {
  type: string;
  default?: unknown;
  required?: boolean;
  options?: string[];
}

export interface Trigger {
  branches?: string[];
  paths?: string[];
  types?: string[];
  workflows?: string[];
  inputs?: Record<string, InputSpec>;
  secrets?: Fields;
  outputs?: Record<string, { value: Expression }>;
}

export interface Step {
  id?: string;
  if?: Expression | string;
  uses?: string;
  with?: Fields;
  run?: Expression | string;
  env?: Fields;
  'continue-on-error'?: boolean;
}

export interface JobSpec extends Pick<Step, 'if' | 'uses' | 'with'> {
  needs?: string | string[];
  permissions?: Permissions;
  concurrency?: { group: string };
  secrets?: Fields;
  strategy?: { matrix: Fields };
  outputs?: Fields;
  steps?: Step[];
}

export interface Workflow {
  name: string;
  on: Record<string, Trigger | null | undefined>;
  permissions?: Permissions;
  concurrency?: { group: string };
  jobs: Record<string, JobSpec>;
}

export function allowOnly(where: string, fields: object | null | undefined, names: string): void {
  const unknown = Object.keys(fields ?? {}).find((name) => !names.split(' ').includes(name));
  if (unknown !== undefined) throw new Error(`The sandbox's runner does not know "${unknown}" in ${where}.`);
}

const triggers: Record<string, string> = {
  push: 'branches paths',
  pull_request: '',
  merge_group: '',
  release: 'types',
  schedule: '0',
  workflow_run: 'workflows types',
  workflow_dispatch: 'inputs',
  workflow_call: 'inputs secrets outputs',
};

function checkSupported(file: string, workflow: Workflow): void {
  allowOnly(file, workflow, 'name on permissions concurrency jobs');
  allowOnly(file, workflow.on, Object.keys(triggers).join(' '));
  for (const [name, trigger] of Object.entries(workflow.on)) {
    allowOnly(`${file}, ${name}`, trigger, triggers[name] ?? '');
  }
  for (const job of Object.values(workflow.jobs)) {
    allowOnly(
      file,
      job,
      'if needs permissions concurrency uses with secrets runs-on timeout-minutes strategy outputs steps',
    );
    allowOnly(file, job.permissions, 'contents issues pull-requests id-token');
    allowOnly(file, job.strategy, 'matrix fail-fast');
    for (const step of job.steps ?? []) {
      allowOnly(file, step, 'id name if uses with run env timeout-minutes continue-on-error');
    }
  }
}

/** The parser's tokens serialise as these. */
interface Token {
  expr?: string;
  seq?: unknown[];
  map?: { Key: string; Value: unknown }[];
}

function fromToken(value: unknown): unknown {
  const { expr, seq, map } = Object(value) as Token;
  if (expr !== undefined) return new Expression(expr);
  if (seq) return seq.map(fromToken);
  return map ? Object.fromEntries(map.map(({ Key, Value }) => [Key, fromToken(Value)])) : value;
}

export async function readWorkflow(file: string, content: string): Promise<Workflow> {
  const parser = await loadGitHubModules<typeof WorkflowParser>('@actions/workflow-parser');
  const { context, value } = parser.parseWorkflow(
    { name: file, content },
    new parser.NoOperationTraceWriter(),
  );
  const workflow = fromToken(JSON.parse(JSON.stringify(value ?? null))) as Workflow;
  if (value) await parser.convertWorkflowTemplate(context, value);
  const errors = context.errors.getErrors().map(({ message }) => message);
  if (errors.length > 0) throw new Error(errors.join('\n'));
  checkSupported(file, workflow);
  return workflow;
}

/** The `inputs` context. GitHub refuses a run whose inputs are unknown, missing or of the wrong type. */
export function resolveInputs(where: string, specs: Trigger['inputs'] = {}, given: Fields): Fields {
  const unknown = Object.keys(given).find((name) => !(name in specs));
  if (unknown !== undefined) throw new Error(`${where} has no input called ${unknown}.`);
  const empty: Fields = { boolean: false, number: 0 };
  const inputs: Fields = {};
  for (const [name, spec] of Object.entries(specs)) {
    const { type, required, options, default: fallback = empty[type] ?? '' } = spec;
    if (required && !(name in given)) throw new Error(`${where} needs the input ${name}.`);
    const value = name in given ? (given[name] ?? '') : fallback;
    const fits = type === 'choice' ? options?.includes(value as string) : typeof value === type;
    if (!fits) {
      throw new Error(`The input ${name} of ${where} is ${JSON.stringify(value)}, which is no ${type}.`);
    }
    inputs[name] = value;
  }
  return inputs;
}
