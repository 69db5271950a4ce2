import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statfsSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { describeExport } from '@label-vault/vault';
import { expectValidBag, faultsOfBag, filesIn, hashesIn } from '@label-vault/testing/bagit';
import { canMount, newDisk } from '@label-vault/testing/disks';
import { albumPath, masters, sha256, writeFiles } from '@label-vault/testing/label';
import { operationsOn } from '@label-vault/testing/operations';
import { forcePush, vaultWithBag } from '@label-vault/testing/second-copy';
import { testWhere } from '@label-vault/testing/tools';

const hashOf = (id, take = 1) => sha256(masters([id], take)[`${id}.wav`]);
const wordsFor = (result) => describeExport(result, '/bag', 'linux').join('\n');
const downloads = (label, mark) =>
  label.sandbox.requests.slice(mark).filter(({ origin }) => origin === 'storage');
const withoutEntry = (id) => (text) => text.replace(new RegExp(` {2}- id: ${id}\\n( {4}.*\\n)*`), '');

/** Runs git in a mirror of the bag's bundle. */
function historyIn(label, bag) {
  const cwd = label.sandbox.scratch();
  execFileSync('git', ['clone', '--quiet', '--mirror', join(bag, 'data/history.bundle'), cwd]);
  return (...args) => execFileSync('git', args, { cwd }).toString().trim();
}

describe.each([
  ['this disk', true, () => undefined],
  ['exFAT', canMount('exfat'), () => newDisk('exfat')],
])('on %s', (_, isPossible, makeDisk) => {
  const test = testWhere(isPossible);
  const start = (albums) => vaultWithBag(albums, { disk: makeDisk() });

  test('a title that changes only its capitals or its Unicode form loses no master', async () => {
    const { label, bag, exportBag } = await start();
    label.edit((text) => text.replace('title: album', 'title: café'));
    await exportBag();
    const { mark } = label;
    for (const title of ['CAFÉ', 'Café'.normalize('NFD')]) {
      label.edit((text) =>
        text.replace(/^title: .*/m, `title: ${title}`).replace('title: a\n', 'title: A\n'),
      );
      expect(await exportBag()).toMatchObject({ ok: true, damaged: [] });
      expect(expectValidBag(bag).filter((name) => name.endsWith('.wav'))).toHaveLength(2);
      expect(hashesIn(bag)).toEqual(expect.arrayContaining([hashOf('a'), hashOf('b')]));
    }
    expect(downloads(label, mark)).toEqual([]);
  });

  test('a disk that gives names back in another form is still listed truly', async () => {
    const { label, bag, copyOf, exportBag } = await start();
    label.edit((text) => text.replace('title: album', 'title: café'));
    await exportBag();
    renameSync(dirname(copyOf('01 a')), dirname(copyOf('01 a')).normalize('NFD'));
    expect(await exportBag()).toMatchObject({
      ok: true,
      damaged: [],
      files: [{ status: 'kept' }, { status: 'kept' }],
    });
    expectValidBag(bag);
  });

  test('every earlier catalogue stays, and so does a master that was retired', async () => {
    const { label, bag, exportBag, retire, prune } = await start();
    const versions = [label.text()];
    await exportBag();
    await retire('album/b');
    await prune();
    versions.push(label.text());
    await exportBag();
    label.repository.commit({ files: { [albumPath]: null } });
    expect((await exportBag()).ok).toBe(true);
    expect(expectValidBag(bag)).not.toContain(albumPath);
    expect(hashesIn(bag)).toEqual(
      expect.arrayContaining([hashOf('a'), hashOf('b'), ...versions.map(sha256)]),
    );
  });

  test('rot is named and repaired, and the changed bytes are kept outside data/', async () => {
    const { bag, copyOf, exportBag } = await start();
    await exportBag();
    for (const part of ['01 a', 'album.yml']) appendFileSync(copyOf(part), 'x');
    rmSync(copyOf('02 b'));
    const result = await exportBag();
    expect(result.ok).toBe(true);
    expect(wordsFor(result)).toMatch(/01 a .* had rotted[^]*album.yml had rotted[^]*02 b .* had vanished/);
    expectValidBag(bag);
    expect(filesIn(join(bag, 'damaged'))).toHaveLength(2);
  });

  test('a bag that Finder has opened is valid again after the next export', async () => {
    const { bag, copyOf, exportBag } = await start();
    await exportBag();
    const before = expectValidBag(bag);
    writeFiles(bag, { '.DS_Store': 'x', 'data/.DS_Store': 'x', 'data/manifests/._catalog.yml': 'x' });
    writeFiles(dirname(copyOf('01 a')), { 'Thumbs.db': 'x', 'desktop.ini': 'x' });
    expect(faultsOfBag(bag)).toContain('data/.DS_Store is not listed');
    await exportBag();
    expect(expectValidBag(bag)).toEqual(before);
  });

  test("a person's own files in data/ stay, and are listed", async () => {
    const { bag, exportBag } = await start();
    await exportBag();
    writeFiles(bag, { 'data/.notes': 'Hidden', 'data/100% final.txt': 'Mine' });
    await exportBag();
    expect(expectValidBag(bag)).toEqual(expect.arrayContaining(['.notes', '100_ final.txt']));
  });

  test('the root of a Windows disk is accepted', async () => {
    const { bag, exportBag } = await start();
    writeFiles(bag, { 'System Volume Information/WPSettings.dat': 'x', '$RECYCLE.BIN/desktop.ini': 'x' });
    expect((await exportBag()).ok).toBe(true);
    expectValidBag(bag);
  });

  test('a second export is refused while one is running', async () => {
    const { label, bag, exportBag } = await start({ album: ['a'] });
    let second;
    label.sandbox.faults.add({
      origin: 'storage',
      before: async () => (second = await exportBag().catch(String)),
    });
    expect((await exportBag()).ok).toBe(true);
    expect(second).toMatch(/Another export is writing/);
    expectValidBag(bag);
    expect(readdirSync(bag).filter((name) => name.startsWith('.'))).toEqual([]);
  });
});

