// What was made for fans, under audit, prune, upload, export and restore.
import { makeWav } from '@label-vault/sandbox';
import { expectSound, masters, sha256 } from '@label-vault/testing/label';
import { newRepository, vaultWithBag } from '@label-vault/testing/second-copy';
import { badCopies } from '../../src/stored-files/prepared/bad-copies.ts';
import { copyName, firstCopiesTag } from '../../src/stored-files/prepared/names.ts';
import { preparedFile, preparedPath, readPrepared } from '../../src/stored-files/prepared/records.ts';
import { connectPlatform } from '../leaks/synced-label.ts';
import { hashOf, start } from './start.ts';

function storeCopy(label, source, kind, bytes = Buffer.from(`${kind} of ${source}`)) {
  const { releases } = label;
  const release = releases.all.find(({ tag }) => tag === firstCopiesTag) ?? releases.create(firstCopiesTag);
  const file = releases.drop(release, copyName(source, sha256(bytes), kind), bytes);
  const { id, name, size } = file;
  return {
    file,
    stored: { sha256: sha256(bytes), size, github_asset_id: id, release_tag: release.tag, name },
  };
}

/** Stores and records what prepare makes of a master. */
function prepared(label, source, commit = {}) {
  const [copy, list] = ['copy.mp3', 'chunks.bin'].map((kind) => storeCopy(label, source, kind));
  const record = {
    sha256: source,
    copy: copy.stored,
    chunks: { root: list.stored.sha256, stored: list.stored },
  };
  label.repository.commit({
    files: { [preparedPath(source)]: Buffer.from(preparedFile(record)) },
    ...commit,
  });
  return { copy: copy.file, list: list.file };
}

async function withCopies(...settings) {
  const vault = await start({ album: ['a', 'b'] }, ...settings);
  const [a, b] = ['a', 'b'].map((id) => prepared(vault.label, hashOf(id)));
  await vault.pull();
  const bad = async () => [
    ...(await badCopies(vault.adapters, await readPrepared(vault.adapters.git, 'HEAD'))),
  ];
  return { ...vault, a, b, bad };
}

const recordsOn = (label) =>
  label.repository.git.paths('main').filter((path) => path.startsWith('vault/prepared'));

describe('an audit', () => {
  test('reads copies after the masters, counts them apart, and remembers none as a master', async () => {
    const { label, audit, a, b } = await withCopies();
    const { mark } = label;
    const report = await audit({ concurrency: 1 });
    expect(report).toMatchObject({ ok: true, verified: 2, deferred: 0, warnings: [] });
    expect(report.copies.map(({ outcome }) => outcome)).toEqual(['ok', 'ok', 'ok', 'ok']);
    const read = label.sandbox
      .apiRequests(mark)
      .flatMap(({ path }) => /assets\/(\d+)$/.exec(path)?.[1] ?? []);
    expect(read.slice(2).map(Number).sort()).toEqual([a.copy, a.list, b.copy, b.list].map(({ id }) => id));
    expect(label.text('ledger.tsv', 'audit-log').trim().split('\n')).toHaveLength(4);

    const hurried = await audit({ maxMinutes: 0 });
    expect(hurried.copies.map(({ outcome }) => outcome)).toEqual(Array(4).fill('present'));
  });

  test('a bad copy is a warning that lasts until it is made again, and blocks only itself', async () => {
    const { label, audit, a, b, bad, issue, pull } = await withCopies();
    const { platform, token, sync } = await connectPlatform(label);
    await sync();
    label.releases.flipByte(a.copy);
    label.releases.assets.delete(b.list.id);

    const report = await audit({ platform: { url: platform.url, credential: async () => token } });
    expect(report).toMatchObject({ ok: true, verified: 2, failed: 0 });
    expect(report.warnings).toEqual([
      expect.stringMatching(
        /copy.mp3 of album\/a is corrupt; .*album\/b is missing.*label-vault prepare album/,
      ),
    ]);
    expect(issue()).toBeUndefined();
    expect(await platform.database.query('select github_asset_id from label_vault.corrupt_files')).toEqual([
      { github_asset_id: String(a.copy.id) },
    ]);
    await audit({ depth: 'quick' });
    expect((await bad()).sort()).toEqual([a.copy.id, b.list.id]);

    a.copy.name = `set-aside-${a.copy.id}.${a.copy.name}`;
    for (const id of ['a', 'b']) prepared(label, hashOf(id));
    await pull();
    expect(await bad()).toEqual([]);
    expect((await audit()).warnings).toEqual([]);
  });

  test('a damaged ledger of copies costs the masters nothing', async () => {
    const { label, audit, said } = await withCopies();
    await audit();
    label.repository.commit({ branch: 'audit-log', files: { 'copies.tsv': 'oops' } });
    expect(await audit({ depth: 'quick' })).toMatchObject({ ok: true, never_verified: 0 });
    expect(said()).not.toMatch(/cannot be used/);
  });
});

