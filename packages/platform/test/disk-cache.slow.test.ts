import { randomBytes } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { canMount, newDisk } from '@label-vault/testing/disks';
import { Label } from '@label-vault/testing/label';
import { register } from '@label-vault/testing/platform';
import { testWhere } from '@label-vault/testing/tools';
import { nameOf, received, serveCached, until } from './cached.ts';
import { contentOf, tenant } from './served.ts';

const mib = 2 ** 20;

// The HTTP server prints each reply that breaks off.
const printError = console.error;
beforeAll(() => (console.error = () => {}));
afterAll(() => (console.error = printError));

async function start(variables = {}) {
  const served = await serveCached((sandbox) => ({
    CACHE_DIR: join(sandbox.scratch(), 'cache'),
    ...variables,
  }));
  const folder = served.platform.env.CACHE_DIR;
  return { ...served, folder, names: () => (existsSync(folder) ? readdirSync(folder).sort() : []) };
}

const namesOf = (...files) => files.map(({ stored }) => nameOf(stored)).sort();

describe('filling', () => {
  test('a crowd, with ranges and with listeners who leave, costs one download, kept privately', async () => {
    const { add, urlOf, downloads, settle, sandbox, folder, names, expectPlays } = await start();
    const a = await add('a', mib);
    sandbox.faults.add({ origin: 'storage', bytesPerSecond: 2 * mib });
    await (await fetch(urlOf(contentOf('a')))).body.cancel();
    await Promise.all(
      Array.from({ length: 40 }, async (_, index) => {
        const from = index * 25_000;
        const reply = await fetch(urlOf(contentOf('a')), { headers: { range: `bytes=${from}-` } });
        if (index % 4 === 3) return reply.body.cancel();
        expect((await received(reply)).bytes.equals(a.bytes.subarray(from))).toBe(true);
      }),
    );
    await settle();
    await expectPlays(a);
    expect([downloads().length, names()]).toEqual([1, namesOf(a)]);
    expect([folder, join(folder, names()[0])].map((path) => statSync(path).mode & 0o777)).toEqual([
      0o700, 0o600,
    ]);
  });

  test('a cold file starts before its download ends, and a seek far ahead does not wait for it', async () => {
    const { add, fan, sandbox, downloads } = await start();
    const { bytes } = await add('a', 4 * mib);
    sandbox.faults.add({ origin: 'storage', stallAfter: 300_000 });
    const play = async (range) => (await fan(null, contentOf('a'), { headers: { range } })).bytes;
    expect(await play('bytes=0-999')).toEqual(bytes.subarray(0, 1000));
    expect(await play('bytes=-1000')).toEqual(bytes.subarray(-1000));
    expect(downloads()).toHaveLength(2);
    expect(downloads()[0].open).toBe(true);
  });

  test('a download that is cut goes on from where it stopped, and gives up if nothing comes', async () => {
    const { add, sandbox, expectPlays, downloads, names, fan } = await start();
    const [a] = [await add('a', mib), await add('b')];
    sandbox.faults.add({ origin: 'storage', cutAfter: 300_000, times: 2 });
    await expectPlays(a);
    expect(downloads()).toHaveLength(3);
    sandbox.faults.add({ origin: 'storage', cutAfter: 0, times: Infinity });
    expect((await fan(null, contentOf('b'))).status).toBe(502);
    expect(names()).toEqual(namesOf(a));
  });

  test("a label cannot get another's bytes by naming their hash", async () => {
    const { add, expectPlays, sandbox, platform } = await start();
    const a = await add('a');
    await expectPlays(a);
    const rival = new Label(sandbox, sandbox.createRepository('rival/records'));
    await register(platform.database, 'rival', rival.repository);
    const theirs = await tenant(platform, 'rival', rival);
    const stored = { ...rival.store('v1', 'a', randomBytes(1000)), sha256: a.stored.sha256 };
    await theirs.publish(theirs.asset('a', { stored }));
    expect((await theirs.fan(null, contentOf('a'))).json.error).toBe('corrupt');
    await expectPlays(a);
  });

  test('the files of a label_only asset are never written', async () => {
    const { add, expectPlays, team, folder } = await start();
    await expectPlays(await add('a', 1000, { visibility: 'label_only' }), team);
    expect(existsSync(folder)).toBe(false);
  });

  test("storage's request to wait stops cold files, and not cached ones", async () => {
    const { add, expectPlays, sandbox, fan, downloads } = await start();
    const [a, b] = [await add('a'), await add('b'), await add('c')];
    await expectPlays(a);
    sandbox.faults.add({ origin: 'storage', reply: { status: 429, headers: { 'retry-after': '90' } } });
    for (const id of ['b', 'c', 'b']) expect((await fan(null, contentOf(id))).status).toBe(503);
    await expectPlays(a);
    expect(downloads()).toHaveLength(2);
    sandbox.advance(91_000);
    await expectPlays(b);
  });
});