describe.each([
  ['tmpfs', canMount('tmpfs')],
  ['exfat', canMount('exfat')],
])('a full disk (%s)', (kind, isPossible) => {
  const test = testWhere(isPossible);

  async function start(size) {
    const vault = await vaultWithBag({ album: ['a'] }, { disk: newDisk(kind, 8) });
    await vault.exportBag();
    vault.label.stock({ single: ['large'] }, {}, () => randomBytes(size));
    return { ...vault, before: expectValidBag(vault.bag) };
  }

  test('is found out before anything is fetched', async () => {
    const { label, bag, before, exportBag } = await start(9_000_000);
    const { mark } = label;
    await expect(exportBag()).rejects.toThrow(/needs 9\.\d MiB more .* has \d\.\d MiB free/);
    expect(downloads(label, mark)).toEqual([]);
    expect(expectValidBag(bag)).toEqual(before);
  });

  test.each([0, 1_000_000, 2_500_000])(
    'leaves the bag valid when %d bytes remain in mid-run',
    async (spare) => {
      const { label, bag, before, exportBag } = await start(2_000_000);
      const fill = () => {
        const { bavail, bsize } = statfsSync(bag);
        writeFileSync(join(bag, 'filler'), Buffer.alloc(bavail * bsize - spare));
      };
      label.sandbox.faults.add({ origin: 'storage', before: fill });
      await expect(exportBag()).rejects.toThrow(/no space/);
      expect(expectValidBag(bag)).toEqual(before);
      rmSync(join(bag, 'filler'));
      expect((await exportBag()).ok).toBe(true);
      expect(expectValidBag(bag).join()).toContain('01 large');
    },
  );
});

