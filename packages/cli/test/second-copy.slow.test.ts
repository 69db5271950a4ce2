import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectValidBag, filesIn } from '@label-vault/testing/bagit';
import {
  albumPath,
  expectFail,
  expectPass,
  expectSound,
  Label,
  manifestText,
  masters,
} from '@label-vault/testing/label';

async function start(ids = ['a', 'b'], settings = {}) {
  const label = (await Label.start({}, settings)).stock({ album: ids });
  const clone = await label.clone();
  const bag = join(label.sandbox.scratch(), 'bag');
  return { label, clone, bag, exportBag: (...flags) => clone.cli(['export', bag, ...flags]) };
}

const downloads = (label, mark) =>
  label.sandbox.requests.slice(mark).filter(({ origin }) => origin === 'storage');

describe('export', () => {
  test('writes a bag with readable names that are safe everywhere', async () => {
    const { label, bag, exportBag } = await start([]);
    const titles = ['What? A/B: "100%" <x>\\|*', '../../CON', `${'長'.repeat(200)}.`, 'Same', 'same'];
    const assets = titles.map((title, index) => ({
      id: `t${index}`,
      title,
      stored: label.store('v1', 't', Buffer.from(index > 2 ? 'twin' : title)),
    }));
    label.repository.commit({
      files: { [albumPath]: manifestText('album', assets, { artist: 'AUX. AC/DC' }) },
    });
    expectPass(await exportBag());
    expect(expectValidBag(bag).map((name) => name.replace(/\[\w{8}\]/, '[]'))).toEqual([
      ...['01 What_ A_B_ _100__ _x____', '02 _.._CON', `03 ${'長'.repeat(20)}`, '04 Same', '05 same'].map(
        (name) => `files/AUX_. AC_DC - album [album]/${name} [].wav`,
      ),
      'history.bundle',
      'manifests/catalog.yml',
      albumPath,
    ]);
    expect(downloads(label)).toHaveLength(4);
  });

  test('fetches only what is new or has rotted, and keeps what has left the catalogue', async () => {
    const { label, bag, exportBag } = await start(['a', 'b', 'c']);
    expectPass(await exportBag());
    writeFileSync(join(bag, 'data', filesIn(join(bag, 'data'))[1]), 'rot');
    expectPass(await label.upload(masters(['a'], 2)));
    const renamed = label
      .text()
      .replace('title: album', 'title: Renamed')
      .replace(/ {2}- id: c[^]*/, '');
    label.repository.commit({ files: { [albumPath]: null, 'manifests/releases/renamed.yml': renamed } });

    const { mark } = label;
    expect(expectPass(await exportBag()).stdout).toMatch(/2 files fetched, 2 there already/);
    expect(downloads(label, mark)).toHaveLength(2);
    const names = filesIn(join(bag, 'data')).join('\n');
    expect(names).toMatch(
      /Renamed \[album\]\/previous\/01 a [^]*album \[album\]\/03 c [^]*retired\/\w+ album.yml/,
    );
    expectValidBag(bag);
  });

  test('never replaces a good copy with bad bytes, and keeps bad bytes out', async () => {
    const { label, bag, exportBag } = await start();
    expectPass(await exportBag('--only', 'album/a'));
    for (const id of ['a', 'b']) label.releases.flipByte(label.fileOf(id));
    expectFail(
      await exportBag(),
      /error: album\/b was not exported. GitHub's copy does not have the recorded hash/,
    );
    expect(expectValidBag(bag).filter((name) => name.endsWith('.wav'))).toEqual([
      expect.stringContaining('01 a'),
    ]);
    expect(readFileSync(join(bag, 'missing.txt'), 'utf8')).toContain('02 b');
  });

  test('loses nothing to a broken manifest, or to an older --ref', async () => {
    const { label, bag, exportBag } = await start(['a']);
    const old = label.tip;
    expectPass(await exportBag());
    const good = label.text();
    label.edit(() => '');
    expectFail(await exportBag(), /has no fields/);
    expectFail(await exportBag('--ref', old), /holds a later catalogue/, 2);
    expect(readFileSync(join(bag, 'data', albumPath), 'utf8')).toBe(good);
  });

  test('takes ~ for the home folder, as restore does', async () => {
    const { label, clone } = await start();
    const env = { HOME: label.sandbox.scratch() };
    expectPass(await clone.cli(['export', '~/Backup'], { env }));
    expectValidBag(join(env.HOME, 'Backup'));
    expectPass(await clone.cli(['restore', '~/Backup'], { env }));
    expectFail(await clone.cli(['export', 'Backup']), /inside this clone/, 2);
    expect(readdirSync(clone.path)).toEqual(['.git', 'manifests']);
  });

  test('goes on from where a killed run stopped', async () => {
    const { label, clone, bag, exportBag } = await start([]);
    label.stock({ album: ['a'] }, {}, () => randomBytes(3_000_000));
    const partial = join(bag, '.partial', label.assets().a.stored.sha256);
    label.sandbox.faults.add({ origin: 'storage', stallAfter: 2_000_000 });
    const onStart = (child) => {
      const watch = setInterval(
        () => existsSync(partial) && statSync(partial).size === 2_000_000 && child.kill('SIGKILL'),
        20,
      );
      child.on('exit', () => clearInterval(watch));
    };
    await clone.cli(['export', bag], { onStart });
    expectPass(await exportBag());
    expect(downloads(label).at(-1)).toMatchObject({ status: 206, bytesSent: 1_000_000 });
    expect(readdirSync(bag)).not.toContain('.partial');
    expectValidBag(bag);
  });

  test('--ref gives the catalogue as it was, and mistakes are refused', async () => {
    const { label, clone, bag, exportBag } = await start();
    const old = label.tip;
    label.stock({ album: ['z'] });
    expectPass(await exportBag('--ref', old));
    expect(expectValidBag(bag).join()).toMatch(/01 a .*02 b /);
    expectFail(await exportBag('--only', 'albun'), /nothing readable called albun.*such as album/, 2);
    expectFail(await clone.cli(['export', label.folder({ 'mine.txt': 'x' })]), /has other files in it/, 2);
  });
});