describe('wrong bytes', () => {
  test.each([
    ['that would be kept', {}],
    ['larger than the cache', { CACHE_MAX_GB: '0.0001' }],
  ])('a file %s never arrives whole, is not drawn again, and plays once repaired', async (_, variables) => {
    const {
      add,
      releases,
      urlOf,
      fan,
      downloads,
      names,
      settle,
      sandbox,
      label,
      publish,
      expectPlays,
      platform,
    } = await start(variables);
    const a = await add('a', mib);
    releases.flipByte(a.file);
    const play = async () => received(await fetch(urlOf(contentOf('a'))));
    const first = await play();
    expect([first.brokeOff, first.bytes.length < mib]).toEqual([true, true]);
    await settle();
    for (const range of ['bytes=0-', 'bytes=5-9']) {
      expect((await fan(null, contentOf('a'), { headers: { range } })).json.error).toBe('corrupt');
    }
    expect([downloads().length, names()]).toEqual([1, []]);
    expect(platform.logged).toEqual([expect.stringMatching(/does not have its recorded hash/)]);

    // The first failure may have been damage on the way. After the second, the wait is longer.
    for (let minute = 0; minute < 5; minute++) {
      sandbox.advance(61_000);
      await play();
    }
    expect(downloads()).toHaveLength(2);
    await publish({ ...a.record, stored: label.store('v2', 'a', a.bytes) });
    await expectPlays(a);
  });

  /** Rot changes neither the size nor the time. */
  function rot(path) {
    const { atime, mtime } = statSync(path);
    writeFileSync(path, readFileSync(path).reverse());
    utimesSync(path, atime, mtime);
  }
  test.each([
    ['is overwritten', (path) => (writeFileSync(path, randomBytes(1000)), utimesSync(path, 1, 1))],
    ['is cut short', (path) => truncateSync(path, 10)],
    ['is cut short while the server is off', (path, { restart }) => (truncateSync(path, 10), restart())],
    ['rots while the server is off', (path, { restart }) => (rot(path), restart())],
    ['rots while it runs', (path, { sandbox }) => (rot(path), sandbox.advance(3_601_000))],
    ['goes with its folder', (_, { folder }) => rmSync(folder, { recursive: true })],
  ])('a cached file that %s is fetched again, once', async (_, damage) => {
    const served = await start();
    const a = await served.add('a');
    await served.expectPlays(a);
    damage(join(served.folder, nameOf(a.stored)), served);
    await Promise.all([served.expectPlays(a), served.expectPlays(a)]);
    await served.expectPlays(a);
    expect(served.downloads()).toHaveLength(2);
  });
});

describe('the folder', () => {
  test('the least recently used goes, also across a restart, and nothing else in the folder is touched', async () => {
    const { add, expectPlays, names, restart, downloads, folder } = await start({
      CACHE_MAX_GB: '0.0000035',
    });
    const [a, b, c, d, e] = [await add('a'), await add('b'), await add('c'), await add('d'), await add('e')];
    const others = [a.stored.sha256, `${nameOf(a.stored)}.bak`, 'master.wav', 'song.part'];
    mkdirSync(folder);
    for (const name of others) writeFileSync(join(folder, name), randomBytes(5000));
    const expectHeld = (...files) => expect(names()).toEqual([...others, ...namesOf(...files)].sort());

    for (const file of [a, b, c, a, d]) await expectPlays(file);
    expectHeld(a, c, d);
    for (const file of [d, a, c]) await expectPlays(file);
    restart();
    for (const file of [e, a, c]) await expectPlays(file);
    expectHeld(a, c, e);
    expect(downloads()).toHaveLength(5);
    await restart({ CACHE_MAX_GB: '0.000001' }).sweep();
    expectHeld(c);
  });

  test('a file larger than the cache plays, and evicts nothing', async () => {
    const { add, expectPlays, names } = await start({ CACHE_MAX_GB: '0.000002' });
    const [small, large] = [await add('small'), await add('large', 3000)];
    for (const file of [small, large]) await expectPlays(file);
    expect(names()).toEqual(namesOf(small));
  });

  test('files that are being filled count towards the limit', async () => {
    const { add, names, sandbox, fan, urlOf } = await start({ CACHE_MAX_GB: '0.0015' });
    const [a, b] = [await add('a', mib), await add('b', mib)];
    sandbox.faults.add({ origin: 'storage', stallAfter: 300_000 });
    await fan(null, contentOf('a'), { headers: { range: 'bytes=0-9' } });
    expect((await received(await fetch(urlOf(contentOf('b'))))).bytes.equals(b.bytes)).toBe(true);
    expect(names()).toEqual([expect.stringContaining(a.stored.sha256)]);
  });

  test('with a folder that cannot be written, files play, and the log says so once', async () => {
    const { add, expectPlays, folder, platform, sandbox, names, downloads } = await start();
    const a = await add('a');
    writeFileSync(folder, 'a file in its place');
    for (let count = 0; count < 3; count++) await expectPlays(a);
    expect([platform.logged, downloads().length]).toEqual([[expect.stringMatching(/Check CACHE_DIR/)], 4]);
    rmSync(folder);
    sandbox.advance(61_000);
    await expectPlays(a);
    expect(names()).toEqual(namesOf(a));
  });

  testWhere(canMount('tmpfs'))(
    'when the disk fills in mid-file, it plays on, still checked, and room is made',
    async () => {
      const { add, expectPlays, names, sandbox, releases, urlOf } = await start({
        CACHE_DIR: newDisk('tmpfs', 1),
      });
      const [a, b, bad] = [await add('a', 700_000), await add('b', 700_000), await add('bad', 2 * mib)];
      for (const file of [a, b]) await expectPlays(file);
      expect(names()).toEqual([]);
      sandbox.advance(61_000);
      await expectPlays(b);
      expect(names()).toEqual(namesOf(b));
      releases.flipByte(bad.file);
      expect((await received(await fetch(urlOf(contentOf('bad'))))).brokeOff).toBe(true);
    },
  );
});

