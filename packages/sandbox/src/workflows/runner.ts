// Starts a repository's workflows for its events.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import picomatch from 'picomatch';
import { repositoryJson } from '../routes/shapes.ts';
import { eventOnMain } from '../run/job.ts';
import { projectRoot, type Variables } from '../run/process.ts';
import type { Sandbox } from '../sandbox.ts';
import type { Repository, RepositoryEvent } from '../state/repository.ts';
import { resultOf, runJobs, type JobResult, type JobScope } from './jobs.ts';
import { readWorkflow, resolveInputs, type Workflow } from './workflow.ts';

export interface WorkflowRun extends JobResult {
  workflow: string;
  event: string;
  actions: JobScope['actions'];
}

const shortName = (ref: string): string => ref.replace(/^refs\/(heads|tags|pull)\//, '');

function pushedPaths({ git }: Repository, { sha, payload }: RepositoryEvent): string[] {
  if (payload.created) return git.paths(sha);
  return git.run(['diff', '--name-only', '--no-renames', '-z', String(payload.before), sha]).split('\0');
}

function startsOn({ on }: Workflow, repository: Repository, event: RepositoryEvent): boolean {
  const { name, ref, payload } = event;
  const { branches, paths, types, workflows } = on[name] ?? {};
  const finished = payload.workflow_run as { name: string } | undefined;
  return (
    name in on &&
    (!branches || (ref.startsWith('refs/heads/') && picomatch(branches)(shortName(ref)))) &&
    (!paths || pushedPaths(repository, event).some((path) => picomatch.isMatch(path, paths))) &&
    (!types || types.includes(String(payload.action))) &&
    (!workflows || workflows.includes(finished?.name ?? ''))
  );
}

/** Worked out only for a run, since most pushes in tests start none. GitHub lists 2,048 commits at most. */
function pushedCommits({ git }: Repository, { name, sha, payload }: RepositoryEvent): object {
  if (name !== 'push') return {};
  const range = payload.created ? sha : `${String(payload.before)}..${sha}`;
  const messages = git.run(['log', '-z', '--reverse', '--max-count=2048', '--format=%B', range]).split('\0');
  return { commits: messages.filter(Boolean).map((message) => ({ message: message.trimEnd() })) };
}

export class WorkflowRunner {
  readonly vars: Record<string, string> = {};
  readonly secrets: Record<string, string> = {};
  /** Added to the environment of our actions. */
  readonly env: Variables = {};
  /** Stands in for `sudo` in a step, so that no workflow installs anything on this machine. */
  sudo = 'return 1';
  readReusable = (file: string): string => readFileSync(join(projectRoot, '.github/workflows', file), 'utf8');
  private readonly sandbox: Sandbox;
  private readonly repository: Repository;

  constructor(sandbox: Sandbox, repository: Repository) {
    this.sandbox = sandbox;
    this.repository = repository;
  }

  /** Runs what the waiting events start, and what those runs start in turn. Returns the runs that started a job. */
  async settle(): Promise<WorkflowRun[]> {
    const runs: WorkflowRun[] = [];
    for (let event = this.repository.events.shift(); event; event = this.repository.events.shift()) {
      for (const workflow of (await this.workflowsAt(event.sha)).values()) {
        if (startsOn(workflow, this.repository, event)) runs.push(await this.run(workflow, event, {}));
      }
      if (runs.length > 100) throw new Error('The workflows keep starting each other.');
    }
    return runs.filter(({ result }) => result !== 'skipped');
  }

  /** "Run workflow", with the form filled in as `inputs`. */
  dispatch(file: string, inputs: Record<string, unknown> = {}): Promise<WorkflowRun[]> {
    return this.start(file, eventOnMain(this.repository, 'workflow_dispatch', { inputs }), inputs);
  }

  /** Runs the scheduled workflows, or the one in `file`, as if their time had come. */
  schedule(file?: string): Promise<WorkflowRun[]> {
    const event = eventOnMain(this.repository, 'schedule');
    if (file !== undefined) return this.start(file, event, {});
    this.repository.emit(event);
    return this.settle();
  }

  private async start(
    file: string,
    event: RepositoryEvent,
    inputs: Record<string, unknown>,
  ): Promise<WorkflowRun[]> {
    const workflow = (await this.workflowsAt(event.sha)).get(`.github/workflows/${file}`);
    if (!workflow || !startsOn(workflow, this.repository, event)) {
      throw new Error(`${file} does not run on ${event.name}.`);
    }
    const run = await this.run(workflow, event, resolveInputs(file, workflow.on[event.name]?.inputs, inputs));
    return [run, ...(await this.settle())];
  }

  private async workflowsAt(sha: string): Promise<Map<string, Workflow>> {
    const { git } = this.repository;
    const paths = git.paths(sha).filter((path) => /^\.github\/workflows\/[^/]+\.ya?ml$/.test(path));
    const workflows = new Map<string, Workflow>();
    for (const [path, content] of git.readAll(paths, sha)) {
      workflows.set(path, await readWorkflow(path, content.toString()));
    }
    return workflows;
  }

  private async run(workflow: Workflow, event: RepositoryEvent, inputs: object): Promise<WorkflowRun> {
    const { sandbox, repository, env, sudo, readReusable } = this;
    const scope: JobScope = {
      sandbox,
      repository,
      event,
      env,
      sudo,
      readReusable,
      runId: sandbox.nextId(),
      artifacts: new Map(),
      actions: [],
    };
    const payload = {
      ...event.payload,
      ...pushedCommits(repository, event),
      repository: repositoryJson(repository),
    };
    const github = {
      event_name: event.name,
      event: payload,
      ref: event.ref,
      ref_name: shortName(event.ref),
      sha: event.sha,
    };
    const contexts = { github, inputs, vars: this.vars, secrets: event.fromFork ? {} : this.secrets };
    const jobs = Object.values(await runJobs(scope, workflow, contexts));

    const result = resultOf(jobs);
    const completed = {
      action: 'completed',
      workflow_run: { name: workflow.name, conclusion: result, head_sha: event.sha },
    };
    repository.emit(eventOnMain(repository, 'workflow_run', completed));
    return {
      workflow: workflow.name,
      event: event.name,
      result,
      outputs: jobs.at(-1)?.outputs ?? {},
      actions: scope.actions,
    };
  }
}
