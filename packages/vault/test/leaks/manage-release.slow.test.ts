// Publish, take down and retire against git and the platform.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeWav } from '@label-vault/sandbox';
import { albumPath, manifestText, wavOf } from '@label-vault/testing/label';
import { operationsOn } from '@label-vault/testing/operations';
import { fanToken } from '@label-vault/testing/platform';
import { publishAndSync, readAskedAccess, retireAndSync, takeDownAndSync } from '../../src/index.ts';
import { catalogPath, pathOf, syncedLabel } from './synced-label.ts';

async function start(albums = { album: ['a', 'b'], other: ['x'] }) {
  const synced = await syncedLabel(albums);
  const { adapters, usual } = synced;
  return {
    ...synced,
    git: (...args) => adapters.git.text(args),
    write: (path, text) => writeFileSync(join(adapters.git.root, path), text),
    publish: (target, request = {}) => publishAndSync(adapters, { ...usual, target, access: {}, ...request }),
    takeDown: (target, request = {}) => takeDownAndSync(adapters, { ...usual, target, ...request }),
    retire: (target) =>
      retireAndSync(adapters, { ...usual, target, ledgerBranch: 'audit-log', confirm: async () => true }),
  };
}

const typo = (text) => text.replace('title:', 'titel:');

test('a drafted album goes public by its default, and down again by it', async () => {
  const { label, sync, strangerSees } = await start({});
  const { upload } = await operationsOn(label);
  await upload(
    { '01 One.wav': makeWav({ seconds: 1 }), 'Stems/drums.wav': makeWav({ seconds: 2 }) },
    { addMissing: true },
  );
  label.edit((text) => text.replace('label_only', 'public'));
  await sync();
  expect(await strangerSees()).toEqual(['album/one']);
  label.edit((text) => text.replace('public', 'label_only'));
  await sync();
  expect(await strangerSees()).toEqual([]);
});

test('previews are asked for only on request, for the published tracks that have none', async () => {
  const { label, publish, takeDown, commit } = await start({});
  const track = (id, duration, fields = {}) => ({
    id,
    title: id,
    stored: { ...label.store('album-v1', id, wavOf(id)), duration },
    ...fields,
  });
  const assets = [
    track('long', 200),
    track('brief', 40),
    track('jingle', 20),
    track('unmeasured', undefined),
    track('chosen', 200, { preview: { start: '1:05' } }),
    track('secret', 200, { visibility: 'label_only' }),
    track('stems', 200, { kind: 'extra' }),
  ];
  commit({ [albumPath]: manifestText('album', assets, { defaults: { playback: 'copy' } }) });
  const starts = () =>
    Object.values(label.assets()).flatMap(({ id, preview_start: at }) => (at ? `${id} ${at}` : []));
  const itemsOf = ({ sections }, name) => sections.find(({ title }) => title === name).items;

  const first = await publish('album', { access: { visibility: 'bumped_only' } });
  expect(starts()).toEqual(['chosen 65']);
  expect(itemsOf(first, 'Still to be prepared')).toHaveLength(5);
  expect(first.advice.join()).toMatch(/told that a track is being prepared.*label-vault prepare album/);

  const before = label.text();
  const report = await publish('album', { access: { visibility: 'bumped_only', previews: true } });
  expect(report).toMatchObject({ ok: true, headline: expect.stringMatching(/strangers gain 2 previews/) });
  expect(report.advice.join()).toMatch(/shows a track to strangers/);
  expect(starts()).toEqual(['long 66', 'brief 10', 'chosen 65']);
  expect(label.text().replace(/ {4}preview:\n {6}start: (66|10)\n/g, '')).toBe(before);
  expect(itemsOf(report, 'No preview').join()).toMatch(/jingle.*so short.*unmeasured.*no recorded duration/);

  expect(await takeDown('album')).toMatchObject({ ok: true });
  expect(await publish('album', { access: { previews: true } })).toMatchObject({
    ok: true,
    details: { previews: [] },
  });
  expect(label.assets().long).toMatchObject({ visibility: 'bumped_only', preview_start: 66 });
});

test('asking for previews leaves a gated release gated', async () => {
  const { label, publish } = await start({ album: ['a'] });
  await publish('album', { access: { visibility: 'bumped_only' } });
  await publish('album', { access: { previews: true } });
  await publish('album/a', { access: { previews: true } });
  expect(label.assets().a.visibility).toBe('bumped_only');
});

