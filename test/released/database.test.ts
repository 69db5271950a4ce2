import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { migrate } from '@label-vault/platform';
import { mustRun, platformArguments, projectRoot } from '@label-vault/sandbox';
import { expectFail, expectPass, sha256 } from '@label-vault/testing/label';
import { fanToken, onEachEngine, postgresUrl, startPlatform } from '@label-vault/testing/platform';
import { frozenReleases } from './frozen.ts';

describe.each(frozenReleases)('the database of release $name', (release) => {
  const { token, revokedToken, code, codeMadeAt, catalogs } = release.json('fans.json');

  async function open(engine, beforeMigrating = () => {}) {
    const label = await release.openVault();
    const platform = await startPlatform(label, engine);
    await platform.database.script('set client_min_messages = warning; drop schema label_vault cascade');
    await platform.database.script(readFileSync(join(release.folder, 'database.sql'), 'utf8'));
    await beforeMigrating(platform);
    await migrate(platform.database);
    const asFan = async (user, path, method = 'GET') =>
      fetch(`${platform.url}/v1/labels/midnight-records${path}`, {
        method,
        headers: { authorization: `Bearer ${await fanToken(user)}` },
      });
    return { label, platform, asFan };
  }

  onEachEngine((engine) => {
    test('keeps every row when it is migrated', async () => {
      const tables = new Map();
      const { platform } = await open(engine, async ({ rows }) => {
        for (const { tablename } of await rows(
          `select tablename from pg_tables where schemaname = 'label_vault'`,
        )) {
          tables.set(tablename, await rows(`select * from label_vault.${tablename}`));
        }
      });
      expect(tables.get('holders')).toHaveLength(4);
      for (const [table, rows] of tables) {
        expect(await platform.rows(`select * from label_vault.${table}`)).toEqual(
          expect.arrayContaining(rows.map((row) => expect.objectContaining(row))),
        );
      }
    });

    test('members and holders keep their access, strangers get none, and a corrupt file stays held back', async () => {
      const { label, asFan } = await open(engine);
      for (const [user, catalog] of Object.entries(catalogs)) {
        expect(await (await asFan(user, '/catalog')).json()).toMatchObject(catalog);
      }
      const whole = '/manifests/every-field/assets/whole/content';
      const bytes = Buffer.from(await (await asFan('second', whole)).arrayBuffer());
      expect(sha256(bytes)).toBe(label.assets().whole.stored.sha256);
      expect((await asFan('stranger', whole)).status).toBe(403);
      expect((await asFan('member', '/manifests/album/assets/rotten/content')).status).toBe(503);
    });

    test('a code that was out is redeemed, and a bump that was spent stays spent', async () => {
      const { label, asFan } = await open(engine);
      label.sandbox.advance(Date.parse(codeMadeAt) - Date.now());
      const makeCode = async (user) => (await asFan(user, '/manifests/every-field/bumps', 'POST')).json();
      expect(await makeCode('first')).toMatchObject({ error: 'forbidden' });
      expect((await makeCode('second')).assets).toContain('whole');
      expect((await (await asFan('third', `/bumps/${code}`, 'POST')).json()).assets).toContain('whole');
    });

    test('the token syncs only what has changed, and the revoked one is refused', async () => {
      const { label, platform } = await open(engine);
      label.edit((text) => text.replace('title: Whole', 'title: Renamed'), 'manifests/drops/every-field.yml');
      const clone = await label.clone();
      const sync = (secret) =>
        clone.cli(['sync', '--json', '--api-url', platform.url, '--api-token', secret]);
      expectFail(await sync(revokedToken), /token/, 2);
      const plan = JSON.parse(expectPass(await sync(token)).stdout);
      expect(plan).toMatchObject({ created: 0, updated: 1, withdrawn: 0, edited: [] });
      expect((await platform.assets()).whole.title).toBe('Renamed');
    });
  });

  (postgresUrl ? describe : describe.skip)('on PostgreSQL', () => {
    test("the operator's commands list its label and its tokens", async () => {
      const { platform } = await open('PostgreSQL');
      const options = { cwd: projectRoot, env: { DATABASE_URL: platform.databaseUrl } };
      // Times are printed in the server's zone.
      const parse = (text) =>
        JSON.parse(text, (key, value) => (key.endsWith('_at') && value ? Date.parse(value) : value));
      for (const [file, args] of [
        ['labels.json', ['list']],
        ['tokens.json', ['tokens', 'midnight-records']],
      ]) {
        const printed = await mustRun(process.execPath, [...platformArguments, 'label', ...args], options);
        expect(parse(printed)).toMatchObject(parse(readFileSync(join(release.folder, file), 'utf8')));
      }
    });
  });
});
