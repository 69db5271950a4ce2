import type { RestEndpointMethodTypes } from '@octokit/rest';
import type { GitHubApi } from './api.ts';
import type { Purpose } from './refusal.ts';

export interface Issue {
  number: number;
  url: string;
  body: string;
  open: boolean;
}

const purpose = (to: string): Purpose => ({ to, needs: 'issues: write' });

type IssueJson = RestEndpointMethodTypes['issues']['get']['response']['data'];

function toIssue({ number, html_url, body, state }: IssueJson): Issue {
  return { number, url: html_url, body: body ?? '', open: state === 'open' };
}

/** The newest issue whose body starts with `marker`. Labels cannot serve: GitHub drops them for some tokens. */
export async function findIssue(
  api: GitHubApi,
  marker: string,
  state: 'open' | 'closed',
  mostPages = Infinity,
): Promise<Issue | undefined> {
  const pages = api.pages(
    purpose('list the issues'),
    (paging) => api.rest.issues.listForRepo({ ...api.repo, state, ...paging }),
    mostPages,
  );
  for await (const page of pages) {
    const found = page.find(({ body, pull_request }) => !pull_request && body?.startsWith(marker));
    if (found) return toIssue(found);
  }
  return undefined;
}

/** A try whose reply was lost may have opened it, so a repeat looks first. */
export function createIssue(
  api: GitHubApi,
  marker: string,
  fields: { title: string; body: string },
): Promise<Issue> {
  return api.network.retrier.run(
    async (isRepeat) =>
      (isRepeat ? await findIssue(api, marker, 'open', 1) : undefined) ??
      toIssue(
        await api.once(purpose('open an issue'), () => api.rest.issues.create({ ...api.repo, ...fields })),
      ),
  );
}

export async function updateIssue(
  api: GitHubApi,
  { number }: Issue,
  fields: { title?: string; body: string; state: 'open' | 'closed' },
): Promise<void> {
  await api.call(purpose('update the issue'), () =>
    api.rest.issues.update({ ...api.repo, issue_number: number, ...fields }),
  );
}

/** One try: a missing comment does less harm than two. */
export async function commentOn(api: GitHubApi, { number }: Issue, body: string): Promise<void> {
  await api.once(purpose('comment on the issue'), () =>
    api.rest.issues.createComment({ ...api.repo, issue_number: number, body }),
  );
}
