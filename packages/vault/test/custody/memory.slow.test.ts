// What an audit makes of a master that has left the catalogue.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { albumPath, manifestText, masters } from '@label-vault/testing/label';
import { operationsOn } from '@label-vault/testing/operations';
import { failing, hashOf, start } from './start.ts';

const quick = { depth: 'quick' };

async function sharded({ audit, label }) {
  const path = join(label.sandbox.scratch(), 'report.json');
  writeFileSync(path, JSON.stringify(await audit({ shard: { index: 1, count: 1 } })));
  return audit({ mergeReports: [path] });
}

test('a deleted manifest and release are missing until they are retired, though no audit saw them', async () => {
  const { label, audit, retire, pull, issue } = await start();
  label.repository.commit({ files: { [albumPath]: null } });
  label.releases.remove(label.releases.all[0]);
  await pull();
  expect(await audit()).toMatchObject({ ok: false, failed: 2, verified: 0 });
  expect(issue().body).toMatch(/label-vault retire HASH[^]*no longer in the catalogue/);
  await retire('album/a');
  expect(failing(await audit())).toEqual(['b missing']);
  await retire(hashOf('b').slice(0, 12));
  expect(await audit()).toMatchObject({ ok: true, files: [], warnings: [] });
  expect(issue().state).toBe('closed');
});

test("deleting a corrupt file's block closes no issue either", async () => {
  const vault = await start();
  vault.rot('a');
  await vault.audit();
  await vault.removeBlock('a');
  expect(failing(await vault.audit(quick))).toEqual(['a corrupt']);
  expect(failing(await sharded(vault))).toEqual(['a corrupt']);
});

test('when a hash and its file are changed together, the hash that left is missing', async () => {
  const { label, audit, editEntries } = await start();
  label.releases.removeAsset(label.fileOf('a'));
  await editEntries(({ a }) => (a.stored = label.store('album-v1', 'a', Buffer.from('something else'))));
  expect((await audit()).files).toMatchObject([
    { asset: 'a', outcome: 'ok' },
    { asset: 'b' },
    { asset: 'a', use: 'former', outcome: 'missing', expected: hashOf('a') },
  ]);
});

test('one that is still on GitHub is a warning with both remedies, and is in no count', async () => {
  const { audit, removeBlock } = await start();
  await removeBlock('a');
  expect(await audit()).toMatchObject({
    ok: true,
    verified: 1,
    deferred: 0,
    warnings: [
      /pending/,
      new RegExp(`run Upload with the tag album-v1.*retire ${hashOf('a').slice(0, 12)}`),
    ].map((words) => expect.stringMatching(words)),
  });
});

test('after a force push the ledger remembers, even what only a quick audit saw', async () => {
  const { label, audit, removeBlock, squashHistory, retire } = await start({ other: ['c'] });
  await audit();
  label.stock({ album: ['a', 'b'] });
  await audit(quick);
  label.releases.removeAsset(label.fileOf('a'));
  await removeBlock('a');
  await squashHistory();
  for (let run = 0; run < 2; run++) {
    expect((await audit()).files.at(-1)).toMatchObject({ outcome: 'missing', expected: hashOf('a') });
  }
  await retire('album/a');
  expect((await audit()).ok).toBe(true);
});

test('with git and the ledger both gone, a stored name is presumed a master, and remembered from then on', async () => {
  const { label, audit, removeBlock, squashHistory } = await start(undefined, { digests: false });
  const file = Object.assign(label.fileOf('a'), { digest: null });
  await removeBlock('a');
  await squashHistory();
  expect((await audit()).warnings.join()).toMatch(/which is a master of album\/a/);
  label.releases.removeAsset(file);
  expect(failing(await audit())).toEqual(['a missing']);
});

test('a master that only a broken manifest ever named is remembered', async () => {
  const { label, audit, squashHistory, pull } = await start({ album: ['a'] });
  label.edit((text) => `${text}[`);
  await squashHistory();
  label.repository.commit({ files: { [albumPath]: null } });
  label.releases.remove(label.releases.all[0]);
  await pull();
  expect((await audit()).files).toMatchObject([
    { manifest: 'album', asset: 'a', outcome: 'missing', expected: hashOf('a') },
  ]);
});

test('a master that was retired before, and is now known only by the start of its hash, can be retired again', async () => {
  const { label, audit, retire, upload, pull } = await start({ album: ['a'] }, { digests: false });
  const { commit } = await retire('album');
  await upload(masters(['a']));
  const file = label.fileOf('a');
  label.repository.git.run(['update-ref', 'refs/heads/main', commit]);
  await pull();
  await audit(quick);
  for (const one of [file, ...label.files]) label.releases.removeAsset(one);
  expect(failing(await audit())).toEqual(['a missing']);
  await retire(hashOf('a').slice(0, 12));
  expect((await audit()).ok).toBe(true);
});

test('a block that a merge dropped is remembered', async () => {
  const { label, audit, upload, pull } = await start({ album: ['a'] });
  const old = label.text();
  label.repository.commit({ branch: 'laptop', files: { 'README.md': 'x' } });
  await upload(masters(['a'], 2));
  label.releases.removeAsset(label.fileOf('a'));
  const merge = label.repository.commit({ branch: 'laptop', merge: 'main', files: { [albumPath]: old } });
  label.repository.git.run(['update-ref', 'refs/heads/main', merge]);
  await pull();
  expect((await audit()).files.at(-1)).toMatchObject({ outcome: 'missing', expected: hashOf('a', 2) });
});