test('a take-down keeps the files and the holders, who have it back afterwards', async () => {
  const { label, platform, publish, takeDown, strangerSees } = await start({ album: ['a'] });
  await publish('album', { access: { visibility: 'bumped_only' } });
  await platform.database.query(
    "insert into label_vault.members (label_id, user_id) values ('midnight-records', 'team')",
  );
  const as = async (user, path, method = 'GET') =>
    platform.app.fetch(
      new Request(`${platform.url}/v1/labels/midnight-records${path}`, {
        method,
        headers: { authorization: `Bearer ${await fanToken(user)}` },
      }),
    );
  const { code } = await (await as('team', '/manifests/album/bumps', 'POST')).json();
  await as('fan', `/bumps/${code}`, 'POST');
  const plays = async () => (await as('fan', '/manifests/album/assets/a/content', 'HEAD')).status;

  expect(await takeDown('album')).toMatchObject({
    ok: true,
    headline: expect.stringMatching(/^Took down album in commit \w+: fans lose 1 entry\.$/),
  });
  expect([await plays(), label.files.length]).toEqual([404, 1]);
  expect(await publish('album')).toMatchObject({
    ok: true,
    listeningUrl: `${platform.url}/listen/?label=midnight-records&release=album`,
  });
  expect([await plays(), await strangerSees()]).toEqual([200, []]);
});

test.each([
  ['another manifest has a typo', pathOf('other')],
  ['its own manifest has a typo', pathOf('album')],
  ['the catalogue file has a typo', catalogPath],
])('a take-down works while %s, and lasts when that is mended', async (_, path) => {
  const { label, sync, publish, takeDown, strangerSees } = await start();
  label.edit((text) => `${text}titel: x\n`, path);
  const report = await takeDown('album');
  expect(report).toMatchObject({
    ok: false,
    headline: expect.stringMatching(/^Took down album/),
    problems: [{ file: path }],
  });
  expect(await strangerSees()).toEqual(['other/x']);
  await expect(publish('album')).rejects.toThrow(/titel/);

  label.edit((text) => text.replace('titel: x\n', ''), path);
  await sync();
  expect(await strangerSees()).toEqual(['other/x']);
  await publish('album');
  expect(await strangerSees()).toEqual(['album/a', 'album/b', 'other/x']);
  expect(label.repository.git.paths(label.tip).filter((one) => /^vault\/(?!taken-down)/.test(one))).toEqual(
    [],
  );
});

test('a removed album that waits behind a typo can be taken down, and a mistyped name cannot', async () => {
  const { label, commit, refusal, takeDown, strangerSees } = await start();
  commit({ [pathOf('album')]: null, [pathOf('other')]: typo(label.text(pathOf('other'))) });
  expect((await refusal()).message).toContain('take-down');
  for (const wrong of ['albu', 'album/x', 'album/.*', 'x', 'album/album', 'midnight-records']) {
    await expect(takeDown(wrong)).rejects.toThrow(/no release or entry is called/);
  }
  await takeDown('album/b');
  expect(await strangerSees()).toEqual(['album/a', 'other/x']);
  await takeDown('album-v1');
  expect(await strangerSees()).toEqual(['other/x']);
});

test('a take-down by an id that was changed names the new one', async () => {
  const { label, takeDown } = await start();
  label.edit((text) => text.replace(/(id|title): a\n/g, '$1: first\n'));
  expect(await takeDown('album/a')).toMatchObject({ ok: false, details: { elsewhere: ['album/first'] } });
});

test('a take-down that is repeated claims no more than it knows', async () => {
  const { takeDown, strangerSees } = await start();
  await takeDown('album', { commitMode: 'none' });
  expect((await takeDown('album', { commitMode: 'none' })).headline).toContain('NOT down');
  await takeDown('other', { platform: undefined });
  expect((await takeDown('other', { platform: undefined })).headline).toContain('end with the next sync');
  expect(await strangerSees()).toHaveLength(3);
});

test('what was done by hand counts: a narrower reopening, and a pin on the only track', async () => {
  const { label, publish, takeDown, strangerSees } = await start({ album: ['a'] });
  await takeDown('album');
  label.edit((text) => text.replace('label_only', 'bumped_only'));
  label.edit((text) => text.replace('bumped_only', 'label_only'));
  await publish('album');
  label.stock({ single: ['s'] });
  label.edit((text) => text.replace('file: s.wav', '$&\n    visibility: label_only'), pathOf('single'));
  await publish('single');
  expect([label.assets().a.visibility, await strangerSees()]).toEqual(['bumped_only', []]);
});

