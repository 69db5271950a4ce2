import { albumPath, expectFail, expectPass, Label, manifestText, masters } from '@label-vault/testing/label';

async function damaged(settings = {}) {
  const label = (await Label.start({}, settings)).stock({ album: ['a', 'b'] });
  label.releases.flipByte(label.fileOf('a'));
  return label;
}

test('the one issue is left alone while nothing changes, commented on when it does, closed, and opened again', async () => {
  const label = await damaged();
  const { repository } = label;
  const author = { login: 'someone', id: 9, type: 'User' };
  repository.openIssue({
    title: 'Not it',
    body: '<!-- label-vault audit x -->',
    author,
    pull: { head: 'x', base: 'main' },
  });
  label.sandbox.faults.add({ method: 'POST', path: /issues$/, loseReply: 'reset' });
  expectFail(await label.audit(), /1 failed/);
  const issue = repository.issues[1];
  for (let count = 0; count < 120; count++) repository.openIssue({ title: 'Other', body: '', author });

  const { mark } = label;
  expectFail(await label.audit(), /1 failed/);
  expect(label.writesSince(mark).filter(({ origin }) => origin === 'api')).toEqual([]);

  label.releases.flipByte(label.fileOf('b'));
  expectFail(await label.audit(), /2 failed/);
  expect(issue).toMatchObject({
    title: 'Audit: 2 files need attention',
    comments: [expect.stringContaining('changed')],
  });

  for (const id of ['a', 'b']) label.releases.flipByte(label.fileOf(id));
  expect(expectPass(await label.audit()).outputs['issue-url']).toBe('');
  expect(issue.state).toBe('closed');

  label.releases.removeAsset(label.fileOf('a'));
  expectFail(await label.audit({ depth: 'quick' }), /1 failed/);
  expect(issue.state).toBe('open');
  expect(repository.issues).toHaveLength(122);
});

test.each([
  ['the ledger', { 'open-issue': 'false' }],
  ['the issue', { 'ledger-branch': '' }],
])('a quick audit never clears a failure that %s remembers', async (_, inputs) => {
  const label = await damaged();
  expectFail(await label.audit(inputs), /1 failed/);
  const { report } = expectFail(
    await label.audit({ ...inputs, depth: 'quick' }),
    /An earlier audit found this/,
  );
  expect(report.files).toMatchObject([{ outcome: 'corrupt', carried: true }, { outcome: 'present' }]);
});

test('after a replacement the issue stays open until the new file has been read', async () => {
  const label = await damaged();
  const inputs = { 'ledger-branch': '' };
  expectFail(await label.audit(inputs), /1 failed/);
  expectPass(await label.upload(masters(['a'], 2)));
  expectPass(await label.audit({ ...inputs, depth: 'quick' }));
  expect(label.repository.issues).toMatchObject([
    { state: 'open', body: expect.stringContaining('not read yet') },
  ]);
  expectPass(await label.audit(inputs));
  expect(label.repository.issues[0].state).toBe('closed');
});

test('breaking the manifest of a damaged file neither closes the issue nor loses the finding', async () => {
  const label = await damaged();
  expectFail(await label.audit(), /1 failed/);
  label.edit((text) => `${text}oops: 1\n`);
  expectFail(await label.audit(), /"oops" is not a field/);
  expect(label.repository.issues[0].state).toBe('open');
  expect(label.text('ledger.tsv', 'audit-log')).toContain('corrupt');
});

test('5,000 findings fit the issue, and a title mentions nobody', async () => {
  const label = await Label.start();
  const stored = label.store('album-v1', 'x', Buffer.from('x'));
  const assets = Array.from({ length: 5000 }, (_, index) => ({
    id: `t${index}`,
    title: '@octocat | #1 <img src=x>\n::error::é',
    stored: { ...stored, github_asset_id: 10_000 + index },
  }));
  label.repository.commit({ files: { [albumPath]: manifestText('album', assets) } });
  const { outputs, annotations } = expectFail(await label.audit(), /5000 failed/);
  const [{ body }] = label.repository.issues;
  expect(outputs.failed).toBe('5000');
  expect(body).toMatch(/What to do[^]*and \d+ more/);
  expect(body).not.toMatch(/@octocat|<img|#1/);
  expect(annotations.filter(({ level }) => level === 'error')).toHaveLength(1);
  expect(label.sandbox.apiRequests().length).toBeLessThan(20);
});

test('with Issues off, the summary and the exit status carry the finding', async () => {
  const label = await damaged({ issues: false });
  expect(expectFail(await label.audit(), /Issues are turned off/).summary).toMatch(/album\/a .* is corrupt/);
});

test("deleting a missing file's block closes no issue, in a workflow's shallow checkout with no ledger", async () => {
  const label = (await Label.start()).stock({ album: ['a', 'b'] });
  label.releases.removeAsset(label.fileOf('a'));
  await label.audit({ 'ledger-branch': '' });
  label.edit((text) => text.replace(/ {4}stored:\n( {6}.*\n)+/, ''));
  expect((await label.audit({ 'ledger-branch': '' })).outcomes).toEqual({ a: 'missing', b: 'ok' });
  expect(label.repository.issues).toMatchObject([{ state: 'open' }]);
});
