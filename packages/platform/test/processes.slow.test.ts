// The platform as it is run from a checkout, by its commands.
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  peakMemoryOf,
  platformArguments,
  projectRoot,
  runProcess,
  spawnPlatform,
} from '@label-vault/sandbox';
import { expectFail, expectPass, Label, masters } from '@label-vault/testing/label';
import { postgresUrl } from '@label-vault/testing/platform';
import { hasProc, testIf } from '@label-vault/testing/tools';
import { readConfig, startServer } from '../src/index.ts';
import { until } from './cached.ts';
import { call, contentOf, manifestRecord, serve, tenant } from './served.ts';

const running = [];
afterEach(() => Promise.all(running.splice(0).map((server) => server.stop('SIGKILL'))));
const kept = (server) => (running.push(server), server);

test("the operator's commands share an embedded database with a running server, and it outlives a crash", async () => {
  const label = (await Label.start()).stock({ album: ['a'] }, { defaults: { visibility: 'public' } });
  const env = { ...label.sandbox.platformVariables(), DATA_DIR: join(label.sandbox.folder, 'data') };
  const operate = (line, more = {}) =>
    runProcess(process.execPath, [...platformArguments, ...line.split(' ')], {
      cwd: projectRoot,
      env: { ...env, ...more },
    });
  const add = `label add midnight-records --repository midnight/records --repository-id ${label.repository.id} --owner-id ${label.repository.owner.id}`;
  const server = kept(await spawnPlatform(env));
  expectPass(await operate(add));
  const token = expectPass(
    await runProcess('npm', 'run -s platform -- label token midnight-records'.split(' '), {
      cwd: projectRoot,
      env,
    }),
  ).stdout;
  expect(token).toMatch(/^lvt_\w+\n$/);
  expectPass(await label.sync(server, { 'api-token': token }));
  expectFail(await operate(`${add} --branch other`), /--replace/, 2);
  expectFail(await operate('check-bucket'), /Set CACHE_BUCKET/, 2);
  expectFail(await operate('serve --port 0'), /Another process has/, 2);
  expectFail(
    await operate('serve', { PUBLIC_URL: 'ftp://x', GITHUB_APP_PRIVATE_KEY: 'x' }),
    /PUBLIC_URL must be.*\n.*not a private key/,
    2,
  );

  expectPass(await operate('member add midnight-records leaver'));
  expect(JSON.parse((await operate('member list midnight-records')).stdout)).toEqual([{ user: 'leaver' }]);
  expectPass(await operate('fan erase leaver'));
  expectPass(await operate('label add other --repository other/records --repository-id 9 --owner-id 9'));
  expectPass(await operate('label remove other --confirm other'));

  await server.stop('SIGKILL');
  expectPass(await operate('member add midnight-records someone'));
  const again = kept(await spawnPlatform(env));
  expect((await call(`${again.url}/healthz`)).json).toEqual({ ok: true });
  expect((await call(`${again.url}/v1/labels/midnight-records${contentOf('a')}`)).bytes).toEqual(
    masters(['a'])['a.wav'],
  );
  await until(() => readdirSync(join(env.DATA_DIR, 'cache')).some((name) => name.endsWith('.cached')));
  expect((await again.stop('SIGTERM')).status).toBe(0);
});

