// What a GitHub App does with its own JWT: find an installation, and create a token for it.
import { jwtVerify } from 'jose';
import { notFound, readJson, HttpError, type Exchange, type Reply } from '../http/exchange.ts';
import { Quota, type Permissions } from '../state/access.ts';
import { appId, keyPair } from '../state/identity.ts';
import type { World } from '../state/world.ts';
import { repositoryJson, type Schemas } from './shapes.ts';

async function authenticate({ headers }: Exchange): Promise<void> {
  const jwt = headers.authorization?.replace(/^bearer /i, '') ?? '';
  const verified = await jwtVerify(jwt, keyPair('app').publicKey, {
    algorithms: ['RS256'],
    requiredClaims: ['iat', 'exp'],
  }).catch(() => undefined);
  const { iss, exp = Infinity } = verified?.payload ?? {};
  if (String(iss) !== appId || exp > Date.now() / 1000 + 600) {
    throw new HttpError(401, 'A JSON web token could not be decoded');
  }
}

/** An installation belongs to an account and takes that account's id. */
async function createToken(world: World, exchange: Exchange, installation: number): Promise<Reply> {
  const installed = world.repositories.filter(
    ({ owner, settings }) => owner.id === installation && settings.appInstalled,
  );
  if (installed.length === 0) notFound();
  const asked = await readJson<{ repository_ids?: number[]; permissions?: Permissions }>(exchange);
  const { repository_ids: ids = installed.map(({ id }) => id), permissions = { contents: 'read' } } = asked;
  const repositories = installed.filter(({ id }) => ids.includes(id));
  const tooMuch = Object.entries(permissions).some(
    ([scope, level]) => level !== 'read' || !['contents', 'metadata'].includes(scope),
  );
  if (repositories.length < ids.length || tooMuch) {
    throw new HttpError(422, 'The installation does not have that access.');
  }

  const expiresAt = world.now() + 3_600_000;
  const account = { login: 'content-proxy[bot]', id: 3, type: 'Bot' } as const;
  const token = world.tokens.issue({
    kind: 'installation',
    account,
    repositoryIds: ids,
    permissions,
    quota: new Quota(5000),
    expiresAt,
  });
  const json: Pick<Schemas['installation-token'], 'token' | 'expires_at' | 'repository_selection'> = {
    token,
    expires_at: new Date(expiresAt).toISOString(),
    repository_selection: 'selected',
  };
  return { status: 201, json: { ...json, permissions, repositories: repositories.map(repositoryJson) } };
}

/** Returns undefined if the request is for neither of an App's routes. */
export async function handleApp(world: World, exchange: Exchange): Promise<Reply | undefined> {
  const request = `${exchange.method} ${exchange.url.pathname}`;
  const [, fullName] = /^GET \/repos\/([^/]+\/[^/]+)\/installation$/.exec(request) ?? [];
  const [, installation] = /^POST \/app\/installations\/(\d+)\/access_tokens$/.exec(request) ?? [];
  if (!fullName && !installation) return undefined;
  await authenticate(exchange);
  if (installation) return createToken(world, exchange, Number(installation));
  const repository =
    world.repositories.find((one) => one.fullName === fullName && one.settings.appInstalled) ?? notFound();
  return { status: 200, json: { id: repository.owner.id } satisfies Pick<Schemas['installation'], 'id'> };
}
