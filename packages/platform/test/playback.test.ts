import { fetchVerified } from '@label-vault/player';
import { contentOf, manifestRecord, preparedAs, serve } from './served.ts';

const streamOf = (id) => `/manifests/album/assets/${id}/stream`;
const answer = ({ status, json, bytes }) => (json ? `${status} ${json.error}` : String(bytes));

test('playback: copy keeps the master from those who may only stream, before and after there is a copy', async () => {
  const { label, platform, asset, publish, fan, bump, team } = await serve();
  const stored = label.store('v1', 'x', Buffer.from('master'));
  const master = preparedAs(label, 'copy');
  const downloads = ['allowed', 'stream_only', 'requires_bump'];
  const records = (fields) =>
    downloads.map((download) =>
      asset(download.replace('_', '-'), { stored, download, playback: 'copy', ...fields }),
    );
  async function answers(user) {
    const replies = records().map(async ({ id }) => [
      await fan(user, contentOf(id)),
      await fan(user, streamOf(id)),
    ]);
    return (await Promise.all(replies)).map((pair) => pair.map(answer).join(', '));
  }

  await publish(...records({ visibility: 'bumped_only' }));
  await bump(team, 'holder');
  await publish(...records());
  const [waiting, refused] = ['503 preparing, 503 preparing', '403 forbidden, 403 forbidden'];
  expect(await answers(null)).toEqual(['master, master', waiting, refused]);
  expect(await answers('holder')).toEqual(['master, master', waiting, 'master, master']);
  expect(await answers(team)).toEqual(Array(3).fill('master, master'));
  const { assets } = (await fan(null, '/manifests/album')).json;
  expect(assets.map(({ preparing }) => preparing)).toEqual([undefined, true, undefined]);

  await publish(...records({ prepared: { master } }));
  expect(await answers(null)).toEqual(['master, copy', 'copy, copy', refused]);
  expect(await answers('holder')).toEqual(['master, copy', 'copy, copy', 'master, copy']);
  expect(await answers(team)).toEqual(Array(3).fill('master, copy'));

  // A client that knows only `content` and the catalogue's hash plays the copy.
  const connection = { apiUrl: platform.url, label: 'midnight-records' };
  const blob = await fetchVerified(connection, { manifest: 'album', asset: 'stream-only' });
  expect([await blob.text(), blob.type]).toEqual(['copy', 'audio/mpeg']);
});

test('playback: copy holds for any audio, and for nothing else', async () => {
  const { label, asset, publish, fan } = await serve();
  const entry = (id, format, kind) =>
    asset(id, {
      format,
      kind,
      playback: 'copy',
      stored: label.store('v1', id, Buffer.from(id), 'master', format),
    });
  const entries = [
    entry('stem', 'wav', 'extra'),
    entry('song', 'mp4', 'track'),
    entry('film', 'mp4'),
    entry('notes', 'pdf'),
  ];
  await publish(...entries);
  const replies = await Promise.all(entries.map(({ id }) => fan(null, contentOf(id))));
  expect(replies.map(answer)).toEqual(['503 preparing', '503 preparing', 'film', 'notes']);
});

test('a copy or list that an audit found corrupt is not served, and no master takes its place unasked', async () => {
  const { label, asset, publish, fan, report, team } = await serve();
  const master = preparedAs(label, 'copy');
  const record = asset('a', { playback: 'copy', prepared: { master } });
  await publish(record);
  await report({ id: 'a', stored: master.chunks.stored }, 'corrupt');
  const [shown] = (await fan(null, '/manifests/album')).json.assets;
  expect(shown.stream).toEqual({ media_type: 'audio/mpeg', sha256: master.copy.sha256, size: 4, copy: true });
  expect(answer(await fan(null, `${streamOf('a')}/chunks`))).toBe('404 not_found');

  await report({ id: 'a', stored: master.copy }, 'corrupt');
  expect(answer(await fan(null, streamOf('a')))).toBe('503 preparing');
  expect(answer(await fan(team, streamOf('a')))).toBe('master of a');
});

test('a player that names the hash it began with is told when the file is replaced', async () => {
  const { label, asset, publish, fan } = await serve();
  const [first, second] = ['first', 'second'].map((text) => preparedAs(label, text));
  const answers = async () =>
    Promise.all(
      ['', '/chunks'].map(async (route) =>
        answer(await fan(null, `${streamOf('a')}${route}?sha256=${first.copy.sha256}`)),
      ),
    );
  const record = asset('a', { playback: 'copy' });
  await publish({ ...record, prepared: { master: first } });
  expect(await answers()).toEqual(['first', 'list of first']);
  for (const prepared of [undefined, { master: second }]) {
    await publish({ ...record, prepared });
    expect(await answers()).toEqual(['409 replaced', '409 replaced']);
  }
});

test('one release has its label, cover, kinds and waveforms, and a short list comes from its record', async () => {
  const { label, asset, sync, fan } = await serve();
  const image = (id, kind) => asset(id, { kind, format: 'jpg' });
  const sound = { waveform: 'AAH/', loudness: { lufs: -9.5, true_peak: -0.3 } };
  const chunks = { root: 'a'.repeat(64), base64: btoa('short list') };
  const master = { copy: preparedAs(label, 'copy').copy, chunks, ...sound };
  const assets = [
    asset('a', { prepared: { master } }),
    asset('b', { prepared: { master }, download: 'requires_bump' }),
    image('back', 'extra'),
    image('front', 'cover'),
  ];
  await sync({ manifests: [manifestRecord('album', { order: assets.map(({ id }) => id) })], assets });

  const { json } = await fan(null, '/manifests/album');
  expect(json).toMatchObject({ label: { name: 'Midnight Records' }, id: 'album', cover: 'front' });
  expect(json.assets.map(({ kind, waveform }) => [kind, waveform])).toEqual([
    ['track', 'AAH/'],
    ['track', undefined],
    ['extra', undefined],
    ['cover', undefined],
  ]);
  expect(json.assets[0]).toMatchObject({ ...sound, stream: { chunks: { root: chunks.root, size: 65_536 } } });
  expect(JSON.stringify(json)).not.toMatch(/github_asset_id|release_tag/);
  expect((await fan(null, '/catalog')).json.manifests[0].assets[0].waveform).toBeUndefined();
  expect(answer(await fan(null, `${streamOf('a')}/chunks`))).toBe('short list');
});

test('a CDN may keep briefly what a stranger is given, and nothing else', async () => {
  const { asset, publish, fan, team } = await serve();
  await publish(asset('open'), asset('gated', { visibility: 'bumped_only' }));
  const caching = async (user, path) => {
    const { headers } = await fan(user, path);
    return [headers.get('cache-control'), /authorization/i.test(headers.get('vary'))];
  };
  const never = ['private, no-store', false];
  for (const path of ['/catalog', '/manifests/album', contentOf('open'), streamOf('open')]) {
    expect(await caching(null, path)).toEqual(['public, max-age=0, s-maxage=30', true]);
    expect(await caching(team, path)).toEqual(never);
  }
  for (const user of [null, team]) expect(await caching(user, streamOf('gated'))).toEqual(never);
});
