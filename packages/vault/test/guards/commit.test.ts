import { albumPath, Label, masters } from '@label-vault/testing/label';
import { operationsOn } from '@label-vault/testing/operations';

async function start() {
  const label = await Label.withAlbum(['a', 'b']);
  return { label, ...(await operationsOn(label)) };
}

test('a commit that is meant for a pull request does not reach the branch', async () => {
  const { label, upload } = await start();
  const { tip } = label;
  await upload(masters(['a']), { commitMode: 'pull-request' });
  expect(label.tip).toBe(tip);
  expect(label.repository.issues).toHaveLength(1);
});

test('an upload does not land without the unpushed commits that it was planned on', async () => {
  const { label, upload, git, read, write } = await start();
  label.edit((text) => text.replace('title: a\n', 'title: a\n    visibility: public\n'));
  await git('pull');
  write({ [albumPath]: read(albumPath).replace('public', 'label_only') });
  await git('commit', '-am', 'Not public yet');
  label.sandbox.faults.add({ origin: 'uploads', before: () => label.repository.commit({}) });
  await expect(upload(masters(['a']))).rejects.toThrow(/git pull --rebase/);
  expect(label.assets().a.stored).toBeUndefined();
});

test('a staged version of the manifest survives beside a later edit', async () => {
  const { upload, git, read, write } = await start();
  write({ [albumPath]: read(albumPath).replace('title: b', 'title: Staged') });
  await git('add', albumPath);
  write({ [albumPath]: read(albumPath).replace('Staged', 'Later') });
  await upload(masters(['a']));
  expect(await git('show', `:${albumPath}`)).toContain('Staged');
  expect(read(albumPath)).toContain('Later');
});

test("an edit that clashes with a colleague's stays as typed, even where git is set to stash", async () => {
  const { label, upload, git, read, write } = await start();
  label.repository.commit({ files: { 'notes.txt': 'First\n' } });
  await git('pull');
  await git('config', 'merge.autoStash', 'true');
  write({ 'notes.txt': 'Mine\n' });
  label.repository.commit({ files: { 'notes.txt': 'Theirs\n' } });
  await upload(masters(['a']));
  expect(read('notes.txt')).toBe('Mine\n');
});
