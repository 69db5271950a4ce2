// What a sync makes of the records of listening copies, which are written here as prepare would write them.
import { manifestText } from '@label-vault/testing/label';
import { checkSync } from '../../src/index.ts';
import { preparedFile, preparedPath } from '../../src/stored-files/prepared/records.ts';
import { pathOf, syncedLabel } from './synced-label.ts';

async function start() {
  const synced = await syncedLabel();
  const store = (text, format) => synced.label.store('v1', 'x', Buffer.from(text), 'master', format);
  const stored = store('master');
  const chunks = { root: 'a'.repeat(64), base64: 'AAAA' };
  const cuts = [{ start: 40, stored: store('clip', 'mp3'), chunks }];
  const record = { sha256: stored.sha256, copy: store('copy', 'mp3'), chunks, cuts };
  const write = (fields, id = 'album') =>
    synced.commit({
      [pathOf('album')]: manifestText(id, [{ id: 'a', title: 'A', visibility: 'public', stored, ...fields }]),
    });
  const prepare = (bytes = preparedFile(record)) => synced.commit({ [preparedPath(stored.sha256)]: bytes });
  return { ...synced, store, record, write, prepare };
}

test('a copy follows its master through a rename, and never stands in for another master', async () => {
  const { write, prepare, sync, store, strangerHears } = await start();
  write({ playback: 'copy' });
  expect((await sync()).preparing).toEqual(['album/a']);
  expect(await strangerHears('album/a')).toBe(503);
  prepare();
  expect(await sync()).toMatchObject({ preparing: [], changes: [{ description: 'is prepared for fans' }] });
  expect(await sync()).toMatchObject({ applied: false });

  write({ playback: 'copy', id: 'b' }, 'renamed');
  await sync({ allowMassWithdrawal: true });
  expect(await strangerHears('renamed/b', 'stream')).toBe('copy');
  write({ playback: 'copy', id: 'b', stored: store('remaster') }, 'renamed');
  expect((await sync()).preparing).toEqual(['renamed/b']);
  expect(await strangerHears('renamed/b', 'stream')).toBe(503);
});

test('a damaged record stops no sync, and gives no master away', async () => {
  const { write, prepare, record, sync, strangerHears } = await start();
  write({ playback: 'copy' });
  const damaged = [{ copy: { name: 1 } }, { sha256: 'b'.repeat(64) }, { format: 2 }, { cuts: 'none' }];
  for (const bytes of [
    Buffer.from('<<<<<<<'),
    Buffer.from('null'),
    ...damaged.map((one) => preparedFile({ ...record, ...one })),
  ]) {
    prepare(bytes);
    expect((await sync()).preparing).toEqual(['album/a']);
    expect(await strangerHears('album/a')).toBe(503);
  }
});

test('a cut preview is shown only while the manifest asks for that very cut', async () => {
  const { write, prepare, sync, refusal, commit, strangerHears } = await start();
  const gated = (preview) => write({ visibility: 'bumped_only', preview });
  prepare();
  gated(undefined);
  await sync();
  expect(await strangerHears('album/a', 'preview')).toBe(404);
  gated({ start: 40 });
  expect(await sync()).toMatchObject({ pending: [], changes: [{ kind: 'preview', widens: true }, {}] });
  expect(await strangerHears('album/a', 'preview/stream')).toBe('clip');
  gated({ start: 50 });
  await sync();
  expect(await strangerHears('album/a', 'preview')).toBe(404);

  gated({ start: 40 });
  await sync();
  commit({ [pathOf('broken')]: 'id: [' });
  await refusal();
  expect(await strangerHears('album/a', 'preview')).toBe('clip');
  gated(undefined);
  await refusal();
  expect(await strangerHears('album/a', 'preview')).toBe(404);
});

test('playback: copy is a restriction, which a refused sync applies, and dropping it widens access', async () => {
  const { write, prepare, sync, refusal, commit, strangerHears } = await start();
  prepare();
  write({ playback: 'copy' });
  await sync();
  write({ playback: 'master' });
  expect((await sync()).changes).toMatchObject([
    { widens: true, description: expect.stringMatching(/it the master/) },
  ]);
  expect(await strangerHears('album/a')).toBe('master');
  write({ playback: 'copy' });
  commit({ [pathOf('broken')]: 'id: [' });
  await refusal();
  expect(await strangerHears('album/a')).toBe('copy');
});

test('a platform that lacks the new fields gets no master that playback withholds', async () => {
  const { platform, write, prepare, sync, refusal, strangerSees, strangerHears } = await start();
  platform.restartWith({ addedFields: [] });
  prepare();
  write({ playback: 'copy' });
  expect((await refusal()).details.problems.at(-1).cause).toMatch(
    /`playback`, and without it fans would get more/,
  );
  expect(await strangerSees()).toEqual([]);

  write({ playback: 'copy', download: 'allowed', kind: 'extra', preview: { start: 40 } });
  const { warnings } = await sync();
  expect(warnings.map(({ cause }) => /`(\w+)`/.exec(cause)[1])).toEqual(['prepared', 'playback']);
  expect(await strangerHears('album/a', 'preview')).toBe('clip');
});

test('a check tells in advance that a preview will show a gated track to strangers', async () => {
  const { label, adapters, write } = await start();
  write({ visibility: 'bumped_only' });
  const base = label.tip;
  write({ visibility: 'bumped_only', preview: { start: 40 } });
  await adapters.origin.tip('main');
  await adapters.git.text(['checkout', '-q', label.tip]);
  const { changes } = await checkSync(adapters, async () => base);
  expect(changes).toMatchObject([
    { widens: true, description: expect.stringMatching(/anyone can see its title/) },
    { widens: false, description: 'has its preview cut from 40 seconds in' },
  ]);
});
