// A platform on loopback for a test's label.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, statSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { projectRoot } from '@label-vault/sandbox';
import { addLabel, connectPostgres, createApp, migrate, openPglite, readConfig } from '@label-vault/platform';
import { getRequestListener } from '@hono/node-server';
import { SignJWT } from 'jose';

/** A PostgreSQL server for the tests to make databases in. .ci/run starts one. */
export const postgresUrl = process.env.LABEL_VAULT_TEST_POSTGRES;

/** Making a PGlite database takes several times as long as opening a copy of one, so the first is kept. */
async function newPglite() {
  const kept = join(
    projectRoot,
    'node_modules/.cache',
    `pglite-${statSync(join(projectRoot, 'node_modules/@electric-sql/pglite')).ctimeMs}`,
  );
  const folder = mkdtempSync(join(tmpdir(), 'pglite-'));
  if (!existsSync(kept)) {
    const draft = `${kept}-${randomUUID()}`;
    mkdirSync(draft, { recursive: true });
    await (await openPglite(draft)).close();
    await rename(draft, kept).catch(() => rm(draft, { recursive: true }));
  }
  cpSync(kept, folder, { recursive: true });
  const database = await openPglite(folder);
  return { ...database, close: () => database.close().then(() => rm(folder, { recursive: true })) };
}

/** A new, empty database. */
export async function newDatabase(engine) {
  if (engine === 'PGlite') return { database: await newPglite() };
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const server = connectPostgres(postgresUrl);
  await server.query(`create database ${name}`);
  await server.close();
  const url = new URL(`/${name}`, postgresUrl).href;
  return { database: connectPostgres(url), url };
}

/** Runs `define` for each engine. PostgreSQL's run shows as skipped where there is no server. */
export function onEachEngine(define) {
  for (const engine of ['PGlite', 'PostgreSQL']) {
    (engine === 'PGlite' || postgresUrl ? describe : describe.skip)(`on ${engine}`, () => define(engine));
  }
}

const databases = new Map();
const servers = [];
afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));
afterAll(() => Promise.all([...databases.values()].map(({ database }) => database.close())));

/** One database for each test file and engine, emptied for each test. */
async function emptyDatabase(engine) {
  if (!databases.has(engine)) databases.set(engine, await newDatabase(engine));
  const opened = databases.get(engine);
  await migrate(opened.database);
  const { database } = opened;
  const tables = await database.query(
    `select tablename from pg_tables where schemaname = 'label_vault' and tablename not in ('migrations', 'labels', 'manifests')`,
  );
  await database.script(
    [...tables.map(({ tablename }) => tablename), 'manifests', 'labels']
      .map((name) => `delete from label_vault.${name};`)
      .join(''),
  );
  return opened;
}

const fanSecret = 'a secret that only these tests know';

export function fanToken(sub, claims = {}, secret = fanSecret) {
  const exp = Math.floor(Date.now() / 1000) + 400 * 86_400;
  return new SignJWT({ sub, aud: 'authenticated', exp, ...claims })
    .setProtectedHeader({ alg: 'HS256' })
    .sign(Buffer.from(secret));
}

export function register(database, id, repository) {
  return addLabel(database, {
    id,
    repository: repository.fullName,
    repositoryId: String(repository.id),
    ownerId: String(repository.owner.id),
    branch: 'main',
  });
}

/** `intercept(request, pass)` may be set to stand between the platform and its callers. */
export async function startPlatform(label, engine = postgresUrl ? 'PostgreSQL' : 'PGlite', variables = {}) {
  const { database, url: databaseUrl } = await emptyDatabase(engine);
  await register(database, 'midnight-records', label.repository);
  const server = createServer().listen({ port: 0, host: '127.0.0.1', backlog: 2048 });
  servers.push(server);
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const env = {
    ...label.sandbox.platformVariables(),
    PUBLIC_URL: url,
    FAN_JWT_SECRET: fanSecret,
    ...variables,
  };
  const platform = {
    url,
    env,
    database,
    databaseUrl,
    requests: [],
    logged: [],
    intercept: (_, pass) => pass(),
  };
  /** Starts it anew on the same data, with other options of `createApp`. */
  platform.restartWith = (options) => {
    platform.app = createApp({
      database,
      config: readConfig((name) => env[name]),
      now: label.sandbox.now,
      log: (line) => platform.logged.push(line),
      ...options,
    });
  };
  platform.restartWith({});

  const handle = (request, { outgoing }) => {
    platform.requests.push({
      method: request.method,
      path: new URL(request.url).pathname,
      size: Number(request.headers.get('content-length')),
    });
    return platform.intercept(
      request,
      () => platform.app.fetch(request),
      () => outgoing.destroy(),
    );
  };
  server.on('request', getRequestListener(handle, { overrideGlobalObjects: false }));

  platform.rows = async (sql) =>
    (await database.query(`select to_json(r)::text as json from (${sql}) r`)).map(({ json }) =>
      JSON.parse(json),
    );
  platform.assets = async () =>
    Object.fromEntries(
      (await platform.rows('select * from label_vault.assets where withdrawn_at is null order by id')).map(
        (row) => [row.id, row],
      ),
    );
  return platform;
}
