import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { albumPath, expectSound, Label, manifestText, masters } from '@label-vault/testing/label';
import { operationsOn } from '@label-vault/testing/operations';

const secondTake = masters(['a'], 2);

async function start(settings = {}) {
  const label = (await Label.start({}, settings)).stock({ album: ['a'] });
  return { label, old: label.fileOf('a'), ...(await operationsOn(label)) };
}

describe("GitHub's digest", () => {
  test('bytes that are garbled on the way are removed and sent again', async () => {
    const { label, old, upload } = await start();
    label.sandbox.faults.add({ origin: 'uploads', garble: true });
    expect((await upload(secondTake)).ok).toBe(true);
    expectSound(label);
    expect(label.files).toEqual([old, label.fileOf('a')]);
  });

  test('bytes that are garbled on every try replace nothing', async () => {
    const { label, old, upload } = await start();
    const { tip } = label;
    label.sandbox.faults.add({ origin: 'uploads', garble: true, times: Infinity });
    expect((await upload(secondTake, { keepPrevious: false })).ok).toBe(false);
    expect(label.files).toEqual([old]);
    expect(label.tip).toBe(tip);
  });

  test('garbled bytes whose reply was lost are not taken for the file', async () => {
    const { label, upload } = await start();
    label.sandbox.faults.add({ origin: 'uploads', garble: true, loseReply: 'reset' });
    expect((await upload(secondTake)).ok).toBe(true);
    expectSound(label);
  });
});

test('a file that was still being written replaces nothing', async () => {
  const { label, old, uploadFolder } = await start();
  const folder = label.folder(secondTake);
  label.sandbox.faults.add({ origin: 'uploads', after: () => appendFileSync(join(folder, 'a.wav'), 'more') });
  expect((await uploadFolder(folder, { keepPrevious: false })).ok).toBe(false);
  expect(label.fileOf('a')).toBe(old);
});

test("a run that joins another's draft keeps its own if a file has arrived on it", async () => {
  const label = await Label.withAlbum(['a']);
  const { upload } = await operationsOn(label);
  label.sandbox.faults.add({
    origin: 'api',
    method: 'POST',
    before: () => label.releases.create('album-v1', { draft: true }),
    after: () => label.releases.drop(label.releases.all[0], 'theirs.wav', Buffer.from('only copy')),
  });
  await upload(masters(['a']));
  expect(label.files.map(({ name }) => name)).toContain('theirs.wav');
});

describe('with keep-previous off', () => {
  test('only the replaced file is deleted', async () => {
    const { label, old, upload } = await start();
    const stray = label.releases.drop(old.release, 'notes.txt', Buffer.from('notes'));
    await upload(secondTake, { keepPrevious: false });
    expect(label.files).toEqual([stray, label.fileOf('a')]);
  });

  test('a replaced file on an immutable release stays in the manifest', async () => {
    const { label, old, upload } = await start();
    old.release.immutable = true;
    await upload(secondTake, { keepPrevious: false });
    expect(label.assets().a.previous).toMatchObject([{ github_asset_id: old.id }]);
  });

  test('nothing is deleted from another branch than the default', async () => {
    const label = await Label.withAlbum(['a']);
    const { upload, git, said } = await operationsOn(label);
    await git('checkout', '-b', 'remaster');
    await upload(masters(['a']));
    await upload(secondTake, { keepPrevious: false });
    expect(label.files).toHaveLength(2);
    expect(said()).toMatch(/Replaced files are kept until the change is on main/);
  });

  test('what one run marked for deletion is not deleted by a run that keeps previous versions', async () => {
    const { label, old, upload } = await start({ actionsMayOpenPullRequests: true });
    await upload(secondTake, { keepPrevious: false, commitMode: 'pull-request' });
    label.repository.mergePullRequest(label.repository.issues[0]);
    await upload(secondTake);
    expect(label.files).toContain(old);
    await upload(secondTake, { keepPrevious: false });
    expect(label.files).not.toContain(old);
  });
});

test("an id that is only another manifest's file name replaces none of its masters", async () => {
  const { label, upload } = await start();
  label.edit((text) => text.replace('id: album', 'id: other'));
  await expect(upload(secondTake)).rejects.toThrow(/No manifest has the id album/);
  expect(label.writesSince()).toEqual([]);
});

test('an uncommitted copy of a manifest does not take its id', async () => {
  const { label, upload, write } = await start();
  write({ 'manifests/releases/copy.yml': manifestText('album', ['a']) });
  await expect(upload(secondTake)).rejects.toThrow(`The id album belongs to ${albumPath}`);
  expect(label.writesSince()).toEqual([]);
});

test('a release that is unlisted only on this disk is not uploaded', async () => {
  const { label, upload, read, write } = await start();
  const path = 'manifests/catalog.yml';
  write({ [path]: read(path).replace('releases/*.yml', 'ready/*.yml') });
  await expect(upload(secondTake)).rejects.toThrow(/restrict this release/);
  expect(label.writesSince()).toEqual([]);
});