(postgresUrl ? describe : describe.skip)('on PostgreSQL', () => {
  const spawnOn = async ({ env, databaseUrl }, sandbox, more = {}) =>
    kept(await spawnPlatform({ ...env, DATABASE_URL: databaseUrl, CACHE_DIR: sandbox.scratch(), ...more }));

  test('a server that is killed or stopped in the middle of a download leaves no half file', async () => {
    const { label, platform, asset, publish } = await serve('PostgreSQL');
    const bytes = randomBytes(2 ** 20);
    const record = asset('a', {}, bytes);
    await publish(record);
    const CACHE_DIR = label.sandbox.scratch();
    label.sandbox.faults.add({ origin: 'storage', stallAfter: 300_000, times: 2 });
    const play = (server, range) =>
      call(`${server.url}/v1/labels/midnight-records${contentOf('a')}`, { headers: { range } });
    for (const [signal, left] of [
      ['SIGKILL', 1],
      ['SIGTERM', 0],
    ]) {
      const server = await spawnOn(platform, label.sandbox, { CACHE_DIR });
      expect((await play(server, 'bytes=0-9')).status).toBe(206);
      await server.stop(signal);
      expect(readdirSync(CACHE_DIR)).toEqual(Array(left).fill(expect.stringMatching(/\.part$/)));
    }
  });

  test('listeners of different speeds each get their own file whole, though buffers are reused', async () => {
    const { label, platform, asset, publish } = await serve('PostgreSQL');
    const files = { a: randomBytes(12_000_000), b: randomBytes(12_000_000) };
    await publish(...Object.entries(files).map(([id, bytes]) => asset(id, {}, bytes)));
    const server = await startServer(
      { database: platform.database, config: readConfig((name) => platform.env[name]) },
      0,
    );
    const open = (id) => fetch(`${server.url}/v1/labels/midnight-records${contentOf(id)}`);
    const isWhole = async (id, response) => files[id].equals(Buffer.from(await response.arrayBuffer()));
    try {
      const waiting = await open('a');
      const quick = await Promise.all(['a', 'b', 'a', 'b'].map(async (id) => isWhole(id, await open(id))));
      expect([...quick, await isWhole('a', waiting)]).toEqual(Array(5).fill(true));
      expect(label.sandbox.requests.filter(({ origin }) => origin === 'storage')).toHaveLength(2);
    } finally {
      await server.close();
    }
  });

  test('a server that is killed in the middle of a sync has changed nothing', async () => {
    const { label, platform, asset } = await serve('PostgreSQL');
    const server = await spawnOn(platform, label.sandbox);
    const { commit } = await (
      await tenant({ ...platform, url: server.url }, 'midnight-records', label)
    ).stage({ manifests: [manifestRecord('album')], assets: [asset('a')] });
    await platform.database.transaction(async (queries) => {
      // The history is written last, so the sync stops there with all else done.
      await queries.query('lock table label_vault.hash_history');
      const answer = commit().catch(() => 'no answer');
      while (
        (
          await platform.rows(
            `select 1 from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`,
          )
        ).length === 0
      ) {
        await sleep(10);
      }
      await server.stop('SIGKILL');
      expect(await answer).toBe('no answer');
    });
    expect(
      await platform.rows(
        'select revision, (select count(*) from label_vault.assets) from label_vault.labels for update',
      ),
    ).toEqual([{ revision: 0, count: 0 }]);
  });

  testIf(hasProc).each([
    ['too large for the cache', '0.01', 32],
    ['that is cached', '1', 0.65],
  ])("200 slow listeners to a file %s keep the server's memory flat", async (_, CACHE_MAX_GB, mibEach) => {
    const { label, platform, asset, publish } = await serve('PostgreSQL');
    const record = asset('a');
    const size = 2 ** 27;
    truncateSync(label.files[0].path, size);
    const sha256 = createHash('sha256').update(readFileSync(label.files[0].path)).digest('hex');
    await publish({ ...record, stored: { ...record.stored, size, sha256 } });
    const server = await spawnOn(platform, label.sandbox, { CACHE_MAX_GB });
    const idle = peakMemoryOf(server.pid);
    const listeners = await Promise.all(
      Array.from(
        { length: 200 },
        async () =>
          (await once(get(`${server.url}/v1/labels/midnight-records${contentOf('a')}`), 'response'))[0],
      ),
    );
    expect(new Set(listeners.map(({ statusCode }) => statusCode))).toEqual(new Set([200]));

    // They take a little at a time. Storage is asked for no more than the sockets between can hold.
    const fetched = () => label.sandbox.requests.reduce((sum, { bytesSent }) => sum + bytesSent, 0);
    for (let round = 0; round < 30; round++) {
      await sleep(100).then(() => listeners.forEach((listener) => listener.read()));
    }
    expect(fetched() / 200).toBeLessThan(mibEach * 2 ** 20);
    expect(peakMemoryOf(server.pid) - idle).toBeLessThan(200);
    for (const listener of listeners) listener.destroy();
  });
});
