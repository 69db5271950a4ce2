// A database that fails, and a server that is told to stop.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { spawnPlatform } from '@label-vault/sandbox';
import { postgresUrl } from '@label-vault/testing/platform';
import { connectPostgres } from '../src/index.ts';
import { until } from './cached.ts';
import { call, contentOf, serve } from './served.ts';
import { startTlsFront } from './tls-front.ts';

const cleanUps = [];
afterEach(() => Promise.all(cleanUps.splice(0).map((cleanUp) => cleanUp())));

function pool(url, connections, options) {
  const database = connectPostgres(url, connections, { timeoutSeconds: 1, ...options });
  cleanUps.push(() => database.close());
  return database;
}

/** `state` is up, down or hung. A connection that has hung never speaks again. */
async function startRelay(databaseUrl) {
  const url = new URL(databaseUrl);
  const { hostname, port } = url;
  const sockets = [];
  let state = 'up';
  const server = createServer((near) => {
    sockets.push(near.on('error', () => undefined));
    if (state === 'down') near.destroy();
    if (state !== 'up') return;
    const far = connect(port, hostname).on('error', () => undefined);
    sockets.push(far);
    near.pipe(far).pipe(near);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  url.port = server.address().port;
  function set(next) {
    state = next;
    if (state === 'down') sockets.forEach((socket) => socket.destroy());
    if (state === 'hung') sockets.forEach((socket) => socket.unpipe());
  }
  cleanUps.push(
    () => set('down'),
    () => server.close(),
  );
  return { url: url.href, set };
}

(postgresUrl ? describe : describe.skip)('on PostgreSQL', () => {
  test.each(['down', 'hung'])('a database that is %s gives 503, until it is back', async (state) => {
    const { platform, fan, vault } = await serve('PostgreSQL');
    const relay = await startRelay(platform.databaseUrl);
    platform.restartWith({ database: pool(relay.url, 3) });
    const ask = () =>
      Promise.all([fan(null, '/catalog'), vault('GET', '/sync'), call(`${platform.url}/healthz`)]);
    const isUp = async () => (await ask()).every(({ status }) => status === 200);
    await until(isUp);
    relay.set(state);
    const replies = await ask();
    expect(replies.map(({ status, headers }) => [status, headers.has('retry-after')])).toEqual(
      Array(3).fill([503, true]),
    );
    relay.set('up');
    await until(isUp);
  });

  test('while fans have all their connections, a take-down and the health check go through', async () => {
    const { platform, fan, asset, publish } = await serve('PostgreSQL');
    const database = pool(platform.databaseUrl, 1, { timeoutSeconds: 3 });
    platform.restartWith({ database, vaultDatabase: platform.database });
    await database.transaction(async () => {
      const [catalog, health] = await Promise.all([
        fan(null, '/catalog'),
        call(`${platform.url}/healthz`),
        publish(asset('a', { visibility: 'label_only' })),
      ]);
      expect([catalog.status, health.status]).toEqual([503, 200]);
    });
  });

  test('a late query is cancelled, and an abandoned transaction gives up its locks', async () => {
    const { platform } = await serve('PostgreSQL');
    const database = pool(platform.databaseUrl, 2);
    const late = await expect(database.query('select pg_sleep(60)')).rejects.toMatchObject({
      code: 'QUERY_TIMEOUT',
    });
    const abandoned = database.transaction(async (queries) => {
      await queries.query('select from label_vault.labels for update');
      await platform.database.query('select from label_vault.labels for update');
      await queries.query('select 1');
    });
    await Promise.all([late, expect(abandoned).rejects.toThrow()]);
  });

  test('TLS is used as the URL asks, and DATABASE_CA verifies it', async () => {
    const { platform, label } = await serve('PostgreSQL');
    const folder = label.sandbox.scratch();
    const front = await startTlsFront(platform.databaseUrl, folder);
    const ask = (url, tls) => pool(url, 1, { timeoutSeconds: 20, tls }).query('select 1');
    await ask(`${front.url}?sslmode=require`);
    await ask(front.url, { ca: readFileSync(join(folder, 'ca.crt'), 'utf8') });
    await expect(ask(`${front.url}?sslmode=verify-full`)).rejects.toThrow(/VERIFY|SELF_SIGNED/);
    expect(front.sessions).toEqual(['tls', 'tls']);
  });

  async function stoppedInAStream(variables) {
    const { label, platform, asset, publish } = await serve('PostgreSQL');
    const bytes = Buffer.alloc(40_000_000, 1);
    await publish(asset('a', {}, bytes));
    const server = await spawnPlatform({
      ...platform.env,
      DATABASE_URL: platform.databaseUrl,
      CACHE_DIR: label.sandbox.scratch(),
      ...variables,
    });
    cleanUps.push(() => server.stop('SIGKILL'));
    const assets = `${server.url}/v1/labels/midnight-records`;
    const stream = await fetch(assets + contentOf('a'));
    await call(`${assets}/manifests/album/assets/a/plays`, { method: 'POST' });
    const ended = server.stop('SIGTERM');
    await until(() =>
      fetch(`${server.url}/healthz`).then(
        () => false,
        () => true,
      ),
    );
    return { platform, server, stream, bytes, ended };
  }

  test('SIGTERM lets a stream finish, and the log is JSON throughout', async () => {
    const { platform, server, stream, bytes, ended } = await stoppedInAStream({ DRAIN_SECONDS: '600' });
    expect(bytes.equals(Buffer.from(await stream.arrayBuffer()))).toBe(true);
    const { status, stdout, stderr } = await ended;
    expect([status, stdout]).toEqual([0, `Listening on ${server.url}\n`]);
    expect(await platform.rows('select asset from label_vault.plays')).toEqual([{ asset: 'a' }]);
    expect(
      stderr
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ message: expect.stringMatching(/^FAN_AUTH_URL/) }),
        expect.objectContaining({ status: 200, label: 'midnight-records' }),
      ]),
    );
  });

  test('a stream that outlasts the bound is cut', async () => {
    const { stream, ended } = await stoppedInAStream({ DRAIN_SECONDS: '1' });
    expect((await ended).status).toBe(0);
    await expect(stream.arrayBuffer()).rejects.toThrow();
  });

  test('a second signal ends it at once', async () => {
    const { server, stream } = await stoppedInAStream({ DRAIN_SECONDS: '600' });
    await sleep(600);
    expect((await server.stop('SIGTERM')).status).toBe(143);
    await expect(stream.arrayBuffer()).rejects.toThrow();
  });
});
