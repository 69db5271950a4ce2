// The real Supabase CLI deploys the function to a stand-in for its API, and Deno runs exactly what it uploaded.
import { randomBytes } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { projectRoot, spawnServer } from '@label-vault/sandbox';
import { s3Url } from '@label-vault/testing/bucket';
import { expectPass, Label, masters, writeFiles } from '@label-vault/testing/label';
import { newDatabase, postgresUrl, startPlatform } from '@label-vault/testing/platform';
import { testIf } from '@label-vault/testing/tools';
import { migrate } from '../src/index.ts';
import { cacheBucket, nameOf, streamOf, until } from './cached.ts';
import { freePort } from './free-port.ts';
import { call, contentOf, serve, tenant } from './served.ts';
import { deployFunction, runSupabase, supabase } from './supabase-cli.ts';
import { startTlsFront } from './tls-front.ts';

const folder = mkdtempSync(join(tmpdir(), 'function-'));
const running = [];
let deployed;

/** Deno would download these. It gets the installed copies under other names, so only the import map leads to them. */
function linkPackages(imports) {
  const places = ['platform', 'manifest'].flatMap((name) =>
    createRequire(join(projectRoot, 'packages', name, 'package.json')).resolve.paths('any'),
  );
  const dependencies = {};
  mkdirSync(join(folder, 'node_modules'));
  for (const target of Object.values(imports)) {
    const [, name, version] = /^npm:([^/].*)@(.+)$/.exec(target) ?? [];
    if (!name) continue;
    const source = places.map((place) => join(place, name)).find(existsSync);
    expect(JSON.parse(readFileSync(join(source, 'package.json'), 'utf8')).version).toBe(version);
    const alias = `mapped-${name.replace(/\W/g, '-')}`;
    dependencies[alias] = target;
    symlinkSync(source, join(folder, 'node_modules', alias), 'junction');
  }
  writeFiles(folder, { 'package.json': JSON.stringify({ type: 'module', dependencies }) });
}

beforeAll(async () => {
  if (!supabase) return;
  deployed = await deployFunction();
  writeFiles(folder, deployed.files);
  linkPackages(JSON.parse(deployed.files[deployed.metadata.import_map_path]).imports);
});
afterEach(() => Promise.all(running.splice(0).map((server) => server.stop('SIGKILL'))));
afterAll(() => rmSync(folder, { recursive: true }));