describe('after a sync', () => {
  const withdraw = ({ sync }) =>
    sync({ withdrawals: [{ manifest: 'album', asset: 'a' }] }, { allow_mass_withdrawal: true });

  test.each([
    ['withdrawn', withdraw],
    [
      'withdrawn with its release',
      ({ sync }) => sync({ withdrawals: [{ manifest: 'album' }] }, { allow_mass_withdrawal: true }),
    ],
    ['label_only', ({ publish }, record) => publish({ ...record, visibility: 'label_only' })],
    ['disabled', ({ publish }, record) => publish({ ...record, download: 'disabled' })],
    [
      'replaced',
      ({ publish, asset, label }) => publish(asset('a', { stored: label.store('v2', 'a', randomBytes(9)) })),
    ],
  ])('every file of an asset that is %s goes, but for one that an open asset has too', async (_, change) => {
    const served = await start();
    const { label, asset, publish, fan, settle, names } = served;
    const [master, copy, list, preview, previewCopy, previewList] = Array.from({ length: 6 }, (_, index) =>
      label.store('v1', `file-${index}`, randomBytes(32)),
    );
    const preparedOf = (copy, stored) => ({ copy, chunks: { root: stored.sha256, stored } });
    const prepared = { master: preparedOf(copy, list), preview: preparedOf(previewCopy, previewList) };
    const record = asset('a', { stored: master, preview: { stored: preview }, prepared });
    await publish(record, asset('b', { manifest: 'single', stored: preview }));
    for (const route of [
      'content',
      'stream',
      'stream/chunks',
      'preview',
      'preview/stream',
      'preview/stream/chunks',
    ]) {
      expect((await fan(null, `/manifests/album/assets/a/${route}`)).status).toBe(200);
    }
    await settle();
    await publish({ ...record, visibility: 'bumped_only' });
    expect(names()).toHaveLength(6);
    await change(served, record);
    expect(names()).toEqual([nameOf(preview)]);
  });

  test('a file that is still being filled goes too, and its listeners get no more', async () => {
    const served = await start();
    await served.add('a', mib);
    served.sandbox.faults.add({ origin: 'storage', stallAfter: 300_000 });
    const listening = received(await fetch(served.urlOf(contentOf('a'))));
    expect(served.names()).toHaveLength(1);
    await withdraw(served);
    expect([served.names(), (await listening).brokeOff]).toEqual([[], true]);
    await until(() => !served.downloads()[0].open);
  });

  test('a listener who was let in just before a take-down leaves nothing behind', async () => {
    const served = await start();
    const { stored } = await served.add('a');
    await withdraw(served);
    const { id, fullName: name } = served.label.repository;
    const file = { labelId: 'midnight-records', vault: { id, name }, stored, mayKeep: true };
    await served.files
      .read(file, { start: 0, end: 9 }, new AbortController().signal)
      .then((stream) => stream.cancel());
    await served.settle();
    expect(served.names()).toEqual([]);
  });

  test('another server drops it at its next sweep', async () => {
    const served = await start();
    const [a, b] = [await served.add('a'), await served.add('b')];
    for (const file of [a, b]) await served.expectPlays(file);
    served.restart({ CACHE_DIR: served.sandbox.scratch() });
    await withdraw(served);
    expect(served.names()).toEqual(namesOf(a, b));
    await served.files.sweep();
    expect(served.names()).toEqual(namesOf(b));
  });

  test('a take-down succeeds though a file cannot be removed, and the next sweep tries again', async () => {
    const served = await start();
    const a = await served.add('a');
    await served.expectPlays(a);
    const path = join(served.folder, nameOf(a.stored));
    rmSync(path);
    mkdirSync(path);
    await withdraw(served);
    expect(served.platform.logged).toEqual([expect.stringMatching(/^Could not clear/)]);
    rmSync(path, { recursive: true });
    writeFileSync(path, a.bytes);
    await served.files.sweep();
    expect(served.names()).toEqual([]);
  });
});
