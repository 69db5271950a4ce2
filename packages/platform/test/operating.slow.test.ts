import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fanToken, onEachEngine, register } from '@label-vault/testing/platform';
import { isOpen } from '../src/cache/sweep.ts';
import { addMember, readConfig } from '../src/index.ts';
import { jsonLog } from '../src/log.ts';
import { eraseFan } from '../src/operator/erase-fan.ts';
import { listMembers } from '../src/operator/labels.ts';
import { removeLabel } from '../src/operator/remove-label.ts';
import { call, contentOf, preparedAs, serve, tenant } from './served.ts';

const id = 'midnight-records';

/** Each row of each table, as text. */
async function allRows({ rows }) {
  const found = [];
  for (const { tablename } of await rows(
    `select tablename from pg_tables where schemaname = 'label_vault'`,
  )) {
    for (const row of await rows(`select * from label_vault.${tablename}`)) {
      found.push(`${tablename} ${JSON.stringify(row)}`);
    }
  }
  return found.sort();
}

/** Two labels in which the user `leaver` has done all that a user can. */
async function twoLabels(engine) {
  const first = await serve(engine);
  const { platform, label } = first;
  const repository = { ...label.repository, fullName: 'other/records', id: 987_654 };
  await register(platform.database, 'other', repository);
  const second = await tenant(platform, 'other', { repository, store: (...all) => label.store(...all) });
  for (const [name, one] of Object.entries({ [id]: first, other: second })) {
    await one.publish(one.asset('a', { visibility: 'bumped_only' }, Buffer.from(`master ${name.length}`)));
    expect((await one.bump(one.team, 'leaver')).status).toBe(200);
    expect((await one.bump('leaver', 'friend')).status).toBe(200);
    await one.makeCode('leaver');
    await one.redeem('leaver', 'wrongwrong');
    await addMember(platform.database, name, 'leaver');
    await one.fan('leaver', '/manifests/album/links', { method: 'POST', json: { name: 'Press' } });
  }
  return first;
}

onEachEngine((engine) => {
  test("erasing a fan leaves their id in no table, and their friends' access as it was", async () => {
    const { platform, fan } = await twoLabels(engine);
    const tablesNaming = async () => [
      ...new Set(
        (await allRows(platform)).filter((row) => row.includes('leaver')).map((row) => row.split(' ')[0]),
      ),
    ];
    expect(await tablesNaming()).toEqual(['bump_codes', 'holders', 'links', 'members', 'wrong_codes']);
    expect(await eraseFan(platform.database, 'leaver')).toContain('holdings 2, codes 2');
    expect(await tablesNaming()).toEqual([]);
    expect((await fan('friend', contentOf('a'))).status).toBe(200);
    expect(await platform.rows('select holders from label_vault.holder_counts')).toEqual([
      { holders: 1 },
      { holders: 1 },
    ]);
    await expect(eraseFan(platform.database, 'leaver')).rejects.toThrow(/Nothing is kept/);
  });

  test("removing a label needs its id again, and takes its rows and files and no other's", async () => {
    const { platform, label } = await twoLabels(engine);
    const folder = label.sandbox.scratch();
    mkdirSync(folder, { recursive: true });
    const files = [id, `${id}-2`].map((name) => `${name}.${'a'.repeat(64)}.cached`);
    for (const file of files) writeFileSync(join(folder, file), '');
    const remove = (name, again) => removeLabel(platform.database, name, again, { folder });
    const before = await allRows(platform);

    for (const again of [undefined, 'other']) {
      await expect(remove(id, again)).rejects.toThrow(/Nothing can rebuild: holdings 2, private links 1/);
    }
    await expect(remove('typo', 'typo')).rejects.toThrow(/no label typo/);
    expect(await allRows(platform)).toEqual(before);
    await remove(id, id);
    expect(await allRows(platform)).toEqual(before.filter((row) => !row.includes(`"${id}"`)));
    expect(readdirSync(folder)).toEqual([files[1]]);
  });

  test('a file is open while any open asset has it, which an index finds', async () => {
    const { platform, label, asset, publish } = await serve(engine);
    const master = preparedAs(label, 'copy');
    const [open, closed] = [asset('a', { prepared: { master } }), asset('b', { visibility: 'label_only' })];
    await publish(open, closed, asset('c', { visibility: 'label_only', stored: open.stored }));
    const ask = ({ sha256 }, labelId = id, db = platform.database) => isOpen(db, { labelId, sha256 });
    const answers = [ask(open.stored), ask(master.copy), ask(closed.stored), ask(open.stored, 'other')];
    expect(await Promise.all(answers)).toEqual([true, true, false, false]);

    await platform.database
      .script(`insert into label_vault.assets (label_id, manifest, id, title, rights_holder, contributors, visibility, download, stored)
      select label_id, manifest, 'x' || n, title, rights_holder, contributors, visibility, download, stored || jsonb_build_object('sha256', md5(n::text))
      from label_vault.assets, generate_series(1, 1000) n where id = 'a'`);
    let plan;
    await ask(closed.stored, id, {
      async query(sql, parameters) {
        plan = JSON.stringify(await platform.database.query(`explain analyze ${sql}`, parameters));
        return [];
      },
    });
    expect(plan).toContain('assets_by_file');
    expect(plan).not.toMatch(/Removed by[\w ]*: \d{3}/);
  });
});

