import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expectFail, expectPass, Label, manifestText, sha256 } from '@label-vault/testing/label';
import { startPlatform } from '@label-vault/testing/platform';

const start = async (ids = ['a', 'b'], settings = {}) =>
  (await Label.start({}, settings)).stock({ album: ids });
const readOnly = { permissions: { contents: 'read', issues: 'write' } };
const reads = (label, mark = 0) =>
  label.sandbox.requests.slice(mark).filter(({ origin }) => origin === 'storage');

test('a sound vault passes: storage never sees the token, and no signed URL is logged', async () => {
  const label = await start();
  const { outputs, report } = expectPass(await label.audit());
  expect(outputs).toMatchObject({
    verified: '2',
    deferred: '0',
    failed: '0',
    unreadable: '0',
    'issue-url': '',
  });
  const { sha256: hash } = label.assets().a.stored;
  expect(report.files[0]).toMatchObject({
    manifest: 'album',
    asset: 'a',
    role: 'master',
    outcome: 'ok',
    expected: hash,
    actual: hash,
  });
  expect(reads(label).map(({ authorization }) => authorization)).toEqual([undefined, undefined]);
  expect(label.text('ledger.tsv', 'audit-log')).toMatch(
    /^# label-vault audit ledger, format 1\nmanifest\t.*\nalbum\ta\tmaster\t\d+:\w{12}\t20.*Z\t-\t-\t-\t\w{64}\t5500\n/,
  );
  expect(label.repository.issues).toEqual([]);
});

test('each kind of damage gets its outcome, and one issue with the hashes and what to do', async () => {
  const label = await start(['sound', 'rotten', 'resized', 'gone', 'swapped']);
  label.stock({ single: ['hidden'] });
  label.releases.flipByte(label.fileOf('rotten'));
  label.fileOf('resized').size--;
  label.releases.removeAsset(label.fileOf('gone'));
  const { name, release } = label.fileOf('swapped');
  label.releases.removeAsset(label.fileOf('swapped'));
  label.releases.drop(release, name, Buffer.from('other'));
  label.fileOf('hidden').release.draft = true;

  const { outcomes, outputs } = expectFail(await label.audit(), /1 verified, 0 deferred, 5 failed/);
  expect(outcomes).toEqual({
    sound: 'ok',
    rotten: 'corrupt',
    resized: 'corrupt',
    gone: 'missing',
    swapped: 'replaced',
    hidden: 'unpublished',
  });
  expect(outputs['issue-url']).toMatch(/issues\/1$/);
  const [{ body }] = label.repository.issues;
  expect(body).toContain(
    `| ${label.assets().rotten.stored.sha256} | ${sha256(readFileSync(label.fileOf('rotten').path))} |`,
  );
  expect(body).toMatch(/label-vault restore[^]*rotten \(album\/rotten\) \| manifests\/releases\/album.yml/);
  expect(reads(label).filter(({ path }) => path.includes(`/${label.fileOf('rotten').id}?`))).toHaveLength(2);
});

test('a quick audit of 347 releases and 3,503 files costs at most 15 requests, and reads nothing', async () => {
  const albums = Array.from({ length: 347 }, (_, album) => [
    `r${album}`,
    Array.from({ length: album < 33 ? 11 : 10 }, (__, track) => `t${track}`),
  ]);
  const label = (await Label.start()).stock(Object.fromEntries(albums), {}, (id) => Buffer.from(id));
  expect(expectPass(await label.audit({ depth: 'quick' })).outputs).toMatchObject({
    verified: '0',
    deferred: '3503',
  });
  expect(label.sandbox.apiRequests().length).toBeLessThanOrEqual(15);
  expect(label.writesSince()).toEqual([]);
});

test('an absence is confirmed first: short embedded lists, a cut listing and a changed tag accuse nothing', async () => {
  const label = await start(['a', 'b', 'c'], { embeddedAssets: 1, listableReleases: 100 });
  label.stock({ moved: ['d', 'e'] });
  label.fileOf('d').release.tag = 'renamed/tag';
  for (let count = 0; count < 100; count++) label.releases.create(`newer-${count}`);
  expect(expectPass(await label.audit({ depth: 'quick' })).outputs.deferred).toBe('5');
});

test.each([
  ['is cut', { origin: 'storage', cutAfter: 1_000_000 }],
  ['falls silent', { origin: 'storage', stallAfter: 1_000_000 }],
])('a download that %s resumes with a fresh URL', async (_, fault) => {
  const label = (await Label.start()).stock({ album: ['a'] }, {}, () => randomBytes(3_000_000));
  label.sandbox.faults.add(fault);
  expect(expectPass(await label.audit({}, { env: { LABEL_VAULT_SILENCE_SECONDS: '1' } })).outcomes.a).toBe(
    'ok',
  );
  expect(reads(label).map(({ status }) => status)).toEqual([200, 206]);
  expect(label.sandbox.apiRequests().filter(({ status }) => status === 302)).toHaveLength(2);
});

