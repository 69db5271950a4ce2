import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Label, sha256, writeFiles } from '@label-vault/testing/label';
import { operationsOn } from '@label-vault/testing/operations';

async function start() {
  const label = (await Label.start()).stock({ album: ['a'] });
  const { exportTo } = await operationsOn(label);
  const disk = label.sandbox.scratch();
  const bag = join(disk, 'bag');
  const { files } = await exportTo(bag);
  return { label, disk, bag, copy: join(bag, 'data', files[0].path), exportAgain: () => exportTo(bag) };
}

test("an export does not go into another label's", async () => {
  const { label, bag, exportAgain } = await start();
  label.edit((text) => text.replace('midnight-records', 'noon-records'), 'manifests/catalog.yml');
  await expect(exportAgain()).rejects.toThrow(/not an export of the label noon-records/);
  expect(readFileSync(join(bag, 'data/manifests/catalog.yml'), 'utf8')).toContain('midnight-records');
});

test('a damaged copy under a former title stays while no good one can be had', async () => {
  const { label, copy, exportAgain } = await start();
  appendFileSync(copy, 'x');
  label.releases.removeAsset(label.fileOf('a'));
  label.edit((text) => text.replace('title: album', 'title: Renamed'));
  expect((await exportAgain()).ok).toBe(false);
  expect(existsSync(copy)).toBe(true);
});

test("a line in the export's list that leads out of it moves nothing", async () => {
  const { disk, bag, exportAgain } = await start();
  writeFiles(disk, { 'notes.txt': 'Mine' });
  appendFileSync(join(bag, 'manifest-sha256.txt'), `${sha256('Mine')}  data/manifests/../../../notes.txt\n`);
  await exportAgain();
  expect(existsSync(join(disk, 'notes.txt'))).toBe(true);
});
