import { invalid, notFound, paged, pageOf, readJson, HttpError, type Reply } from '../http/exchange.ts';
import { allows } from '../state/access.ts';
import type { Release } from '../state/releases.ts';
import type { Call, Route } from './route.ts';
import { releaseJson } from './shapes.ts';

interface ReleaseFields {
  tag_name?: string;
  name?: string;
  body?: string;
  draft?: boolean;
  target_commitish?: string;
}

export function isVisible({ grant }: Call, release: Release): boolean {
  return !release.draft || allows(grant, 'contents', 'write');
}

export function releaseById(call: Call): Release {
  const release = call.repository.releases.all.find(({ id }) => id === Number(call.parameter));
  return release && isVisible(call, release) ? release : notFound();
}

export function refuseIfImmutable(release: Release): void {
  if (release.immutable) throw new HttpError(422, 'Cannot change an immutable release.');
}

function checkTag({ repository }: Call, tag: string, publishing: boolean): void {
  if (!/^[^\s~^:?*[\\]+$/.test(tag) || tag.includes('..')) invalid('Release', 'tag_name', 'invalid');
  if (!publishing) return;
  if (repository.releases.all.some((other) => other.tag === tag && !other.draft)) {
    invalid('Release', 'tag_name', 'already_exists');
  }
  if (repository.releases.spentTags.has(tag)) invalid('Release', 'tag_name', 'custom');
}

/** The candidates that the caller sees. Each look-up brings a newly made release closer to being seen. */
function lookUp(call: Call, candidates: Release[]): Release[] {
  const visible = candidates.filter((release) => isVisible(call, release));
  const found = visible.filter(({ hiddenFor }) => hiddenFor <= 0);
  for (const release of visible) release.hiddenFor--;
  return found;
}

function list(call: Call): Reply {
  const { exchange, repository } = call;
  if (pageOf(exchange, []).first >= repository.settings.listableReleases) {
    throw new HttpError(422, `Only the first ${repository.settings.listableReleases} results are available.`);
  }
  return paged(exchange, lookUp(call, repository.releases.all), (release) => releaseJson(call, release));
}

function byTag(call: Call): Reply {
  const tagged = call.repository.releases.all.filter(({ tag, draft }) => tag === call.parameter && !draft);
  const [release] = lookUp(call, tagged);
  return { status: 200, json: releaseJson(call, release ?? notFound()) };
}

async function create(call: Call): Promise<Reply> {
  const { repository, grant } = call;
  const fields = await readJson<ReleaseFields>(call.exchange);
  const { tag_name = '', name = null, body = null, draft, target_commitish } = fields;
  if (target_commitish && grant.kind === 'workflow') {
    throw new HttpError(403, 'Resource not accessible by integration');
  }
  checkTag(call, tag_name, !draft);
  const hiddenFor = repository.settings.releaseLag;
  const release = repository.releases.create(tag_name, { name, body, draft: true, hiddenFor });
  if (!draft) repository.publish(release, grant);
  return { status: 201, json: releaseJson(call, release) };
}

async function update(call: Call): Promise<Reply> {
  const release = releaseById(call);
  const fields = await readJson<ReleaseFields>(call.exchange);
  const { tag_name, name = release.name, body = release.body, draft = release.draft } = fields;
  const tag = tag_name ?? (release.draft ? `untagged-${release.id}` : release.tag);
  if (draft || tag !== release.tag) refuseIfImmutable(release);
  const publishing = release.draft && !draft;
  checkTag(call, tag, publishing);
  Object.assign(release, { tag, name, body, draft });
  if (publishing) call.repository.publish(release, call.grant);
  return { status: 200, json: releaseJson(call, release) };
}

function remove(call: Call): Reply {
  call.repository.releases.remove(releaseById(call));
  return { status: 204 };
}

export const releaseRoutes: Route[] = [
  ['GET', '/releases', 'contents', list],
  ['POST', '/releases', 'contents', create],
  ['GET', '/releases/tags/*', 'contents', byTag],
  ['GET', '/releases/*', 'contents', (call) => ({ status: 200, json: releaseJson(call, releaseById(call)) })],
  ['PATCH', '/releases/*', 'contents', update],
  ['DELETE', '/releases/*', 'contents', remove],
];