describe('restore', () => {
  test.each([false, true])(
    'repairs rot, loss, a stand-in and a draft from files under any names (immutable: %s)',
    async (immutable) => {
      const { label, clone } = await start(['sound', 'rotten', 'gone', 'again'], {
        immutableReleases: immutable,
      });
      label.stock({ single: ['hidden'] });
      label.releases.flipByte(label.fileOf('rotten'));
      for (const id of ['gone', 'again']) label.releases.removeAsset(label.fileOf(id));
      const substitute = label.releases.drop(
        label.fileOf('sound').release,
        'by hand.wav',
        masters(['again'])['again.wav'],
      );
      label.fileOf('sound').release.immutable = immutable;
      label.fileOf('hidden').release.draft = true;
      const folder = label.folder(
        Object.fromEntries(
          Object.values(masters(['sound', 'rotten', 'gone', 'hidden'])).map((bytes, index) => [
            `deep/.x/${index}`,
            bytes,
          ]),
        ),
      );

      expect(expectPass(await clone.cli(['restore', folder, '--dry-run'])).stdout).toMatch(
        /rotten was corrupt: would be repaired/,
      );
      expect(label.writesSince()).toEqual([]);
      const { files } = JSON.parse(expectPass(await clone.cli(['restore', folder, '--json'])).stdout);
      expect(files.map(({ found, status }) => `${found} ${status}`)).toEqual([
        'corrupt restored',
        'missing restored',
        'replaced relinked',
        'unpublished restored',
      ]);
      expect(label.uploadsSince()).toHaveLength(2);
      expect(label.fileOf('again')).toBe(substitute);
      expect(label.files).toHaveLength(6);
      expectSound(label);
      expect(JSON.parse(expectPass(await clone.cli(['restore', folder, '--json'])).stdout)).toMatchObject({
        changed: false,
        verified: 4,
        unread: 1,
      });
    },
  );

  test('says what it has no copy of', async () => {
    const { label, clone } = await start();
    label.releases.removeAsset(label.fileOf('a'));
    expectFail(
      await clone.cli(['restore', label.folder(masters(['a'], 2))]),
      /album\/a was missing: not repaired, because no file in the folder has its hash/,
    );
    expect(label.writesSince()).toEqual([]);
  });

  test.each([
    ['has only a README', { 'README.md': 'New' }],
    ['has no commit', undefined],
  ])('rebuilds a whole vault from a bag in a repository that %s', async (_, files) => {
    const { label, bag, exportBag } = await start();
    expectPass(await label.upload(masters(['a'], 2)));
    label.edit((text) => `# Kept as typed\n${text}`);
    expectPass(await exportBag());

    const fresh = new Label(label.sandbox, label.sandbox.createRepository('midnight/new', files));
    const clone = await fresh.clone();
    expect(expectPass(await clone.cli(['restore', bag, '--dry-run'])).stdout).toMatch(/would be repaired/);
    expect(expectPass(await clone.cli(['restore', bag])).stdout).toMatch(/3 files repaired/);
    const withoutIds = (text) => text.replace(/github_asset_id: \d+/g, '');
    expect(withoutIds(fresh.text())).toBe(withoutIds(label.text()));
    expect(readFileSync(join(clone.path, albumPath), 'utf8')).toBe(fresh.text());
    expectSound(fresh);
  });
});
