// Which vault a command is run in, and how it reaches GitHub.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { Option } from 'commander';
import { catalogPaths } from '@label-vault/manifest';
import {
  connect,
  Git,
  unlessAbsent,
  VaultError,
  type Adapters,
  type Log,
  type PlatformAddress,
} from '@label-vault/vault';
import type { Terminal } from './terminal.ts';

export interface RepositoryOptions {
  json?: boolean;
  repo?: string;
}

export const repoOption = (): Option =>
  new Option('--repo <owner/name>', 'the repository (default: GITHUB_REPOSITORY, else origin)');

/** The nearest folder that has a catalogue. It need not be in git. */
export function vaultRoot(folder = process.cwd()): string {
  if (catalogPaths.some((path) => existsSync(join(folder, path)))) return folder;
  if (dirname(folder) !== folder) return vaultRoot(dirname(folder));
  throw new VaultError(
    "There is no manifests/catalog.yml here. Go to the label's repository, or start one with `label-vault init`.",
  );
}

export async function openClone(log: Log): Promise<Git> {
  const git = await Git.around(process.cwd(), log);
  if (!git) {
    throw new VaultError(
      "This folder is not a git clone. Clone the label's repository, and run this inside it.",
    );
  }
  return git;
}

interface Repository {
  owner: string;
  repo: string;
}

function parseRepository(form: RegExp, text: string | undefined): Repository | undefined {
  const [, owner, repo] = form.exec(text ?? '') ?? [];
  return owner && repo ? { owner, repo } : undefined;
}

function findRepository(named: string | undefined, originUrl: string | undefined): Repository {
  const found =
    named === undefined
      ? parseRepository(/[:/]([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/, originUrl)
      : parseRepository(/^([\w.-]+)\/([\w.-]+)$/, named);
  if (found) return found;
  const cause =
    named === undefined
      ? 'The remote "origin" names no GitHub repository.'
      : `${JSON.stringify(named)} is not a repository.`;
  throw new VaultError(`${cause} Give one as --repo OWNER/NAME.`);
}

/** Manifests come from origin, and files from the API. With two repositories, prune would take every file for a stray. */
async function refuseAnotherRepository({ api }: Adapters, originUrl: string | undefined): Promise<void> {
  const origin = parseRepository(
    /^(?:(?:https?|ssh):\/\/[^/]+\/|[^/]+:)([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/,
    originUrl,
  );
  const nameOf = ({ owner, repo }: Repository): string => `${owner}/${repo}`.toLowerCase();
  if (!origin || nameOf(origin) === nameOf(api.repo)) return;
  // One of the two may be a former name of the other.
  const { id } = await api.repository();
  const other = await unlessAbsent(
    api.call({ to: `open ${nameOf(origin)}`, needs: 'contents: read' }, () =>
      api.rest.repos.get({ ...origin }),
    ),
  );
  if (other?.id === id) return;
  throw new VaultError(
    `This is a clone of ${nameOf(origin)}, and --repo or GITHUB_REPOSITORY names ${nameOf(api.repo)}. Run this in a clone of that one, or leave the setting out.`,
  );
}

async function findToken(serverUrl: string): Promise<string> {
  const { GH_TOKEN, GITHUB_TOKEN } = process.env;
  const fromGh = async (): Promise<string> =>
    (await promisify(execFile)('gh', ['auth', 'token', '--hostname', new URL(serverUrl).host])).stdout;
  const token = (GH_TOKEN || GITHUB_TOKEN || (await fromGh().catch(() => ''))).trim();
  if (/^[!-~]+$/.test(token)) return token;
  throw new VaultError(
    'There is no usable GitHub token. Run `gh auth login`, or set GH_TOKEN to a token for the repository.',
  );
}

export async function connectClone(
  { log, progress }: Terminal,
  options: RepositoryOptions,
): Promise<Adapters> {
  const git = await openClone(log);
  const serverUrl = process.env.GITHUB_SERVER_URL || 'https://github.com';
  const apiUrl = process.env.GITHUB_API_URL || 'https://api.github.com';
  const originUrl = await git.optional(['config', 'remote.origin.url']);
  const repository = findRepository(options.repo ?? (process.env.GITHUB_REPOSITORY || undefined), originUrl);
  const adapters = connect({
    address: { ...repository, serverUrl, apiUrl, token: await findToken(serverUrl) },
    git,
    log,
    progress,
  });
  await refuseAnotherRepository(adapters, originUrl);
  return adapters;
}

export interface PlatformOptions {
  apiUrl?: string;
  apiToken?: string;
}

export const apiUrlOption = (): Option =>
  new Option('--api-url <url>', "the platform's address").env('LABEL_VAULT_API_URL');

export const apiTokenOption = (): Option =>
  new Option(
    '--api-token <token>',
    "the label's token for the platform; the variable keeps it out of your shell's history",
  ).env('LABEL_VAULT_API_TOKEN');

export function platformOf({ apiUrl, apiToken = '' }: PlatformOptions): PlatformAddress | undefined {
  if (!apiUrl) return undefined;
  if (!/^[!-~]+$/.test(apiToken.trim())) {
    throw new VaultError(
      "The platform needs the label's token. Ask its operator for one, and set LABEL_VAULT_API_TOKEN.",
    );
  }
  return { url: apiUrl, credential: () => Promise.resolve(apiToken.trim()) };
}