test("the members are listed with the addresses of the label's team", async () => {
  const { platform, sync, team } = await serve();
  await sync({}, { team: ['ada@example.com'] });
  expect(await listMembers(platform.database, id)).toEqual([{ user: team }, { email: 'ada@example.com' }]);
  await expect(listMembers(platform.database, 'typo')).rejects.toThrow(/no label typo/);
});

test('each request is logged by its pattern, with nothing that its caller sent', async () => {
  const { platform, asset, publish, fan, vault, redeem } = await serve();
  await publish(asset('a'));
  const lines = [];
  const log = jsonLog((line) => lines.push(line));
  platform.restartWith(log);
  const played = await fan('secret', `${contentOf('a')}?token=secret`, {
    headers: { 'x-request-id': 'secret' },
  });
  await redeem('secret', 'secret');
  await vault('GET', '/sync');
  await fetch(`${platform.url}/secret`);
  await fetch(`${platform.url}/v1/labels/secret/sign-in`);
  await fetch(`${platform.url}/v1/labels/secret/catalog`);
  platform.restartWith({ ...log, database: { query: () => Promise.reject(new Error('Bad\n  at secret')) } });
  await fetch(`${platform.url}/v1/labels/secret/catalog`);

  expect(lines.join()).not.toMatch(/secret|127\.0|lvt_|eyJ/);
  const entries = lines.map((line) => JSON.parse(line));
  expect(entries[0]).toMatchObject({
    time: expect.stringMatching(/Z$/),
    method: 'GET',
    duration_ms: expect.any(Number),
    request_id: played.headers.get('x-request-id'),
  });
  expect(entries.map(({ route, status, label }) => [route, status, label])).toEqual([
    ['/v1/labels/:label/manifests/:manifest/assets/:asset/content', 200, id],
    ['/v1/labels/:label/bumps/:code', 404, id],
    ['/v1/sync', 200, id],
    [null, 404, undefined],
    ['/v1/labels/:label/sign-in', 404, undefined],
    ['/v1/labels/:label/catalog', 404, undefined],
    ['/v1/labels/:label/catalog', 500, undefined],
  ]);
  expect(entries.at(-1).error).toMatch(/^Error\nat .*operating\.slow/);
});

describe('the rate limit', () => {
  async function limited(variables) {
    const served = await serve(undefined, { CORS_ORIGINS: '*' });
    await served.publish(served.asset('a'));
    const link = await served.makeLink();
    const clock = { now: Math.floor(Date.now() / 60_000) * 60_000 + 15_000 };
    const env = { ...served.platform.env, RATE_LIMIT: '1', ...variables };
    served.platform.restartWith({ config: readConfig((name) => env[name]), now: () => clock.now });
    async function statuses(users, headersOf = () => ({})) {
      const found = [];
      for (const [index, user] of users.entries()) {
        found.push((await served.fan(user, '/catalog', { headers: headersOf(index) })).status);
      }
      return found;
    }
    const from = (...lists) =>
      statuses(
        lists.map(() => null),
        (index) => ({ 'x-forwarded-for': lists[index] }),
      );
    return { ...served, link, clock, statuses, from };
  }

  test('counts by verified identity or else by address, and spares vaults and the health check', async () => {
    const { platform, link, clock, statuses, fan, asset, publish } = await limited();
    const anonymous = { token: await fanToken('free', { is_anonymous: true }) };
    const madeUp = [{ token: 'lvl_x' }, { token: await fanToken('x', {}, 'another secret') }];
    expect(await statuses([null, ...madeUp, anonymous])).toEqual([200, 429, 429, 429]);
    expect(await statuses(['ada', 'ada', 'bo', link, link])).toEqual([200, 429, 200, 200, 429]);
    const { headers } = await fan(null, '/catalog', { headers: { origin: 'http://127.0.0.1:1' } });
    expect(Object.fromEntries(headers)).toMatchObject({
      'retry-after': '45',
      'access-control-allow-origin': 'http://127.0.0.1:1',
    });
    await publish(asset('a', { visibility: 'label_only' }));
    expect((await call(`${platform.url}/healthz`)).status).toBe(200);
    clock.now += 45_000;
    expect(await statuses([null])).toEqual([200]);
  });

  test('is off at 0', async () => {
    expect(await (await limited({ RATE_LIMIT: '0' })).statuses([null, null])).toEqual([200, 200]);
  });

  test('does not believe an untrusted proxy, and says so once', async () => {
    const { platform, from } = await limited();
    expect(await from('192.0.2.1', '192.0.2.2')).toEqual([200, 429]);
    expect(platform.logged).toEqual([expect.stringContaining('TRUSTED_PROXIES')]);
  });

  test("believes only a trusted proxy's entry, and takes a /64 for one caller", async () => {
    const { from } = await limited({ TRUSTED_PROXIES: '1' });
    expect(await from('192.0.2.1', '192.0.2.2', '192.0.2.3, 192.0.2.1:80', '::ffff:192.0.2.2')).toEqual([
      200, 200, 429, 429,
    ]);
    expect(await from('2001:db8::1', '[2001:DB8:0:0:7::]:80', '2001:db8:0:1::1')).toEqual([200, 429, 200]);
  });
});