test('a take-down from another branch, in a merge, pushes nothing else and leaves the clone alone', async () => {
  const { label, git, write, takeDown, strangerSees } = await start();
  write('notes.txt', 'not for GitHub');
  await git('add', '.');
  await git('commit', '-m', 'Notes');
  await git('switch', '-c', 'draft', 'HEAD~');
  await git('merge', '--no-ff', '--no-commit', 'main');
  const head = await git('rev-parse', 'HEAD');
  expect((await takeDown('album')).ok).toBe(true);
  expect([await git('rev-parse', 'HEAD'), label.text('notes.txt'), await strangerSees()]).toEqual([
    head,
    undefined,
    ['other/x'],
  ]);
});

test('a take-down that meets a newer commit closes what that opened too', async () => {
  const { label, adapters, takeDown, publish, strangerSees } = await start();
  const push = adapters.origin.push.bind(adapters.origin);
  adapters.origin.push = (...args) => {
    adapters.origin.push = push;
    label.edit((text) => text.replace('file: b.wav', 'file: b.wav\n    visibility: bumped_only'));
    return push(...args);
  };
  await takeDown('album');
  expect(label.assets()).toMatchObject({ a: { visibility: 'label_only' }, b: { visibility: 'label_only' } });
  await publish('album');
  expect(await strangerSees()).toEqual(['album/a', 'other/x']);
});

test('a take-down that has not reached fans says so, and fails', async () => {
  const { label, platform, takeDown, strangerSees } = await start();
  label.repository.settings.protectedBranches = ['main'];
  expect(await takeDown('album')).toMatchObject({
    ok: false,
    headline: expect.stringMatching(/NOT down yet. Merge the pull request/),
  });
  label.repository.settings.protectedBranches = [];
  platform.intercept = () => new Response('paused', { status: 540 });
  expect(await takeDown('album')).toMatchObject({
    ok: false,
    commit: label.tip,
    headline: expect.stringMatching(/NOT down yet.*the sync failed/),
  });
  platform.intercept = (_, pass) => pass();
  expect(await takeDown('album')).toMatchObject({ ok: true, changed: false });
  expect(await strangerSees()).toEqual(['other/x']);
});

test('an album that was closed by hand gets back no more than it had', async () => {
  const { label, publish, strangerSees } = await start({ album: ['a', 'b'] });
  const pin = (text, id, visibility) =>
    text.replace(`file: ${id}.wav`, `file: ${id}.wav\n    visibility: ${visibility}`);
  label.edit((text) => pin(pin(text.replace('public', 'label_only'), 'a', 'public'), 'b', 'label_only'));
  label.edit((text) => text.replace('public', 'label_only'));
  await publish('album');
  expect(await strangerSees()).toEqual(['album/a']);
});

test('an album is published whole after its single was out and taken down', async () => {
  const { label, publish, takeDown, strangerSees } = await start({});
  label.stock({ album: ['a', 'b'] });
  await publish('album/a');
  await takeDown('album/a');
  await publish('album');
  expect(await strangerSees()).toEqual(['album/b']);
});

test('a dry run, an uncommitted edit and an unlisted manifest publish nothing', async () => {
  const { label, git, write, commit, publish, strangerSees } = await start({});
  label.stock({ album: ['a'] });
  commit({ 'manifests/elsewhere.yml': 'schema: 1\nid: elsewhere\ntitle: Elsewhere\n' });
  const { tip } = label;
  expect(await publish('album', { dryRun: true })).toMatchObject({
    changed: true,
    sections: expect.arrayContaining([
      { title: 'Fans gain', items: ['“a” (album/a) is public and can be streamed.'] },
    ]),
  });
  await expect(publish('elsewhere')).rejects.toThrow(/does not list this manifest/);
  await git('pull');
  write(pathOf('album'), `${label.text()}    visibility: label_only\n`);
  await expect(publish('album')).rejects.toThrow(/has edits that are not committed/);
  expect([label.tip, await strangerSees()]).toEqual([tip, []]);
});

test('retiring the only album is no mass withdrawal, once it is down', async () => {
  const { platform, takeDown, retire } = await start({ album: ['a', 'b'] });
  await expect(retire('album')).rejects.toThrow(/label-vault take-down album\/a/);
  await takeDown('album');
  expect(await retire('album')).toMatchObject({ ok: true, details: { sync: 'synced' } });
  expect(await platform.assets()).toEqual({});
});

test('every mistake in the access that is typed is named at once', () => {
  const typed = { visibility: 'private', download: 'no', availableFrom: 'Friday' };
  expect(() => readAskedAccess(typed, 0)).toThrow(/visibility: [^]*download: [^]*available-from: /);
  expect(() => readAskedAccess({ visibility: 'Label only' }, 0)).toThrow(/take it down/);
});
