// Working copies, as a runner and as a person make them.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Sandbox } from '../sandbox.ts';
import { allows } from '../state/access.ts';
import { labelManager, layOutRepository } from '../state/bare-git.ts';
import type { Repository } from '../state/repository.ts';
import {
  distFolder,
  mustRun,
  runProcess,
  type Finished,
  type ProcessOptions,
  type Variables,
} from './process.ts';

const authorization = (token: string): string =>
  `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;

export interface CheckoutOptions {
  token: string;
  ref: string;
  sha?: string;
  persistCredentials?: boolean;
  env?: Variables;
}

/** As actions/checkout does it: one commit deep, and detached unless `ref` is a branch. */
export async function checkOut(
  sandbox: Sandbox,
  repository: Repository,
  cwd: string,
  options: CheckoutOptions,
): Promise<void> {
  const { token, ref, sha = ref, persistCredentials = true, env } = options;
  const git = (...args: string[]): Promise<string> => mustRun('git', args, { cwd, env });
  const branch = /^refs\/heads\/(.+)/.exec(ref)?.[1];
  const local = branch ? `refs/remotes/origin/${branch}` : ref.replace('refs/pull/', 'refs/remotes/pull/');
  const remote = `[remote "origin"]\nurl = ${sandbox.urls.web}/${repository.fullName}\nfetch = +refs/heads/*:refs/remotes/origin/*\n`;
  layOutRepository(join(cwd, '.git'), remote);
  const grant = sandbox.tokens.grants.get(token);
  if (!grant || !allows(grant, 'contents', 'read')) {
    throw new Error('The checkout needs the permission contents: read.');
  }
  // Straight from the disk, which is quicker than through the sandbox's HTTP.
  const source = pathToFileURL(repository.git.path).href;
  await git('fetch', '--quiet', '--no-tags', '--no-auto-gc', '--depth=1', source, `+${sha}:${local}`);
  await git('checkout', '--quiet', ...(branch ? ['-B', branch] : ['--detach']), local);
  if (persistCredentials) {
    const credentials = `[http "${sandbox.urls.web}/"]\nextraheader = ${authorization(token)}\n`;
    appendFileSync(join(cwd, '.git/config'), credentials);
  }
}

export interface Clone {
  path: string;
  /** The variables that point the CLI at the sandbox. */
  env: Variables;
  git(...args: string[]): Promise<string>;
  /** Runs the bundled `label-vault` here. */
  cli(args: string[], options?: ProcessOptions & { node?: string }): Promise<Finished>;
}

/** A full clone on the label manager's own machine. */
export async function cloneOf(
  sandbox: Sandbox,
  repository: Repository,
  token = repository.userToken(),
): Promise<Clone> {
  const path = sandbox.scratch();
  const settings = [
    `http.${sandbox.urls.web}/.extraheader=${authorization(token)}`,
    `user.name=${labelManager.name}`,
    `user.email=${labelManager.email}`,
  ];
  const url = `${sandbox.urls.web}/${repository.fullName}.git`;
  const config = settings.flatMap((setting) => ['--config', setting]);
  await mustRun('git', ['clone', '--quiet', ...config, url, path]);
  const env = { GH_TOKEN: token, GITHUB_API_URL: sandbox.urls.api, GITHUB_SERVER_URL: sandbox.urls.web };
  return {
    path,
    env,
    git: (...args) => mustRun('git', args, { cwd: path }),
    cli: (args, { node = process.execPath, ...options } = {}) =>
      runProcess(node, [join(distFolder, 'cli/index.js'), ...args], {
        cwd: path,
        ...options,
        env: { ...env, ...options.env },
      }),
  };
}