test('bytes garbled on the way, an expired URL, and JSON in place of bytes accuse nothing', async () => {
  const label = await start(['a']);
  label.sandbox.faults.add({
    origin: 'api',
    path: /assets\/\d+$/,
    reply: { status: 200, json: { id: 1, name: 'a.wav' } },
  });
  label.sandbox.faults.add({ origin: 'storage', reply: { status: 618, body: 'jwt:expired' } });
  label.sandbox.faults.add({ origin: 'storage', garble: true });
  expect(expectPass(await label.audit()).outcomes.a).toBe('ok');
  expect(reads(label)).toHaveLength(3);
});

test('a file that cannot be read is neither fine nor corrupt', async () => {
  const label = await start(['a', 'b'], { directDownloads: true });
  label.sandbox.faults.add({
    path: new RegExp(`assets/${label.fileOf('a').id}$`),
    reply: { status: 200, json: { id: 1 } },
    times: Infinity,
  });
  const { outcomes, summary } = expectFail(await label.audit(), /1 unreadable/);
  expect(outcomes).toEqual({ a: 'unreadable', b: 'ok' });
  expect(summary).toMatch(/something else in place of its bytes/);
  expect(label.repository.issues).toEqual([]);
});

test.each([0, 1])('a repository that answers 404 (after %d requests) is one access error', async (skip) => {
  const label = await start();
  label.sandbox.faults.add({
    origin: 'api',
    reply: { status: 404, json: { message: 'Not Found' } },
    skip,
    times: Infinity,
  });
  const { log } = expectFail(await label.audit(), /Could not (open the repository|list the releases)/);
  expect(log).not.toMatch(/is missing/);
});

test('a read-only token, which cannot see drafts, names that possibility and warns of the ledger', async () => {
  const label = await start(['a']);
  label.releases.all[0].draft = true;
  const { summary } = expectFail(
    await label.audit({}, readOnly),
    /is a draft, which a read-only token cannot see/,
  );
  expect(summary).toMatch(/ledger .* could not be written/);
});

test('a broken manifest and a public repository fail the run, and the rest is still audited', async () => {
  const label = await start(['a'], { private: false });
  label.repository.commit({ files: { 'manifests/drops/x.yml': 'title: [' } });
  const { outcomes, annotations } = expectFail(await label.audit(), /is public/);
  expect(outcomes).toEqual({ a: 'ok' });
  expect(annotations[0]).toMatchObject({ level: 'error', file: 'manifests/drops/x.yml' });
});

test('previews and unlisted manifests are audited; pending, stray and vanished previous files are warnings', async () => {
  const label = await Label.start();
  const store = (bytes, role) => label.store('old-v1', 'a', Buffer.from(bytes), role);
  const asset = {
    id: 'a',
    title: 'A',
    stored: store('new'),
    preview: { stored: store('clip', 'preview') },
    previous: [store('old')],
  };
  label.releases.removeAsset(label.files.at(-1));
  label.releases.drop(label.releases.all[0], 'stray.wav', Buffer.from('x'));
  label.repository.commit({ files: { 'manifests/attic/old.yml': manifestText('old', [asset, 'later']) } });
  const { report } = expectPass(await label.audit());
  expect(report.files.map(({ role, outcome }) => `${role} ${outcome}`)).toEqual(['master ok', 'preview ok']);
  expect(report.warnings).toEqual([
    expect.stringContaining('old/later is pending'),
    expect.stringMatching(/previous version .* is missing/),
    expect.stringContaining('stray.wav'),
  ]);
});

test('only ok advances the platform, and an unreachable platform does not stop the issue', async () => {
  const label = await start();
  const platform = await startPlatform(label);
  expectPass(await label.sync(platform));
  label.releases.flipByte(label.fileOf('b'));
  expectFail(await label.audit({ 'api-url': platform.url, 'open-issue': 'false' }), /1 failed/);
  expect(await platform.assets()).toMatchObject({
    a: { hash_verified_at: expect.any(String) },
    b: { hash_verified_at: null },
  });
  expect(await platform.rows('select sha256 from label_vault.corrupt_files')).toEqual([
    { sha256: label.assets().b.stored.sha256 },
  ]);
  expect(label.repository.issues).toEqual([]);

  platform.intercept = () => new Response('', { status: 503 });
  expectFail(await label.audit({ 'api-url': platform.url }), /did not reach the platform/);
  expect(label.repository.issues).toHaveLength(1);
});

test('wrong inputs are all named', async () => {
  expectFail(
    await (await Label.start()).audit({ depth: 'deep', shard: '9/8', concurrency: '0' }),
    /depth is "deep".*concurrency is "0".*shard is "9\/8"/,
  );
});

test('the CLI audits what is on GitHub when its clone is behind', async () => {
  const label = await start(['a']);
  const clone = await label.clone();
  expectPass(await (await label.clone()).cli(['retire', 'album', '--yes']));
  label.releases.remove(label.releases.all[0]);
  label.stock({ album: ['b'] });
  expect(JSON.parse(expectPass(await clone.cli(['verify', '--json'])).stdout)).toMatchObject({
    ok: true,
    verified: 1,
    files: [{ asset: 'b' }],
  });
  label.releases.flipByte(label.fileOf('b'));
  expectFail(await clone.cli(['verify']), /album\/b .* is corrupt[^]*issues\/1/);
});