test.each([0, 63])('a hash that was mistyped at digit %d for a while is no lost master', async (at) => {
  const { label, audit, editEntries, removeBlock } = await start();
  const right = hashOf('a');
  await editEntries(
    ({ a }) => (a.stored.sha256 = right.slice(0, at) + (right[at] === 'f' ? 'e' : 'f') + right.slice(at + 1)),
  );
  expect(failing(await audit())).toEqual(['a corrupt']);
  await editEntries(({ a }) => (a.stored.sha256 = right));
  expect((await audit()).ok).toBe(true);
  await removeBlock('a');
  expect((await audit()).ok).toBe(true);
  expect(label.files).toHaveLength(2);
});

test("an unreadable manifest's masters have not left, and a moved one's have not either", async () => {
  const { label, audit, pull } = await start();
  const text = label.text();
  label.edit(() => `${text}[`);
  await pull();
  expect(await audit()).toMatchObject({ ok: false, files: [], warnings: [] });
  label.repository.commit({
    files: { [albumPath]: null, 'manifests/drops/x.yml': text.replace('id: album', 'id: x') },
  });
  await pull();
  expect(await audit()).toMatchObject({ ok: true, verified: 2, warnings: [] });
});

test("the guide's order, delete and then upload anew, ends green with a warning", async () => {
  const { label, audit, upload, issue } = await start();
  label.releases.removeAsset(label.fileOf('a'));
  await audit();
  await upload(masters(['a'], 2));
  expect(await audit()).toMatchObject({
    ok: true,
    previous: [{ outcome: 'missing', expected: hashOf('a') }],
    warnings: [expect.stringMatching(/previous version of album\/a.* is missing.*retire/)],
  });
  expect(issue().state).toBe('closed');
});

test('audits read previous versions after the current files, and remember their rot as a warning', async () => {
  const vault = await start();
  const { label, audit, upload } = vault;
  const old = label.fileOf('a');
  await upload(masters(['a'], 2));
  label.releases.flipByte(old);
  const { mark } = label;
  const rotted = { ok: true, verified: 2, issue_url: null, previous: [{ outcome: 'corrupt' }] };
  expect(await audit({ concurrency: 1 })).toMatchObject(rotted);
  const read = label.sandbox.requests.slice(mark).filter(({ origin }) => origin === 'storage');
  expect(read.findIndex(({ path }) => path.includes(`/${old.id}`))).toBe(2);
  expect(await audit(quick)).toMatchObject({ ...rotted, verified: 0 });
  expect(await sharded(vault)).toMatchObject(rotted);
});

describe('a clock that is ahead', () => {
  const ahead = { now: () => Date.now() + 86_400_000, sleep: async () => {} };

  test('does not make sharded audits pass over a failure', async () => {
    const vault = await start();
    await (await operationsOn(vault.label, ahead)).audit();
    vault.rot('a');
    expect(failing(await sharded(vault))).toEqual(['a corrupt']);
    expect(vault.issue().state).toBe('open');
  });

  test("does not let a shard's report overrule a finding", async () => {
    const { label, audit, rot } = await start();
    const path = join(label.sandbox.scratch(), 'report.json');
    writeFileSync(
      path,
      JSON.stringify(await (await operationsOn(label, ahead)).audit({ shard: { index: 1, count: 1 } })),
    );
    rot('a');
    await audit();
    expect(failing(await audit({ mergeReports: [path] }))).toEqual(['a corrupt']);
  });
});

test.each([
  ['after the next audit', true],
  ['before the next audit', false],
])("known rot outlives the ledger's branch and an issue that is closed %s", async (_, auditsBetween) => {
  const { label, audit, rot, deleteLedger, issue } = await start();
  rot('a');
  await audit();
  deleteLedger();
  if (auditsBetween) await audit(quick);
  issue().state = 'closed';
  expect(failing(await audit(quick))).toEqual(['a corrupt']);
  expect(label.text('ledger.tsv', 'audit-log')).toMatch(/^album\ta\t.*\tcorrupt\t/m);
});

test('an audit that cannot fetch the history fails, and closes no issue', async () => {
  const { label, removeBlock, issue } = await start();
  label.releases.removeAsset(label.fileOf('a'));
  await removeBlock('a');
  await label.audit({ 'ledger-branch': '' });
  // The first fetch is of the tip, and the second of the history.
  label.sandbox.faults.add({
    origin: 'web',
    path: /info\/refs/,
    skip: 1,
    times: Infinity,
    reply: { status: 500 },
  });
  const { status, report } = await label.audit({ 'ledger-branch': '' });
  expect([status, report.errors]).toEqual([
    1,
    [expect.stringMatching(/left the catalogue could not be checked/)],
  ]);
  expect(issue().state).toBe('open');
});

test("a file that is not among the manifests' is no witness", async () => {
  const { label, audit, pull } = await start();
  const example = { sha256: 'ab'.repeat(32), size: 1, github_asset_id: 1, release_tag: 'x', name: 'x.wav' };
  label.repository.commit({
    files: { 'notes/example.yml': manifestText('x', [{ id: 'x', title: 'X', stored: example }]) },
  });
  await pull();
  expect((await audit()).ok).toBe(true);
});
