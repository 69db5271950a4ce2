// The platform as it is deployed: under Node from its commands, and under Deno from the Supabase entry.
import { once } from 'node:events';
import { readFileSync, truncateSync } from 'node:fs';
import { createServer, get } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  peakMemoryOf,
  platformArguments,
  projectRoot,
  runProcess,
  spawnPlatform,
  spawnServer,
} from '@label-vault/sandbox';
import { expectFail, expectPass, Label, masters } from '@label-vault/testing/label';
import { postgresUrl, startPlatform } from '@label-vault/testing/platform';
import { hasProc, testIf } from '@label-vault/testing/tools';
import { call, contentOf, manifestRecord, serve, tenant } from './served.ts';

const deno = process.env.LABEL_VAULT_TEST_DENO;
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
  expectFail(await operate('serve --port 0'), /Another process has/, 2);
  expectFail(
    await operate('serve', { PUBLIC_URL: 'ftp://x', GITHUB_APP_PRIVATE_KEY: 'x' }),
    /PUBLIC_URL must be.*\n.*not a private key/,
    2,
  );

  await server.stop('SIGKILL');
  expectPass(await operate('member add midnight-records someone'));
  const again = kept(await spawnPlatform(env));
  expect((await call(`${again.url}/healthz`)).json).toEqual({ ok: true });
  expect((await call(`${again.url}/v1/labels/midnight-records${contentOf('a')}`)).bytes).toEqual(
    masters(['a'])['a.wav'],
  );
  expect((await again.stop('SIGTERM')).status).toBe(0);
});

(postgresUrl ? describe : describe.skip)('on PostgreSQL', () => {
  test('a server that is killed in the middle of a sync has changed nothing', async () => {
    const { label, platform, asset } = await serve('PostgreSQL');
    const server = kept(await spawnPlatform({ ...platform.env, DATABASE_URL: platform.databaseUrl }));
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

  testIf(hasProc)("200 slow listeners to a 1 GiB file keep the server's memory flat", async () => {
    const { label, platform, asset, publish } = await serve('PostgreSQL');
    const record = asset('a');
    truncateSync(label.files[0].path, 2 ** 30);
    await publish({ ...record, stored: { ...record.stored, size: 2 ** 30 } });
    const server = kept(await spawnPlatform({ ...platform.env, DATABASE_URL: platform.databaseUrl }));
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
    expect(fetched() / 200).toBeLessThan(32 * 2 ** 20);
    expect(peakMemoryOf(server.pid) - idle).toBeLessThan(200);
    for (const listener of listeners) listener.destroy();
  });

  testIf(deno)('under Deno, the Supabase entry takes a sync and an audit, and streams', async () => {
    const label = (await Label.start()).stock({ album: ['a'] }, { defaults: { visibility: 'public' } });
    const { env, databaseUrl } = await startPlatform(label, 'PostgreSQL');
    const folder = join(projectRoot, 'packages/platform/supabase');
    expect(readFileSync(join(folder, 'config.toml'), 'utf8')).toMatch(
      /\[functions.label-vault\][^[]*\nverify_jwt = false/,
    );
    const flags = [
      '--cached-only',
      '--no-lock',
      '--no-config',
      '--node-modules-dir=manual',
      '--allow-env',
      '--allow-net=127.0.0.1',
      '--import-map',
      join(folder, 'functions/label-vault/deno.json'),
    ];
    const port = await freePort();
    const url = `http://127.0.0.1:${port}/label-vault`;
    const variables = {
      ...env,
      PUBLIC_URL: url,
      SUPABASE_DB_URL: databaseUrl,
      DENO_SERVE_ADDRESS: `tcp:127.0.0.1:${port}`,
      DENO_DIR: label.sandbox.scratch(),
      DENO_NO_UPDATE_CHECK: '1',
    };
    kept(
      await spawnServer(deno, ['run', ...flags, join(folder, 'functions/label-vault/index.ts')], variables),
    );

    expect(expectPass(await label.sync({ url })).outputs.created).toBe('1');
    expectPass(await label.audit({ 'api-url': url }));
    const fans = `${url}/v1/labels/midnight-records`;
    expect((await call(`${fans}/catalog`)).json.manifests[0].assets[0].hash_verified_at).not.toBeNull();
    const bytes = masters(['a'])['a.wav'];
    expect((await call(fans + contentOf('a'))).bytes).toEqual(bytes);
    expect(await call(fans + contentOf('a'), { headers: { range: 'bytes=-7' } })).toMatchObject({
      status: 206,
      bytes: bytes.subarray(-7),
    });
    expect((await call(fans + contentOf('a'), { method: 'HEAD' })).headers.get('content-length')).toBe(
      String(bytes.length),
    );
  });
});

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
