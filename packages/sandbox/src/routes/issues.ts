import { invalid, notFound, paged, readJson, HttpError, type Reply } from '../http/exchange.ts';
import { allows } from '../state/access.ts';
import type { Issue } from '../state/repository.ts';
import type { Call, Route } from './route.ts';
import { issueJson, pullJson } from './shapes.ts';

interface IssueFields {
  title?: string;
  body?: string;
  state?: Issue['state'];
  labels?: string[];
  head?: string;
  base?: string;
}

async function readFields({ exchange }: Call): Promise<IssueFields> {
  const fields = await readJson<IssueFields>(exchange);
  if ((fields.body?.length ?? 0) > 65_536) invalid('Issue', 'body', 'custom');
  return fields;
}

function refuseIfOff({ repository }: Call): void {
  if (!repository.settings.issues) throw new HttpError(410, 'Issues has been disabled in this repository.');
}

export function issueByNumber({ repository, parameter }: Call): Issue {
  return repository.issues[Number(parameter) - 1] ?? notFound();
}

function newestFirst({ repository, exchange }: Call): Issue[] {
  const state = exchange.url.searchParams.get('state') ?? 'open';
  return repository.issues.filter((issue) => state === 'all' || issue.state === state).reverse();
}

/** Pull requests are in this list too. */
function list(call: Call): Reply {
  const label = call.exchange.url.searchParams.get('labels');
  const issues = newestFirst(call).filter(
    ({ labels, pull }) => (call.repository.settings.issues || pull) && (!label || labels.includes(label)),
  );
  return paged(call.exchange, issues, (issue) => issueJson(call, issue));
}

async function create(call: Call): Promise<Reply> {
  refuseIfOff(call);
  const { title, body = '', labels: asked = [] } = await readFields(call);
  if (title === undefined) invalid('Issue', 'title', 'missing_field');
  const labels = allows(call.grant, 'contents', 'write') ? asked : [];
  const issue = call.repository.openIssue({ title, body, labels, author: call.grant.account });
  return { status: 201, json: issueJson(call, issue) };
}

async function update(call: Call): Promise<Reply> {
  refuseIfOff(call);
  const issue = issueByNumber(call);
  const { title = issue.title, body = issue.body, state = issue.state } = await readFields(call);
  Object.assign(issue, { title, body, state });
  return { status: 200, json: issueJson(call, issue) };
}

async function comment(call: Call): Promise<Reply> {
  refuseIfOff(call);
  const { body = '' } = await readFields(call);
  const { comments } = issueByNumber(call);
  comments.push(body);
  return { status: 201, json: { id: comments.length, body } };
}

function getPull(call: Call): Reply {
  return { status: 200, json: pullJson(call, issueByNumber(call)) };
}

function listPulls(call: Call): Reply {
  const head = call.exchange.url.searchParams.get('head');
  const pulls = newestFirst(call).filter(
    ({ pull }) => pull && (!head || head === `${call.repository.owner.login}:${pull.head}`),
  );
  return paged(call.exchange, pulls, (issue) => pullJson(call, issue));
}

async function createPull(call: Call): Promise<Reply> {
  const { repository, grant } = call;
  if (grant.kind === 'workflow' && !repository.settings.actionsMayOpenPullRequests) {
    throw new HttpError(403, 'GitHub Actions is not permitted to create or approve pull requests.');
  }
  const { title = '', body = '', head = '', base = '' } = await readFields(call);
  if (!repository.git.resolve(`refs/heads/${head}`)) invalid('PullRequest', 'head', 'invalid');
  if (repository.issues.some(({ pull, state }) => state === 'open' && pull?.head === head)) {
    invalid('PullRequest', 'head', 'custom');
  }
  repository.openPullRequest({ head, base }, { title, body }, grant);
  return { status: 201, json: pullJson(call, repository.issues.at(-1) ?? notFound()) };
}

export const issueRoutes: Route[] = [
  ['GET', '/issues', 'issues', list],
  ['POST', '/issues', 'issues', create],
  ['PATCH', '/issues/*', 'issues', update],
  ['POST', '/issues/*/comments', 'issues', comment],
  ['GET', '/pulls', 'pull-requests', listPulls],
  ['POST', '/pulls', 'pull-requests', createPull],
  ['GET', '/pulls/*', 'pull-requests', getPull],
];
