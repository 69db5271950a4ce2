// What a run takes on, and how it meets limits and faults. Lists of chunks stand for copies here, and need no ffmpeg.
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { issueToken } from '@label-vault/platform';
import { albumPath, manifestText } from '@label-vault/testing/label';
import { startPlatform } from '@label-vault/testing/platform';
import { chunkListOf, noise, start as startLabel, tone } from './start.ts';

const listed = 'needs-ffmpeg';

async function start(albums, settings = {}) {
  const started = await startLabel(albums, settings);
  return { ...started, prepare: (request = {}) => started.prepare({ ffmpeg: undefined, ...request }) };
}

async function connectPlatform(label) {
  const server = await startPlatform(label);
  const token = await issueToken(server.database, 'midnight-records');
  return { server, platform: { url: server.url, credential: async () => token } };
}

const large = (...ids) => Object.fromEntries(ids.map((id) => [id, { bytes: noise(id) }]));
const many = (count) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`t${index}`, {}]));
const copiesTags = ({ releases }) =>
  releases.all.map(({ tag }) => tag).filter((tag) => tag.startsWith('listening'));

test('what fans can or will hear is prepared, the soonest first, and the rest only when it is named', async () => {
  const { label, prepare, vault } = await start({
    album: {
      secret: { visibility: 'label_only' },
      later: { available_from: '2099-01-01T00:00:00Z' },
      soon: { available_from: '2098-01-01T00:00:00Z' },
      gated: { visibility: 'bumped_only' },
      held: {},
      open: {},
      booklet: { format: 'pdf' },
    },
    demos: { demo: { visibility: 'label_only' } },
  });
  const stray = {
    id: 'x',
    title: 'x',
    file: 'x.wav',
    visibility: 'public',
    stored: label.store('x-v1', 'x', tone()),
  };
  label.repository.commit({
    files: {
      'vault/held-down/album/held.yml': 'format: 1\n',
      'manifests/old/x.yml': manifestText('x', [stray]),
    },
  });
  const planned = async (request) => Object.keys((await prepare({ dryRun: true, ...request })).statuses);
  expect(await planned({})).toEqual(['open', 'gated', 'soon', 'later']);
  expect(await planned({ manifest: 'album' })).toEqual(['open', 'gated', 'soon', 'later', 'held', 'secret']);
  expect(await planned({ manifest: 'manifests/releases/demos.yml' })).toEqual(['demo']);

  const before = label.tip;
  label.repository.commit({ files: { 'a.txt': 'a' }, message: 'Upload 1 file to demos' });
  label.repository.commit({ files: { 'a.txt': 'b' }, message: 'Edit' });
  await vault.git('fetch');
  expect(await planned({ follows: { before, after: label.tip } })).toEqual([
    'open',
    'gated',
    'soon',
    'later',
    'demo',
  ]);
  expect(await planned({ follows: { before: '0'.repeat(40), after: label.tip } })).not.toContain('demo');
  expect(label.writesSince()).toEqual([]);
  await expect(prepare({ manifest: 'albun' })).rejects.toThrow(
    /nothing readable called albun.*such as album/,
  );
});

test('a manifest with an error stops no other, and is refused by name', async () => {
  const { label, prepare } = await start({ album: { a: {} }, other: { b: {} } });
  label.edit((text) => text.replace('visibility: public', 'visibility: pubic'));
  expect(await prepare()).toMatchObject({
    ok: true,
    statuses: { b: listed },
    problems: [
      { severity: 'warning', file: albumPath, cause: expect.stringContaining('Nothing in this file') },
    ],
  });
  await expect(prepare({ manifest: 'album' })).rejects.toThrow(/album.yml:\d+.*pubic/);
});

test('nothing is prepared in a public repository', async () => {
  const { label, prepare } = await start({ album: large('a') }, { private: false });
  await expect(prepare()).rejects.toThrow(/is public.*Nothing was prepared/);
  expect(label.writesSince()).toEqual([]);
});

test('nothing is made from a master that is corrupt, missing or out of reach, and each is told apart', async () => {
  const shared = tone();
  const { label, vault, prepare, record, downloadsSince } = await start({
    album: { rotten: {}, gone: {}, away: {}, garbled: {}, twin: { bytes: shared } },
    single: { sound: { bytes: shared } },
  });
  const { faults } = label.sandbox;
  for (const id of ['rotten', 'twin']) label.releases.flipByte(label.fileOf(id));
  label.releases.removeAsset(label.fileOf('gone'));
  const download = (id) => new RegExp(`/${label.fileOf(id).id}\\b`);
  faults.add({ origin: 'api', path: download('away'), times: Infinity, reply: { status: 502 } });
  faults.add({ origin: 'storage', path: download('garbled'), garble: true });

  const report = await prepare();
  expect(report.statuses).toEqual({
    rotten: 'corrupt',
    gone: 'missing',
    away: 'failed',
    garbled: listed,
    twin: listed,
  });
  expect(report).toMatchObject({
    ok: false,
    failed: 3,
    problems: Array(3).fill({ severity: 'error', file: albumPath }),
  });
  expect(['rotten', 'gone', 'away'].map((id) => record(id))).toEqual([null, null, null]);

  faults.clear();
  await vault.audit();
  const { mark } = label;
  expect((await prepare()).statuses).toMatchObject({ rotten: 'corrupt', away: listed });
  expect(downloadsSince(mark)).toHaveLength(1);
});

test('each run gains ground within max-minutes, and leaves the rest to the next', async () => {
  const { prepare, record } = await start({ album: many(3) });
  const report = await prepare({ maxMinutes: 0 });
  expect(report).toMatchObject({ ok: true, statuses: { t0: listed, t1: 'deferred', t2: 'deferred' } });
  expect(report.headline).toContain('The next run goes on with 2 files. The time allowed ran out.');
  await prepare({ maxMinutes: 0 });
  expect([record('t1') !== null, record('t2')]).toEqual([true, null]);
});

