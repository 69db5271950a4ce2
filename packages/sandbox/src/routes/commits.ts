import { notFound, paged, pageOf, HttpError, type Reply } from '../http/exchange.ts';
import { issueByNumber } from './issues.ts';
import type { Call, Route } from './route.ts';
import type { Schemas, User } from './shapes.ts';

interface CommitJson extends Pick<Schemas['commit'], 'sha'> {
  commit: Pick<Schemas['commit']['commit'], 'message' | 'author' | 'committer' | 'verification'>;
  author: User | null;
  parents: Pick<Schemas['commit']['parents'][number], 'sha'>[];
}

/** Newest first. */
function log({ world, repository }: Call, range: string): CommitJson[] {
  const entries = repository.git
    .run(['log', '-z', '--topo-order', '--format=%H%n%P%n%an%n%ae%n%cn%n%ce%n%B', range])
    .split('\0');
  return entries.filter(Boolean).map((entry) => {
    const [sha = '', parents = '', name, email = '', committerName, committerEmail, ...message] =
      entry.split('\n');
    const verified = repository.verifiedCommits.has(sha);
    return {
      sha,
      commit: {
        message: message.join('\n').trimEnd(),
        author: { name, email },
        committer: { name: committerName, email: committerEmail },
        verification: {
          verified,
          reason: verified ? 'valid' : 'unsigned',
          payload: null,
          signature: null,
          verified_at: null,
        },
      },
      author: world.accounts.get(email) ?? null,
      parents: parents
        .split(' ')
        .filter(Boolean)
        .map((parent) => ({ sha: parent })),
    };
  });
}

const commitOf = ({ repository }: Call, revision = 'main'): string =>
  repository.git.resolve(`${revision}^{commit}`) ?? notFound();

function compare(call: Call): Reply {
  const [base = '', head = ''] = call.parameter.split('...').map((revision) => commitOf(call, revision));
  try {
    call.repository.git.run(['merge-base', base, head]);
  } catch {
    throw new HttpError(404, `No common ancestor between ${base} and ${head}.`);
  }
  const all = log(call, `${base}..${head}`).reverse();
  const isPaged = ['per_page', 'page'].some((name) => call.exchange.url.searchParams.has(name));
  const { items, headers } = isPaged ? pageOf(call.exchange, all) : { items: all.slice(-250), headers: {} };
  return { status: 200, headers, json: { total_commits: all.length, commits: items } };
}

function pullCommits(call: Call): Reply {
  const { base, head } = issueByNumber(call).pull ?? notFound();
  return paged(call.exchange, log(call, `${base}..${head}`).reverse().slice(0, 250), (commit) => commit);
}

function history(call: Call): Reply {
  const start = commitOf(call, call.exchange.url.searchParams.get('sha') ?? undefined);
  return paged(call.exchange, log(call, start), (commit) => commit);
}

function contents(call: Call): Reply {
  const revision = commitOf(call, call.exchange.url.searchParams.get('ref') ?? undefined);
  const content = call.repository.git.read(call.parameter, revision) ?? notFound();
  const json: Pick<Schemas['content-file'], 'type' | 'encoding' | 'path' | 'size' | 'content'> = {
    type: 'file',
    encoding: 'base64',
    path: call.parameter,
    size: content.length,
    content: content.toString('base64'),
  };
  return { status: 200, json };
}

export const commitRoutes: Route[] = [
  ['GET', '/compare/*', 'contents', compare],
  ['GET', '/commits', 'contents', history],
  ['GET', '/pulls/*/commits', 'pull-requests', pullCommits],
  ['GET', '/contents/*', 'contents', contents],
];
