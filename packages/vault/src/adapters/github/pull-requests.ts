import { VaultError } from '../../errors.ts';
import type { GitHubApi } from './api.ts';
import { isRefusal, type Purpose } from './refusal.ts';

export interface NewPullRequest {
  head: string;
  base: string;
  title: string;
  body: string;
}

/** The address of the open pull request for `head`, which is opened if there is none. */
export async function ensurePullRequest(api: GitHubApi, pull: NewPullRequest): Promise<string> {
  const purpose: Purpose = { to: 'open a pull request', needs: 'pull-requests: write' };
  const { pulls } = api.rest;
  try {
    return await api.network.retrier.run(async () => {
      const [open] = await api.once(purpose, () =>
        pulls.list({ ...api.repo, state: 'open', head: `${api.repo.owner}:${pull.head}` }),
      );
      return (open ?? (await api.once(purpose, () => pulls.create({ ...api.repo, ...pull })))).html_url;
    });
  } catch (error) {
    if (!isRefusal(error, 403)) throw error;
    throw new VaultError(
      `${error.message} For a workflow, also turn on "Allow GitHub Actions to create and approve pull requests" under Settings, Actions, General. ` +
        `Nothing is lost: the change is on the branch ${pull.head}, and you can open the pull request yourself at ${api.webUrl}/compare/${pull.base}...${pull.head}`,
    );
  }
}

export interface OpenPullRequest {
  number: number;
  /** The name of its branch. */
  head: string;
  url: string;
}

/** Returns undefined if the token may not list them. */
export async function openPullRequests(api: GitHubApi): Promise<OpenPullRequest[] | undefined> {
  const open: OpenPullRequest[] = [];
  const pages = api.pages({ to: 'list the open pull requests', needs: 'pull-requests: read' }, (paging) =>
    api.rest.pulls.list({ ...api.repo, state: 'open', ...paging }),
  );
  try {
    for await (const page of pages) {
      open.push(...page.map(({ number, head, html_url }) => ({ number, head: head.ref, url: html_url })));
    }
  } catch (error) {
    if (isRefusal(error, 403, 404)) return undefined;
    throw error;
  }
  return open;
}