/** Starts the upload as Supabase does, which chooses the address and offers EdgeRuntime. Returns its URL. */
async function spawnFunction(deno, { env, databaseUrl }, sandbox, more = {}) {
  const { entrypoint_path, import_map_path } = deployed.metadata;
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/label-vault`;
  writeFiles(folder, {
    'runtime.js': `
      const { serve } = Deno;
      Deno.serve = (handler) => serve({ hostname: '127.0.0.1', port: ${port} }, handler);
      globalThis.EdgeRuntime = { waitUntil() {} };
      await import('./${entrypoint_path}');`,
  });
  const flags =
    '--cached-only --no-lock --no-config --node-modules-dir=manual --allow-env --allow-net=127.0.0.1';
  const variables = {
    ...env,
    ...more,
    PUBLIC_URL: url,
    SUPABASE_DB_URL: databaseUrl,
    DENO_DIR: join(folder, 'deno'),
    NO_COLOR: '1',
    DENO_NO_UPDATE_CHECK: '1',
  };
  const args = ['run', ...flags.split(' '), '--import-map', import_map_path, 'runtime.js'];
  running.push(await spawnServer(deno, args, variables, folder));
  return url;
}

testIf(supabase)(
  'the CLI deploys the function without Docker, with verify_jwt off and no file missing',
  () => {
    expect(deployed.log).toContain('Docker is not running');
    expect(deployed.log).not.toMatch(/WARN:|failed to read/);
    expect(deployed.metadata).toMatchObject({ name: 'label-vault', verify_jwt: false });
    expect(Object.keys(deployed.files)).toContain('packages/protocol/src/wire.ts');
  },
);

test('the config that scripts for version 1.0.0 use still turns verify_jwt off', () => {
  expect(readFileSync(join(projectRoot, 'packages/platform/supabase/config.toml'), 'utf8')).toMatch(
    /\[functions.label-vault\][^[]*\nverify_jwt = false/,
  );
});

testIf(supabase && postgresUrl)(
  '`migrate` recognises what `supabase db push` has applied from packages/platform',
  async () => {
    const copy = join(folder, 'pushed');
    cpSync(join(projectRoot, 'packages/platform/supabase'), join(copy, 'supabase'), { recursive: true });
    const { database, url } = await newDatabase('PostgreSQL');
    await runSupabase(['db', 'push', '--db-url', `${url}?sslmode=disable`], copy);
    expect(await migrate(database).finally(() => database.close())).toEqual([]);
  },
);

describe.each([
  ['the Deno that Supabase runs', process.env.LABEL_VAULT_TEST_EDGE_DENO],
  ['a current Deno', process.env.LABEL_VAULT_TEST_DENO],
])('on %s', (_, deno) => {
  const canRun = supabase && deno && postgresUrl;

  testIf(canRun)('it takes a sync and an audit, and streams', async () => {
    const label = (await Label.start()).stock({ album: ['a'] }, { defaults: { visibility: 'public' } });
    const url = await spawnFunction(deno, await startPlatform(label, 'PostgreSQL'), label.sandbox);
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

  testIf(canRun && s3Url)(
    'a file goes into the bucket, is redirected to, and goes at a take-down',
    async () => {
      const bucket = await cacheBucket();
      const { label, platform, asset, publish } = await serve('PostgreSQL');
      const bytes = randomBytes(2 ** 20);
      const [good, bad] = [asset('a', {}, bytes), asset('bad')];
      await publish(good, bad);
      label.releases.flipByte(label.releases.assets.get(bad.stored.github_asset_id));
      const url = await spawnFunction(deno, platform, label.sandbox, bucket.variables);
      const { fan, sync } = await tenant({ ...platform, url }, 'midnight-records', label);

      expect((await fan(null, streamOf('bad'))).json.error).toBe('corrupt');
      expect((await fan(null, streamOf('a'))).bytes.equals(bytes)).toBe(true);
      const stream = `${url}/v1/labels/midnight-records${streamOf('a')}`;
      await until(async () => (await fetch(stream, { headers: { range: 'bytes=0-1' } })).redirected);
      expect((await fan(null, contentOf('a'))).bytes.equals(bytes)).toBe(true);
      expect(await bucket.keys()).toEqual([nameOf(good.stored)]);
      expect(label.sandbox.requests.filter(({ origin }) => origin === 'storage')).toHaveLength(2);
      // Ceph would take a body of no stated length, and Amazon would not.
      expect(bucket.writesSince()[0].headers['content-length']).toBe(String(bytes.length));

      await sync({ withdrawals: [{ manifest: 'album', asset: 'a' }] }, { allow_mass_withdrawal: true });
      await until(async () => (await bucket.keys()).length === 0);
    },
  );

  testIf(canRun).each([
    ['with TLS when it knows the authority', 'require', true, 200, ['tls']],
    ['without TLS when it only prefers it and cannot check the certificate', 'prefer', false, 200, ['plain']],
    ['not at all when it requires TLS and cannot check the certificate', 'require', false, 503, []],
  ])('it reaches the database %s', async (_, mode, knowsCa, status, sessions) => {
    const { label, platform } = await serve('PostgreSQL');
    const certificates = label.sandbox.scratch();
    const front = await startTlsFront(platform.databaseUrl, certificates);
    const url = await spawnFunction(deno, platform, label.sandbox, {
      DATABASE_URL: `${front.url}?sslmode=${mode}`,
      ...(knowsCa && { DATABASE_CA: readFileSync(join(certificates, 'ca.crt'), 'utf8') }),
    });
    expect((await fetch(`${url}/healthz`)).status).toBe(status);
    expect([...new Set(front.sessions)]).toEqual(sessions);
  });

  testIf(canRun)('it says what is not configured, limits each address, and logs requests', async () => {
    const { label, platform } = await serve('PostgreSQL');
    const url = await spawnFunction(deno, platform, label.sandbox, { RATE_LIMIT: '1' });
    const from = async (address) =>
      (await call(`${url}/v1/labels/midnight-records/catalog`, { headers: { 'cf-connecting-ip': address } }))
        .status;
    await until(async () => (await from('192.0.2.1')) === 429);
    expect(await from('2001:db8::1')).toBe(200);
    const { stdout } = await running.pop().stop('SIGKILL');
    expect(stdout).toMatch(/"message":"CACHE_BUCKET is not set[^]*"status":429,.*"label":"midnight-records"/);
    expect(stdout).not.toContain('192.0.2');
  });

  testIf(canRun)('a link that the team makes plays under embargo until it is revoked', async () => {
    const { label, platform } = await serve('PostgreSQL');
    const url = await spawnFunction(deno, platform, label.sandbox, { PAGE_URL: 'http://127.0.0.1:1/listen' });
    const { asset, publish, fan, makeLink, team } = await tenant(
      { ...platform, url },
      'midnight-records',
      label,
    );
    await publish(asset('a', { available_from: '2999-01-01T00:00:00Z' }));
    const link = await makeLink();
    expect(link.url).toMatch(/^http:\/\/127.0.0.1:1\/listen\/\?label=/);
    const holder = { token: link.url.split('#link=')[1] };
    expect((await fan(null, contentOf('a'))).status).toBe(404);
    expect(String((await fan(holder, contentOf('a'))).bytes)).toBe('master of a');
    await fan(team, `/links/${link.id}`, { method: 'DELETE' });
    expect((await fan(holder, contentOf('a'))).status).toBe(401);
  });
});
