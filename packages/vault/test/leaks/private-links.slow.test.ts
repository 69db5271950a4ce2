// What take-downs, replacements and the platform's set-up mean for someone who has a private link.
import { addedFields } from '@label-vault/protocol';
import { albumPath, manifestText, wavOf } from '@label-vault/testing/label';
import { publishAndSync, takeDownAndSync } from '../../src/index.ts';
import { catalogPath, syncedLabel } from './synced-label.ts';

const member = 'ana@example.com';

/** An album that is label_only, and a link to it. */
async function start() {
  const synced = await syncedLabel({ album: ['a', 'b'] });
  const { label, adapters, usual, commit, sync, makeLink } = synced;
  const catalog = await adapters.git.text(['show', `${label.tip}:${catalogPath}`]);
  commit({ [catalogPath]: `${catalog}\nteam: ${member}\n` });
  label.edit((text) => text.replace('public', 'label_only'));
  await sync();
  return {
    ...synced,
    hears: await makeLink(member, 'album'),
    publish: (target) => publishAndSync(adapters, { ...usual, target, access: {} }),
    takeDown: (target, request = {}, clock = adapters.clock) =>
      takeDownAndSync({ ...adapters, clock }, { ...usual, target, ...request }),
  };
}

test('a take-down ends the links to a release that was closed already', async () => {
  const { takeDown, publish, hears, sync } = await start();
  const report = await takeDown('album/a');
  expect(report.headline).toMatch(/^Took down album\/a in commit \w+: its private links end\.$/);
  expect(report.sections).toContainEqual({ title: 'Private links to these end', items: ['album/a'] });
  expect([await hears('a'), await hears('b')]).toEqual([404, 200]);
  expect(await takeDown('album/a')).toMatchObject({ ok: true, changed: false });

  // With no token, and published again before any sync.
  expect((await takeDown('album', { platform: undefined })).headline).toContain(
    'any private links to it end with the next sync',
  );
  expect((await publish('album')).advice.join()).toContain('do not come back');
  expect(await hears('b')).not.toBe(200);
  expect(await sync()).toMatchObject({ applied: false });
});

test('a take-down by a slow clock ends the links made since the last', async () => {
  const { adapters, takeDown, makeLink, sync } = await start();
  await takeDown('album');
  const hears = await makeLink(member, 'album');
  const slow = Object.create(adapters.clock, { now: { value: () => Date.parse('2001-01-01') } });
  await takeDown('album/a', { platform: undefined }, slow);
  expect(await sync()).toMatchObject({ changes: [], updated: 0, links_ended: ['album/a'] });
  expect([await hears('a'), await hears('b')]).toEqual([404, 200]);
});

test('a take-down that is only held ends links in a refused sync', async () => {
  const { label, takeDown, hears } = await start();
  label.edit((text) => text.replace('title:', 'titel:'));
  expect((await takeDown('album/a')).details).toMatchObject({ held: true, sync: 'restricted' });
  expect([await hears('a'), await hears('b')]).toEqual([404, 200]);
});

test('each take-down by pull request has its own, and ends links once it is merged', async () => {
  const { adapters, takeDown, makeLink, sync } = await start();
  const propose = () => takeDown('album', { commitMode: 'pull-request' });
  const addresses = new Set();
  for (let round = 0; round < 2; round++) {
    const hears = await makeLink(member, 'album');
    const { commit, pullRequestUrl } = await propose();
    addresses.add(pullRequestUrl).add((await propose()).pullRequestUrl);
    expect(await hears('a')).toBe(200);
    await adapters.git.text(['push', 'origin', `${commit}:refs/heads/main`]);
    await sync();
    expect(await hears('a')).not.toBe(200);
  }
  expect(addresses.size).toBe(2);
});

test('a link stays with a track whose master and title change together', async () => {
  const { label, commit, sync, hears, platform } = await start();
  const stored = label.store('album-v2', 'a', wavOf('a new mix'));
  const entry = { id: 'a', title: 'Final name', stored, previous: [label.assets().a.stored] };
  const kept = { id: 'b', title: label.assets().b.title, stored: label.assets().b.stored };
  commit({ [albumPath]: manifestText('album', [entry, kept]) });
  const { changes } = await sync();
  expect(changes.find(({ kind }) => kind === 'master').audience).toContain('a live private link plays this');
  expect(JSON.stringify(changes)).not.toContain('earlier_masters');
  expect(await hears('a')).toBe(200);

  label.edit((text) => `${text}\ndefaults: { visibility: public }\n`);
  await sync();
  const catalog = await fetch(`${platform.url}/v1/labels/midnight-records/catalog`);
  expect(await catalog.text()).toMatch(/^(?!.*earlier_masters).*Final name/);
});

test('a platform with no links is sent no time, in a refused sync either', async () => {
  const { label, platform, takeDown } = await start();
  platform.restartWith({ addedFields: addedFields.filter(({ name }) => name !== 'asset.taken_down') });
  await takeDown('album/a');
  label.edit((text) => text.replace('title:', 'titel:'));
  await takeDown('album/b');
  expect(Object.values(await platform.assets()).map((row) => row.taken_down)).toEqual([null, null]);
});

test("a sync warns of each fault in the platform's set-up, and asks GitHub seldom", async () => {
  const { label, platform, sync, takeDown, hears } = await start();
  const { sandbox } = label;
  const causes = async () => (await sync()).warnings.map(({ cause }) => cause).join('\n');
  expect(await causes()).toMatch(/^[^\n]*has no sign-in[^\n]*$/);

  label.repository.settings.appInstalled = false;
  expect(await causes()).not.toContain('cannot read');
  sandbox.advance(601_000);
  expect(await causes()).toContain('is not installed on this repository');
  expect(await hears('a')).toBe(502);

  for (const [reply, cause] of [
    [{ status: 200, json: { id: 1, suspended_at: '2026-01-01T00:00:00Z' } }, 'is suspended'],
    [{ status: 200, json: { id: 1, permissions: {} } }, 'may not read'],
    [{ status: 401 }, 'does not accept'],
    [{ status: 500 }, 'could not check whether it can read'],
  ]) {
    sandbox.faults.add({ path: /installation$/, reply });
    sandbox.advance(61_000);
    expect(await causes()).toContain(cause);
  }

  Object.assign(platform.env, { GITHUB_APP_ID: undefined, GITHUB_APP_PRIVATE_KEY: undefined });
  Object.assign(platform.env, {
    FAN_AUTH_URL: `${platform.url}/auth/v1`,
    FAN_AUTH_KEY: 'sb_publishable_test',
  });
  platform.restartWith({ confirmsEmail: async () => 'no' });
  expect(await takeDown('album')).toMatchObject({
    ok: true,
    problems: [
      { severity: 'warning', cause: expect.stringContaining('no GitHub App') },
      { severity: 'warning', remedy: expect.stringContaining('Confirm email') },
    ],
  });
});
