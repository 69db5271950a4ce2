// The commits that an event brings.
import { isRefusal, unlessAbsent, VaultError, type GitHubApi } from '@label-vault/vault';
import type { Commit } from './rules.ts';

type CommitJson = Awaited<ReturnType<GitHubApi['rest']['repos']['listCommits']>>['data'][number];

interface Pull {
  number: number;
  base: { sha: string };
  head: { sha: string };
}

export interface Payload {
  pull_request?: Pull;
  merge_group?: { head_ref: string };
  ref?: string;
  before?: string;
  after?: string;
}

export interface CommitRange {
  /** Oldest first. */
  commits: Commit[];
  /** Whether they are on the default branch already, where history must not be rewritten. */
  landed: boolean;
}

/** GitHub's list of a pull request's commits stops at this length, with no sign that it was cut. */
const longestPullList = 250;
const readingCommits = { to: 'read the commits', needs: 'contents: read' } as const;
const readingPull = { to: 'read the pull request', needs: 'pull-requests: read' } as const;

function toCommit({ sha, commit, author, parents }: CommitJson): Commit {
  const person = (who: typeof commit.author): Commit['author'] => ({
    name: who?.name ?? '',
    email: who?.email ?? '',
  });
  return {
    sha,
    message: commit.message,
    author: person(commit.author),
    committer: person(commit.committer),
    parents: parents.length,
    account: author?.login ? { login: author.login, isBot: author.type === 'Bot' } : undefined,
    verified: commit.verification?.verified ?? false,
  };
}

async function collect(pages: AsyncIterable<CommitJson[]>): Promise<Commit[]> {
  const commits: Commit[] = [];
  for await (const page of pages) commits.push(...page.map(toCommit));
  return commits;
}

/** The commits in `head` that are not in `base`. Throws if GitHub lists only some of them. */
async function between(api: GitHubApi, base: string, head: string): Promise<Commit[]> {
  const commits: Commit[] = [];
  let total = 0;
  const pages = api.pages(readingCommits, (paging) =>
    api.rest.repos.compareCommitsWithBasehead({ ...api.repo, basehead: `${base}...${head}`, ...paging }),
  );
  for await (const page of pages) {
    commits.push(...page.commits.map(toCommit));
    total = page.total_commits;
  }
  if (commits.length >= total) return commits;
  throw new VaultError(
    `Could not read all the commits: GitHub listed ${commits.length} of ${total}. Run the check again, or split the change.`,
  );
}

async function ofPull(api: GitHubApi, { number, base, head }: Pull): Promise<Commit[]> {
  const pages = api.pages(readingPull, (paging) =>
    api.rest.pulls.listCommits({ ...api.repo, pull_number: number, ...paging }),
  );
  const listed = await collect(pages).catch((error: unknown) => {
    // A token that may not read pull requests can still compare the two commits.
    if (!isRefusal(error, 403, 404)) throw error;
  });
  const whole = listed && listed.length < longestPullList && listed.some(({ sha }) => sha === head.sha);
  return whole ? listed : between(api, base.sha, head.sha);
}

/** The queue's own commits may be squashed under another author, so the pull request's are judged. */
async function ofMergeGroup(api: GitHubApi, ref: string): Promise<Commit[]> {
  const number = Number(/\/pr-(\d+)-\w+$/.exec(ref)?.[1]);
  if (!number) {
    throw new VaultError(`Could not tell which pull request the merge queue's branch ${ref} is for.`);
  }
  const pull = await api.call(readingPull, () => api.rest.pulls.get({ ...api.repo, pull_number: number }));
  return ofPull(api, pull);
}

async function ofPush(
  api: GitHubApi,
  defaultBranch: string,
  { ref = '', before = '', after = '' }: Payload,
): Promise<CommitRange> {
  const landed = ref === `refs/heads/${defaultBranch}`;
  const isNone = (sha: string): boolean => /^0*$/.test(sha);
  if (isNone(after) || ref.startsWith('refs/heads/gh-readonly-queue/')) return { commits: [], landed };

  // After a forced push, `before` may be gone or share no history with `after`.
  const pushed = isNone(before) ? undefined : await unlessAbsent(between(api, before, after));
  // A branch that was rebased on the default branch, or merged with it, does not answer for its commits.
  const own = landed ? undefined : await unlessAbsent(between(api, defaultBranch, after));
  const pushedShas = new Set(pushed?.map(({ sha }) => sha));
  const commits = own && pushed ? own.filter(({ sha }) => pushedShas.has(sha)) : (own ?? pushed);
  if (commits) return { commits, landed };

  const pages = api.pages(readingCommits, (paging) =>
    api.rest.repos.listCommits({ ...api.repo, sha: after, ...paging }),
  );
  const all = (await collect(pages)).reverse();
  // GitHub makes a new repository's first commit itself, and offers no way to sign it off.
  return { commits: landed && isNone(before) ? all.filter(({ parents }) => parents > 0) : all, landed };
}

export async function commitsOf(
  api: GitHubApi,
  defaultBranch: string,
  event: string,
  payload: Payload,
): Promise<CommitRange> {
  if (payload.pull_request) return { commits: await ofPull(api, payload.pull_request), landed: false };
  if (payload.merge_group) {
    return { commits: await ofMergeGroup(api, payload.merge_group.head_ref), landed: false };
  }
  if (event === 'push') return ofPush(api, defaultBranch, payload);
  throw new VaultError(
    `The event ${event} brings no commits to check. Run this on pull_request, merge_group or push.`,
  );
}