test("a share of GitHub's hourly requests is left for uploads", async () => {
  const { label, prepare } = await start({ album: many(3) });
  label.sandbox.faults.add({
    origin: 'api',
    path: /pulls/,
    reply: {
      status: 200,
      json: [],
      headers: {
        'x-ratelimit-remaining': '200',
        'x-ratelimit-reset': String(Math.ceil(label.sandbox.now() / 1000) + 7200),
      },
    },
  });
  expect(await prepare()).toMatchObject({
    ok: true,
    statuses: { t0: listed, t1: 'deferred', t2: 'deferred' },
  });
});

test('a rate limit defers, records nothing that is on a draft, and the next run sends nothing twice', async () => {
  const { label, prepare, record, bytesOf } = await start({ album: large('a', 'b') });
  const reply = {
    status: 403,
    headers: { 'retry-after': '3000' },
    json: { message: 'secondary rate limit' },
  };
  label.sandbox.faults.add({ origin: 'uploads', skip: 1, times: Infinity, reply });
  expect(await prepare()).toMatchObject({
    ok: true,
    changed: false,
    statuses: { a: 'deferred', b: 'deferred' },
  });

  label.sandbox.faults.clear();
  const { mark } = label;
  await prepare();
  expect(label.uploadsSince(mark)).toHaveLength(1);
  for (const id of ['a', 'b']) expect(bytesOf(record(id).chunks.stored)).toEqual(chunkListOf(noise(id)));
});

test('a limit that was reached before the run defers everything', async () => {
  const { label, vault, prepare } = await start({ album: { a: {} } });
  const reply = { status: 429, headers: { 'retry-after': '3000' }, json: {} };
  label.sandbox.faults.add({ origin: 'api', times: Infinity, reply });
  expect(await prepare()).toMatchObject({ ok: true, deferred: 1, details: { needs_ffmpeg: false } });
  expect(vault.said()).toMatch(/could not be checked.*Run again in 50 minutes/);
});

test('a long run commits and syncs as it goes, and after one that breaks off the next finishes', async () => {
  const { label, prepare, record, temporaryFolder, downloadsSince } = await start({ album: many(30) });
  const { server, platform } = await connectPlatform(label);
  const { faults } = label.sandbox;
  faults.add({ path: /git-receive-pack$/, method: 'POST', skip: 1, times: Infinity, reply: { status: 403 } });
  await expect(prepare({ platform })).rejects.toThrow('Could not push');
  const synced = async () => Object.values(await server.assets()).filter(({ prepared }) => prepared).length;
  const first = await synced();
  expect([record('t0') !== null, first >= 25, first < 30]).toEqual([true, true, true]);

  faults.clear();
  // What a run that was killed outright leaves. The next must remove it.
  mkdirSync(join(temporaryFolder, `label-vault-prepare-${spawnSync('git', ['--version']).pid}-x`));
  const { mark } = label;
  expect((await prepare({ platform })).headline).toContain('The platform is synced.');
  expect([downloadsSince(mark).length, await synced()]).toEqual([30 - first, 30]);
});

test('a commit that was never synced is synced by the next run, and a failed sync is told', async () => {
  const { label, prepare } = await start({ album: { a: {} } });
  const { server, platform } = await connectPlatform(label);
  server.intercept = () => new Response('', { status: 503 });
  const { ok, headline } = await prepare({ platform });
  expect([ok, headline]).toEqual([
    false,
    expect.stringContaining('Fans do not have the copies yet: run Sync.'),
  ]);
  server.intercept = (_, pass) => pass();
  expect(await prepare({ platform })).toMatchObject({ ok: true, changed: false });
  expect((await server.assets()).a.prepared.master.chunks).toBeDefined();
});

test('an immutable or full release gives way to the next tag, without a walk through the earlier ones', async () => {
  const { label, prepare, record, bytesOf } = await start(
    { album: large('a'), single: large('b') },
    { immutableReleases: true },
  );
  for (let number = 1; number < 200; number++) {
    label.releases.create(`listening.copies-v${number}`, { immutable: true });
  }
  const full = label.releases.create('listening.copies-v200');
  for (let number = 0; number < 1000; number++) label.releases.startAsset(full, `f${number}`);
  await prepare({ manifest: 'album' });
  await prepare();
  expect(copiesTags(label).slice(0, 2)).toEqual(['listening.copies-v202', 'listening.copies-v201']);
  for (const id of ['a', 'b']) bytesOf(record(id).chunks.stored);
  expect(label.sandbox.apiRequests().length).toBeLessThan(50);
});

test('work that waits in a pull request is not done again', async () => {
  const { label, vault, prepare, record, downloadsSince } = await start(
    { album: many(27) },
    { protectedBranches: ['main'] },
  );
  const { pullRequestUrl } = await prepare({ commitMode: 'pull-request' });
  expect([label.repository.issues.length, record('t0')]).toEqual([1, null]);
  const { mark } = label;
  const again = await prepare();
  expect(again).toMatchObject({ ok: true, changed: false, statuses: { t0: 'proposed' } });
  expect(again.sections.flatMap(({ items }) => items)).toEqual([`Merge ${pullRequestUrl} for 27 files.`]);
  expect([downloadsSince(mark), label.writesSince(mark)]).toEqual([[], []]);

  label.repository.mergePullRequest(label.repository.issues[0]);
  expect(await prepare()).toMatchObject({ changed: false, statuses: { t0: listed } });
  expect(await vault.git('status', '--porcelain')).toBe('');
});
