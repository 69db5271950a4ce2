import { appendFileSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expectValidBag, filesIn } from '@label-vault/testing/bagit';
import { albumPath, catalogText, sha256, writeFiles } from '@label-vault/testing/label';
import { newRepository, vaultWithBag } from '@label-vault/testing/second-copy';

async function start() {
  const vault = await vaultWithBag({ album: ['a'] });
  await vault.exportBag();
  return vault;
}

test("an export does not go into another label's", async () => {
  const { label, bag, exportBag } = await start();
  label.edit((text) => text.replace('midnight-records', 'noon-records'), 'manifests/catalog.yml');
  await expect(exportBag()).rejects.toThrow(/not an export of the label noon-records/);
  expect(readFileSync(join(bag, 'data/manifests/catalog.yml'), 'utf8')).toContain('midnight-records');
});

test('a new, empty vault does not export over the old one', async () => {
  const { label, bag } = await start();
  const { exportTo } = await newRepository({ 'manifests/catalog.yml': catalogText });
  await expect(exportTo(bag)).rejects.toThrow(/history unrelated.*label-vault restore/);
  expectValidBag(bag);
  expect(readFileSync(join(bag, 'data', albumPath), 'utf8')).toBe(label.text());
});

test('no export goes inside the clone, even by a link', async () => {
  const { label, adapters, exportTo, git } = await vaultWithBag({});
  const link = join(label.sandbox.scratch(), 'link');
  symlinkSync(adapters.git.root, link);
  for (const folder of [join(adapters.git.root, '..backup'), join(link, 'new/backup')]) {
    await expect(exportTo(folder)).rejects.toThrow(/inside this clone/);
  }
  expect(await git('status', '--porcelain')).toBe('');
});

test("no export goes inside another's data", async () => {
  const { bag, exportTo } = await start();
  await expect(exportTo(join(bag, 'data/new'))).rejects.toThrow(/is inside an export/);
  expectValidBag(bag);
});

test('a damaged copy under a former title stays while no good one can be had', async () => {
  const { label, copyOf, exportBag } = await start();
  const copy = copyOf('01 a');
  appendFileSync(copy, 'x');
  label.releases.removeAsset(label.fileOf('a'));
  label.edit((text) => text.replace('title: album', 'title: Renamed'));
  expect(await exportBag()).toMatchObject({ ok: false, damaged: [{ found: 'corrupt', status: 'lost' }] });
  expect(existsSync(copy)).toBe(true);
});

test("a line in the export's list that leads out of it is not followed", async () => {
  const { bag, exportBag } = await start();
  writeFiles(bag, { '../notes.txt': 'Mine' });
  appendFileSync(join(bag, 'manifest-sha256.txt'), `${sha256('Mine')}  data/manifests/../../../notes.txt\n`);
  await exportBag();
  expect(filesIn(join(bag, '..')).filter((name) => /notes|missing/.test(name))).toEqual(['notes.txt']);
});