describe('the history', () => {
  test('has every branch and tag, and is not written again when nothing has moved', async () => {
    const { label, bag, audit, exportBag } = await vaultWithBag();
    label.repository.commit({ branch: 'idea', files: { 'notes.md': 'Soon' } });
    label.repository.git.run(['tag', 'spring', 'main']);
    await audit();
    await exportBag();
    const refs = ['for-each-ref', 'refs/heads', 'refs/tags'];
    expect(label.repository.git.run(refs)).toMatch(/audit-log[^]*idea[^]*spring/);
    expect(historyIn(label, bag)(...refs)).toBe(label.repository.git.run(refs));

    const written = () => filesIn(join(bag, 'data')).map((name) => statSync(join(bag, 'data', name)).mtimeMs);
    const [before, { mark }] = [written(), label];
    await exportBag();
    expect(written()).toEqual(before);
    expect(downloads(label, mark)).toEqual([]);
  });

  test('keeps a deleted branch and what a force push replaced, even the first commit', async () => {
    const { label, bag, exportBag } = await vaultWithBag();
    const { git } = label.repository;
    const idea = label.repository.commit({ branch: 'idea', files: { 'notes.md': 'Soon' } });
    const old = label.edit((text) => `# Before\n${text}`);
    await exportBag();
    git.run(['update-ref', '-d', 'refs/heads/idea']);
    const files = Object.fromEntries(git.readAll(git.paths()));
    forcePush(label, label.repository.commit({ branch: 'squashed', from: 'squashed', files }));
    expect((await exportBag()).ok).toBe(true);

    // From a clone that has never seen them.
    label.edit((text) => `# After\n${text}`);
    const { exportTo } = await operationsOn(label);
    await exportTo(bag);
    const earlier = historyIn(label, bag)('for-each-ref', '--format=%(objectname)', 'refs/earlier');
    expect(earlier.split('\n')).toEqual(expect.arrayContaining([idea, old]));
    expectValidBag(bag);
  });

  test('is whole from a shallow clone', async () => {
    const { label, bag, adapters, git, exportBag } = await vaultWithBag();
    label.edit((text) => `# Later\n${text}`);
    await git('pull', '--quiet');
    writeFileSync(join(adapters.git.root, '.git/shallow'), `${label.tip}\n`);
    await git('reflog', 'expire', '--expire=now', '--all');
    await git('gc', '--quiet', '--prune=now');
    await exportBag();
    expect(historyIn(label, bag)('rev-list', 'main')).toBe(label.repository.git.run(['rev-list', 'main']));
  });

  test.each([
    ['its last bytes', (bytes) => bytes.subarray(0, -5), true],
    ['its list of branches', (bytes) => bytes.subarray(40), false],
  ])('is written anew when %s have rotted', async (_, rot, isSafe) => {
    const { label, bag, copyOf, exportBag } = await vaultWithBag();
    await exportBag();
    writeFileSync(copyOf('.bundle'), rot(readFileSync(copyOf('.bundle'))));
    expect(await exportBag()).toMatchObject({ ok: isSafe, damaged: [{ path: 'data/history.bundle' }] });
    expect(historyIn(label, bag)('rev-parse', 'main')).toBe(label.tip);
    expectValidBag(bag);
  });

  test('is left out of a new export of one release', async () => {
    const { bag, exportBag } = await vaultWithBag({ album: ['a'], secret: ['b'] });
    await exportBag({ only: 'album' });
    expect(expectValidBag(bag).join()).not.toMatch(/bundle|secret/);
  });
});

