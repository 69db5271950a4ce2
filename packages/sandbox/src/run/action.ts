// Runs one of our actions from its action.yml and its bundle, as a runner would.
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parse } from 'yaml';
import type { Sandbox } from '../sandbox.ts';
import type { Permissions } from '../state/access.ts';
import type { Repository, RepositoryEvent } from '../state/repository.ts';
import { checkOut } from './checkout.ts';
import { eventOnMain, prepareJob, type Job } from './job.ts';
import { distFolder, projectRoot, runProcess, type Finished, type ProcessOptions } from './process.ts';

interface ActionFile {
  inputs: Record<string, { default?: string }>;
  outputs: Record<string, unknown>;
  runs: { using: string; main: string };
}

export interface Annotation {
  level: string;
  message: string;
  file?: string;
  line?: string;
}

export interface ActionResult extends Finished {
  outputs: Record<string, string>;
  summary: string;
  annotations: Annotation[];
  workspace: string;
}

export function readOutputs(file: string): Record<string, string> {
  const found = readFileSync(file, 'utf8').matchAll(/^([\w-]+)(?:<<(.+)\n([^]*?)\n\2|=(.*))$/gm);
  return Object.fromEntries([...found].map(([, name = '', , block, plain]) => [name, block ?? plain ?? '']));
}

function readAnnotations(log: string): Annotation[] {
  const unescape = (text: string): string => text.replace(/%(0A|0D|25|3A|2C)/g, decodeURIComponent);
  const commands = [...log.matchAll(/^\s*::(error|warning|notice)(?: (.*?))?::(.*)$/gm)];
  return commands.map(([, level = '', properties = '', message = '']) => {
    const pairs = properties.split(',').filter(Boolean);
    const entries = pairs.map((pair) => pair.split('=').map(unescape) as [string, string]);
    return { level, message: unescape(message), ...Object.fromEntries(entries) };
  });
}

export async function executeAction(
  job: Job,
  name: string,
  inputs: Record<string, string>,
  options: ProcessOptions = {},
): Promise<ActionResult> {
  const folder = join(projectRoot, 'actions', name);
  const action = parse(readFileSync(join(folder, 'action.yml'), 'utf8'), {
    schema: 'failsafe',
  }) as ActionFile;
  if (action.runs.using !== 'node24') throw new Error(`Runners have no ${action.runs.using}.`);
  const unknown = Object.keys(inputs).find((input) => !(input in action.inputs));
  if (unknown) throw new Error(`${name} has no input called ${unknown}.`);

  const files = mkdtempSync(join(job.temp, 'step-'));
  const outputFile = join(files, 'output');
  const summaryFile = join(files, 'summary');
  for (const file of [outputFile, summaryFile]) writeFileSync(file, '');
  const env: ProcessOptions['env'] = {
    ...job.env,
    GITHUB_OUTPUT: outputFile,
    GITHUB_STEP_SUMMARY: summaryFile,
    ...options.env,
  };
  for (const [input, { default: fallback = '' }] of Object.entries(action.inputs)) {
    env[`INPUT_${input.toUpperCase()}`] = inputs[input] ?? fallback.replace('${{ github.token }}', job.token);
  }

  const bundle = join(distFolder, relative(join(projectRoot, 'dist'), join(folder, action.runs.main)));
  const finished = await runProcess(process.execPath, [bundle], { ...options, cwd: job.workspace, env });
  const outputs = readOutputs(outputFile);
  const summary = readFileSync(summaryFile, 'utf8');
  const undeclared = Object.keys(outputs).find((output) => !(output in action.outputs));
  if (undeclared) throw new Error(`${name} sets ${undeclared}, which its action.yml does not declare.`);
  if (Buffer.byteLength(summary) > 1024 * 1024) throw new Error(`The summary of ${name} is over 1 MiB.`);
  if (JSON.stringify(outputs).length > 1_000_000) throw new Error(`The outputs of ${name} are over 1 MB.`);
  const annotations = readAnnotations(finished.stdout);
  return { ...finished, outputs, summary, annotations, workspace: job.workspace };
}

export interface ActionOptions extends ProcessOptions {
  inputs?: Record<string, string>;
  permissions: Permissions;
  event?: RepositoryEvent;
  /** False for an action that needs no checkout. */
  checkout?: boolean;
  /** Runs in the workspace between the checkout and the action. */
  prepare?: (workspace: string) => unknown;
}

/** A job of two steps: a checkout, then the action. */
export async function runAction(
  sandbox: Sandbox,
  repository: Repository,
  name: string,
  options: ActionOptions,
): Promise<ActionResult> {
  const { inputs = {}, permissions, checkout = true, prepare, ...rest } = options;
  const event = options.event ?? eventOnMain(repository, 'workflow_dispatch');
  const job = prepareJob(sandbox, repository, event, permissions);
  if (checkout) {
    await checkOut(sandbox, repository, job.workspace, { ...event, token: job.token, env: rest.env });
  }
  await prepare?.(job.workspace);
  return executeAction(job, name, inputs, rest);
}
