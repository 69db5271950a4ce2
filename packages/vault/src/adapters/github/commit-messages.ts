import type { GitHubApi } from './api.ts';

const mostPages = 3;

/** The messages of the latest commits that changed `path` on the default branch. A shallow checkout lacks them. */
export async function recentMessages(api: GitHubApi, path: string): Promise<string[]> {
  const messages: string[] = [];
  const pages = api.pages(
    { to: `read the history of ${path}`, needs: 'contents: read' },
    (paging) => api.rest.repos.listCommits({ ...api.repo, path, ...paging }),
    mostPages,
  );
  for await (const page of pages) messages.push(...page.map(({ commit }) => commit.message));
  return messages;
}