describe('what is not safe is named, and fails the export:', () => {
  test('a 503 on a previous master, unlike one that GitHub no longer has', async () => {
    const { label, upload, exportBag } = await vaultWithBag({ album: ['a'] });
    const old = label.fileOf('a');
    await upload(masters(['a'], 2));
    label.sandbox.faults.add({ path: new RegExp(`/assets/${old.id}$`), times: 99, reply: { status: 503 } });
    const result = await exportBag();
    expect(result.ok).toBe(false);
    expect(wordsFor(result)).toMatch(/error: A previous version of album\/a was not exported.*503/);

    label.sandbox.faults.clear();
    label.releases.removeAsset(old);
    expect(wordsFor(await exportBag())).toMatch(/^warning: A previous version/);
    expect((await exportBag()).ok).toBe(true);
  });

  test('a drop that was never recorded, on a release or on a draft', async () => {
    const { label, exportBag } = await vaultWithBag(undefined, { settings: { embeddedAssets: 2 } });
    label.releases.drop(label.fileOf('a').release, 'New.wav', Buffer.from('new'));
    label.releases.drop(label.releases.create('next-v1', { draft: true }), 'Next.wav', Buffer.from('next'));
    const result = await exportBag();
    expect(result.ok).toBe(false);
    expect(result.unrecorded.map(({ name }) => name).sort()).toEqual(['New.wav', 'Next.wav']);
    expect(wordsFor(result)).toContain('Run Upload with the tag album-v1');
  });

  test('a former master that is gone from GitHub, unless the bag has it', async () => {
    const { label, bag, exportBag, exportTo } = await vaultWithBag();
    const file = label.fileOf('b');
    label.edit(withoutEntry('b'));
    expect((await exportBag()).ok).toBe(true);
    expect(expectValidBag(bag).join()).toContain('files/former/album/b [');
    label.releases.removeAsset(file);
    expect((await exportBag()).ok).toBe(true);
    const result = await exportTo(label.sandbox.scratch());
    expect(result.ok).toBe(false);
    expect(wordsFor(result)).toMatch(/error: A master that album\/b once had .*label-vault retire \w{12}`/);
  });

  test('rot in a master that only the bag has', async () => {
    const { bag, copyOf, exportBag, retire, prune } = await vaultWithBag();
    await exportBag();
    await retire('album/b');
    await prune();
    appendFileSync(copyOf('02 b'), 'x');
    expect(wordsFor(await exportBag())).toMatch(/^error: .*02 b .* no sound copy could be had/);
    expect((await exportBag()).ok).toBe(false);
    rmSync(copyOf('02 b'));
    expect((await exportBag()).ok).toBe(true);
    expectValidBag(bag);
  });

  test('a master that vanishes from the disk before the bag is sealed', async () => {
    const { label, bag, copyOf, exportBag } = await vaultWithBag();
    await exportBag();
    label.stock({ single: ['c'] });
    label.sandbox.faults.add({ origin: 'storage', before: () => rmSync(copyOf('01 a')) });
    await expect(exportBag()).rejects.toThrow(/01 a .* changed or vanished during the export/);
    expect(readFileSync(join(bag, 'manifest-sha256.txt'), 'utf8')).not.toContain('single');
    expect((await exportBag()).ok).toBe(true);
  });
});

test('a bag in a newer layout is left alone', async () => {
  const { bag, exportBag } = await vaultWithBag();
  await exportBag();
  const info = readFileSync(join(bag, 'bag-info.txt'), 'utf8');
  writeFileSync(join(bag, 'bag-info.txt'), info.replace('Layout: 2', 'Layout: 3'));
  rmSync(join(bag, 'tagmanifest-sha256.txt'));
  await expect(exportBag()).rejects.toThrow(/newer label-vault/);
  expect(existsSync(join(bag, 'tagmanifest-sha256.txt'))).toBe(false);
});

const python = process.env.LABEL_VAULT_TEST_BAGIT;

testWhere(python)(
  "Python's bagit finds the bag valid, and agrees with the tests' own validator",
  async () => {
    const { label, bag, upload, exportBag } = await vaultWithBag();
    const isValid = () => spawnSync(python, ['-m', 'bagit', '--validate', bag]).status === 0;
    await exportBag();
    expect(isValid()).toBe(true);
    writeFiles(bag, { 'data/.DS_Store': 'x' });
    expect([isValid(), faultsOfBag(bag).length === 0]).toEqual([false, false]);

    await upload(masters(['a'], 2));
    label.edit((text) => text.replace('title: album', 'title: 100% Café 東京'));
    await exportBag();
    expect([isValid(), faultsOfBag(bag)]).toEqual([true, []]);
  },
);
