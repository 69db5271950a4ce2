import { readdirSync, readFileSync } from 'node:fs';
import { isMassWithdrawal } from '@label-vault/protocol';
import { newDatabase, onEachEngine } from '@label-vault/testing/platform';
import { listLabels, migrate } from '../src/index.ts';
import { contentOf, manifestRecord, serve } from './served.ts';

test.each([
  [1, 1, true],
  [10, 11, false],
  [11, 44, false],
  [11, 43, true],
  [0, 0, false],
])('withdrawing %d of %d needs consent: %s', (withdrawn, live, needed) => {
  expect(isMassWithdrawal(withdrawn, live)).toBe(needed);
});

onEachEngine((engine) => {
  test('fans see nothing of a sync that is staged, incomplete or crashes half way', async () => {
    const { platform, asset, publish, stage, fan } = await serve(engine);
    await publish(asset('a'), asset('b'));
    const before = (await fan(null, '/catalog')).json;
    const { commit } = await stage({
      manifests: [manifestRecord('album', { title: 'New' })],
      assets: [asset('c')],
      withdrawals: [{ manifest: 'album', asset: 'a' }],
    });
    expect((await commit({ batches: 2 })).status).toBe(409);

    await platform.database.script(
      `alter table label_vault.hash_history add constraint crash check (asset <> 'c')`,
    );
    expect((await commit()).json).toEqual({
      error: 'internal',
      message: 'The platform has failed. Try again.',
    });
    await platform.database.script('alter table label_vault.hash_history drop constraint crash');
    expect((await fan(null, '/catalog')).json).toEqual(before);

    expect([(await commit()).json, (await commit()).json]).toEqual([{ revision: 2 }, { revision: 2 }]);
    expect(Object.keys(await platform.assets())).toEqual(['b', 'c']);
  });

  test('of several syncs at once on one revision, exactly one is applied, and whole', async () => {
    const { platform, asset, stage } = await serve(engine);
    const staged = [];
    for (const title of 'ABCDEF') {
      staged.push(
        await stage({
          manifests: [manifestRecord('album', { title })],
          assets: [asset('a', { title }), asset(title.toLowerCase() + 'x', { title })],
        }),
      );
    }
    const statuses = (await Promise.all(staged.map(({ commit }) => commit()))).map(({ status }) => status);
    expect(statuses.toSorted()).toEqual([200, 409, 409, 409, 409, 409]);
    const title = 'ABCDEF'[statuses.indexOf(200)];
    expect(
      await platform.rows(
        'select title from label_vault.manifests union all select title from label_vault.assets',
      ),
    ).toEqual([{ title }, { title }, { title }]);
  });

  test('removal is soft: bumps, history and the last verification come back with the asset', async () => {
    const { platform, asset, publish, stage, sync, fan, bump, team, report } = await serve(engine);
    const record = asset('a', { visibility: 'bumped_only' });
    await publish(record);
    await bump(team, 'holder');
    await report(record, 'ok');
    const before = (await fan('holder', '/catalog')).json;

    const withdrawals = [{ manifest: 'album' }];
    expect((await (await stage({ withdrawals })).commit()).json.error).toBe('mass_withdrawal');
    await sync({ withdrawals }, { allow_mass_withdrawal: true });
    for (const user of ['holder', team]) {
      expect([
        (await fan(user, contentOf('a'))).status,
        (await fan(user, '/catalog')).json.manifests,
      ]).toEqual([404, []]);
    }

    await publish(record);
    expect((await fan('holder', '/catalog')).json).toEqual(before);
    expect(await platform.rows('select 1 from label_vault.hash_history')).toHaveLength(1);
  });

  test('a new hash is kept in the history with its commit, and is unverified until an audit reads it', async () => {
    const { platform, asset, publish, report, label } = await serve(engine);
    const preview = { stored: label.store('v1', 'a', Buffer.from('clip'), 'preview') };
    const [first, second] = [asset('a', { preview }), asset('a', { preview }, Buffer.from('remaster'))];
    const verifiedAt = async () => (await platform.assets()).a.hash_verified_at;
    await publish(first);
    await report(first, 'ok');
    await report({ ...first, ...preview }, 'ok', { role: 'preview' });
    await publish({ ...first, title: 'Renamed' });
    expect(await verifiedAt()).not.toBeNull();

    await publish(second);
    await report(first, 'ok');
    for (const outcome of ['present', 'unreadable', 'missing']) await report(second, outcome);
    expect(await platform.assets()).toMatchObject({
      a: { hash_verified_at: null, preview_verified_at: expect.any(String) },
    });
    await report(second, 'ok', { checked_at: '2999-01-01T00:00:00.000Z' });
    expect(Date.parse(await verifiedAt())).toBeLessThanOrEqual(Date.now());
    expect(
      await platform.rows(
        `select sha256, left(commit, 1) as commit from label_vault.hash_history where role = 'master' order by revision`,
      ),
    ).toEqual([
      { sha256: first.stored.sha256, commit: '1' },
      { sha256: second.stored.sha256, commit: '3' },
    ]);
  });

  test('the operator can list the labels whose audits have stopped', async () => {
    const { platform, vault } = await serve(engine);
    await platform.database.script(`update label_vault.labels set created_at = now() - interval '30 days'`);
    expect(await listLabels(platform.database, 15)).toMatchObject([
      { id: 'midnight-records', audited_at: null },
    ]);
    await vault('POST', '/audits', { results: [] });
    expect(await listLabels(platform.database, 15)).toEqual([]);
  });

  test("migrations applied as Supabase's CLI does are recognised, and leave its roles nothing", async () => {
    const { database } = await newDatabase(engine);
    const roles = ['anon', 'authenticated'];
    for (const role of roles) {
      await database.script(
        `do $$ begin create role ${role}; exception when duplicate_object then null; end $$`,
      );
    }
    for (const kind of ['schemas', 'tables', 'routines']) {
      await database.script(`alter default privileges grant all on ${kind} to ${roles}`);
    }
    const folder = new URL('../supabase/migrations/', import.meta.url);
    for (const file of readdirSync(folder).sort()) {
      expect(file).toMatch(/^\d{14}_\w+\.sql$/);
      await database.script(readFileSync(new URL(file, folder), 'utf8'));
    }
    expect(await migrate(database)).toEqual([]);

    const tables = await database.query(
      `select tablename, rowsecurity from pg_tables where schemaname in ('label_vault', 'public')`,
    );
    expect(tables.map(({ rowsecurity }) => rowsecurity)).toEqual(Array(17).fill(true));
    for (const role of roles) {
      const as = (sql) => database.transaction((queries) => queries.script(`set local role ${role}; ${sql}`));
      await expect(as('select from label_vault.labels')).rejects.toThrow('permission denied for schema');
      // The tables and the procedure stay shut even if someone opens the schema.
      await database.script(`grant usage on schema label_vault to ${role}`);
      for (const { tablename } of tables) {
        await expect(as(`select from label_vault.${tablename}`)).rejects.toThrow(
          'permission denied for table',
        );
      }
      await expect(as('call label_vault.revoke_all_access()')).rejects.toThrow('permission denied');
    }

    await database.script(`insert into label_vault.migrations values ('29990101000000')`);
    await expect(migrate(database)).rejects.toThrow('Upgrade the platform');
    await database.close();
  });
});