describe('prune', () => {
  test('deletes the copies and records of replaced and retired masters, and no others', async () => {
    const { label, prune, upload, retire, a, b } = await withCopies();
    expect((await prune()).files).toEqual([]);
    await upload(masters(['a'], 2));
    expect((await prune({ previous: false, confirm: async () => false })).files).toHaveLength(2);
    expect(recordsOn(label)).toHaveLength(2);

    const { files } = await prune({ previous: false });
    expect(files).toMatchObject([a.copy, a.list].map(({ name }) => ({ name, copy: true, deleted: true })));
    expect(recordsOn(label)).toEqual([preparedPath(hashOf('b'))]);
    expect(label.files).toContain(b.copy);

    await retire('album/b');
    await prune({ previous: false });
    expect([label.files.length, recordsOn(label)]).toEqual([2, []]);
    expectSound(label);
  });

  test('a copy that no record names has a day of grace, and one that any record names stays', async () => {
    const { label, prune, write, pull } = await start();
    label.sandbox.advance(-25 * 60 * 60_000);
    const [old, uncommitted, newer] = [1, 2, 3].map(
      (take) => storeCopy(label, hashOf('x', take), 'copy.mp3').file,
    );
    const onBranch = prepared(label, hashOf('a'), { branch: 'prepared' });
    label.sandbox.advance(25 * 60 * 60_000);
    const young = storeCopy(label, hashOf('b'), 'copy.mp3').file;
    label.repository.commit({
      files: { [preparedPath(hashOf('b'))]: `{"format":2,"github_asset_id":${newer.id}}` },
    });
    await pull();
    write({ [preparedPath(hashOf('a'))]: `{"github_asset_id": ${uncommitted.id}}` });

    await prune();
    expect(label.files).not.toContain(old);
    expect(label.files).toEqual(expect.arrayContaining([uncommitted, newer, onBranch.copy, young]));
  });

  test('a master that becomes current again while the question stands keeps its copies', async () => {
    const { label, prune, upload, a } = await withCopies();
    const before = label.text();
    await upload(masters(['a'], 2));
    await prune({ previous: false, confirm: async () => Boolean(label.edit(() => before)) });
    expect(recordsOn(label)).toHaveLength(2);
    expect(label.files).toContain(a.copy);
  });

  test('a manifest that breaks while the question stands keeps its records', async () => {
    const { label, prune, upload, a } = await withCopies();
    await upload(masters(['a'], 2));
    const confirm = async () => Boolean(label.edit((text) => text.replace('title', 'titel')));
    await prune({ previous: false, confirm });
    expect(recordsOn(label)).toHaveLength(2);
    expect(label.files).toContain(a.copy);
  });

  test('a master that was dropped among the copies is kept and reported, whatever its name', async () => {
    const { label, prune, audit, drop } = await withCopies();
    label.sandbox.advance(-25 * 60 * 60_000);
    const names = ['Only.wav', copyName(hashOf('x'), hashOf('y'), 'copy.mp3')];
    const dropped = names.map((name) => drop(name, Buffer.from(name), firstCopiesTag));
    const remedy = expect.stringMatching(/drop it on its own album's release/);
    expect((await prune()).files).toMatchObject([{ kept: remedy }, { kept: remedy }]);
    expect(label.files).toEqual(expect.arrayContaining(dropped));
    expect((await audit({ depth: 'quick' })).warnings).toEqual([remedy, remedy]);
  });
});

describe('upload', () => {
  test.each([true, false])(
    'the publishing of a release of copies ends quietly (private: %s)',
    async (isPrivate) => {
      const { label, adopt } = await withCopies();
      label.repository.settings.private = isPrivate;
      const { mark } = label;
      const request = {
        manifest: undefined,
        releaseTag: firstCopiesTag,
        addMissing: true,
        startedByRelease: true,
      };
      expect(await adopt(request)).toMatchObject({ ok: true, changed: false });
      expect(label.writesSince(mark)).toEqual([]);
    },
  );

  test('the tag of copies is refused, and a copy on any other release is no drop', async () => {
    const { label, adopt, upload, a, said } = await withCopies();
    await expect(adopt({ releaseTag: firstCopiesTag })).rejects.toThrow(/kept for listening copies/);
    await expect(upload(masters(['a'], 2), { releaseTag: 'listening.copies' })).rejects.toThrow(/kept for/);
    a.copy.release.tag = 'renamed-v1';
    const { tip } = label;
    await adopt({ manifest: undefined, releaseTag: 'renamed-v1', addMissing: true });
    expect(label.tip).toBe(tip);
    expect(said()).toMatch(/Left out, as listening copies/);
  });

  test('a clip takes the place of a start', async () => {
    const { label, upload, editEntries, audit } = await start();
    await editEntries(({ a }) => (a.preview = { start: '0:20' }));
    expect((await audit({ depth: 'quick' })).warnings).toEqual([]);
    expect(await upload({ 'a-preview.wav': makeWav({ seconds: 20 }) })).toMatchObject({ ok: true });
    expect(label.assets().a.preview.stored.duration).toBe(20);
    expect(label.assets().a.preview_start).toBeUndefined();
  });
});

test('an export leaves copies out without a word, a repair keeps their records, and a rebuild forgets them', async () => {
  const old = await vaultWithBag();
  prepared(old.label, hashOf('a'));
  expect(await old.exportBag()).toMatchObject({ ok: true, unrecorded: [] });
  expect(await old.restore(old.bag)).toMatchObject({ ok: true, changed: false });

  const { label, restore, audit, said } = await newRepository();
  expect(await restore(old.bag)).toMatchObject({ ok: true, rebuilt: true, not_restored: [] });
  expect(recordsOn(label)).toEqual([]);
  expect(said()).toMatch(/label-vault prepare/);
  expect(await audit()).toMatchObject({ ok: true, copies: [], warnings: [] });
});
