import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { albumPath, expectFail, expectPass, expectSound, Label, masters } from '@label-vault/testing/label';

const protectedMain = { protectedBranches: ['main'], actionsMayOpenPullRequests: true };

test('when the branch moves in the same manifest, the edit is made again on top', async () => {
  const label = await Label.withAlbum(['a']);
  let theirs;
  label.sandbox.faults.add({
    path: /service=git-receive-pack/,
    before: () => (theirs = label.edit((text) => text.replace('title: a\n', 'title: Renamed # theirs\n'))),
  });
  expectPass(await label.upload(masters(['a'])));
  expect(label.repository.git.resolve('main~1')).toBe(theirs);
  expect(label.text()).toContain('title: Renamed # theirs');
  expect(label.fileOf('a')).toBeDefined();
});

test('a push whose reply is lost is not made twice', async () => {
  const label = await Label.withAlbum(['a']);
  const before = label.tip;
  label.sandbox.faults.add({ method: 'POST', path: /git-receive-pack/, loseReply: 'reset' });
  expect(expectPass(await label.upload(masters(['a']))).outputs.commit).toBe(label.tip);
  expect(label.repository.git.resolve('main~1')).toBe(before);
});

test('a protected branch gets one pull request, however often the run is repeated', async () => {
  const label = await Label.withAlbum(['a'], protectedMain);
  const first = expectPass(await label.upload(masters(['a'])));
  const second = expectPass(await label.upload(masters(['a'])));
  expect(first.outputs['pull-request-url']).toMatch(/\/pull\/1$/);
  expect(second.outputs).toMatchObject({
    'pull-request-url': first.outputs['pull-request-url'],
    commit: first.outputs.commit,
  });
  expect(label.uploadsSince()).toHaveLength(1);
  label.repository.mergePullRequest(label.repository.issues[0]);
  expect(label.fileOf('a')).toBeDefined();
  expectSound(label);
});

test.each([
  [
    'Actions may not open pull requests',
    { actionsMayOpenPullRequests: false },
    {},
    /Allow GitHub Actions to create.*compare\/main\.\.\.label-vault\/upload-/,
  ],
  [
    'only a push is allowed',
    {},
    { 'commit-mode': 'push' },
    /main refused the commit.*GH006.*commit-mode pull-request/,
  ],
])('a refused push is explained when %s', async (_, settings, inputs, words) => {
  const label = await Label.withAlbum(['a'], { ...protectedMain, ...settings });
  expectFail(await label.upload(masters(['a']), inputs), words);
});

test('commit mode none edits the checkout and pushes nothing', async () => {
  const label = await Label.withAlbum(['a']);
  const { tip } = label;
  const { workspace, outputs } = expectPass(await label.upload(masters(['a']), { 'commit-mode': 'none' }));
  expect(readFileSync(join(workspace, albumPath), 'utf8')).toContain(outputs.sha256);
  expect(label.tip).toBe(tip);
});

test('a run on another branch commits there', async () => {
  const label = await Label.withAlbum(['a']);
  const sha = label.repository.commit({ branch: 'next' });
  expectPass(
    await label.upload(
      masters(['a']),
      {},
      { event: { name: 'workflow_dispatch', ref: 'refs/heads/next', sha, payload: {} } },
    ),
  );
  expect([label.assets('next').a.stored?.size, label.assets().a.stored]).toEqual([5500, undefined]);
});

test('a manifest in UTF-16 with CRLF is committed as it was saved', async () => {
  const label = await Label.withAlbum(['a']);
  const saved = Buffer.from(`\ufeff${label.text().replaceAll('\n', '\r\n')}`, 'utf16le');
  label.repository.commit({ files: { [albumPath]: saved } });
  expectPass(await label.upload(masters(['a'])));
  expect(label.repository.git.read(albumPath).subarray(0, saved.length)).toEqual(saved);
  expect(label.fileOf('a')).toBeDefined();
});

test("a file that was unchanged here does not undo a colleague's replacement of it", async () => {
  const label = (await Label.start()).stock({ album: ['a'] });
  label.edit((text) => `${text}  - { id: b, title: B, file: b.wav }\n`);
  label.sandbox.faults.add({
    origin: 'uploads',
    before: () => label.upload(masters(['a'], 2), { 'keep-previous': 'false' }),
  });
  expectPass(await label.upload(masters(['a', 'b'])));
  expect([label.fileOf('a'), label.fileOf('b')]).toEqual(expect.arrayContaining(label.files));
  expectSound(label);
});
