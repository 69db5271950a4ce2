import { albumPath, expectSound, Label, masters } from '@label-vault/testing/label';
import { operationsOn } from '@label-vault/testing/operations';
import { newRepository } from '@label-vault/testing/second-copy';

async function start(settings = {}) {
  const label = (await Label.start({}, settings)).stock({ album: ['a'] });
  return { label, ...(await operationsOn(label)) };
}

/** An export, and a new repository that has only `files`. */
async function startAnew(files) {
  const { label, exportTo } = await start();
  label.repository.commit({ branch: 'idea', files: { 'notes.md': 'Soon' } });
  const bag = label.sandbox.scratch();
  await exportTo(bag);
  return { bag, ...(await newRepository(files)) };
}

test('restore sends nothing to a public repository, unless that is allowed', async () => {
  const { label, restore } = await start({ private: false });
  label.releases.removeAsset(label.fileOf('a'));
  const folder = label.folder(masters(['a']));
  await expect(restore(folder)).rejects.toThrow(/is public/);
  expect(label.writesSince()).toEqual([]);
  await restore(folder, { allowPublic: true });
  expectSound(label);
});

test('restore does not point a manifest at a stand-in that has rotted', async () => {
  const { label, restore } = await start();
  const { release } = label.fileOf('a');
  label.releases.removeAsset(label.fileOf('a'));
  label.releases.flipByte(label.releases.drop(release, 'by-hand.wav', masters(['a'])['a.wav']));
  await restore(label.folder(masters(['a'])));
  expectSound(label);
});

test("an export's manifests do not overwrite those of the repository", async () => {
  const { label, restore, exportTo } = await start();
  const bag = label.sandbox.scratch();
  await exportTo(bag);
  label.edit((text) => text.replace('title: album', 'title: Edited since'));
  await restore(bag);
  expect(label.text()).toContain('Edited since');
});

test("an export's manifests do not overwrite uncommitted ones", async () => {
  const { label, bag, restore, read, write } = await startAnew({ 'README.md': 'New' });
  write({ [albumPath]: '# Mine\n' });
  await expect(restore(bag)).rejects.toThrow(/would overwrite your uncommitted/);
  expect(read(albumPath)).toBe('# Mine\n');
  expect(label.writesSince()).toEqual([]);
});

test.each([
  ['has only a README', { 'README.md': 'New' }],
  ['has no commit', undefined],
])('a dry run of a rebuild writes nothing to a repository that %s', async (_, files) => {
  const { label, bag, restore } = await startAnew(files);
  expect((await restore(bag, { dryRun: true })).files).toMatchObject([{ status: 'planned' }]);
  expect(label.writesSince()).toEqual([]);
});
