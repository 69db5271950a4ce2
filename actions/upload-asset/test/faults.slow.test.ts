import { randomBytes } from 'node:crypto';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expectFail, expectPass, expectSound, Label, masters } from '@label-vault/testing/label';

const badGateway = {
  status: 502,
  headers: { 'content-type': 'text/html' },
  body: `<html>${'Bad gateway '.repeat(5000)}</html>`,
};
const five = ['a', 'b', 'c', 'd', 'e'];

test('a replacement that is cut off every time leaves the old file and the manifest alone', async () => {
  const label = (await Label.start()).stock({ album: ['a'] });
  const { tip } = label;
  label.sandbox.faults.add({ origin: 'uploads', cutAfter: 100, times: Infinity });
  expectFail(await label.upload(masters(['a'], 2), { 'keep-previous': 'false' }), /try 5 of 5/);
  expect(label.tip).toBe(tip);
  expectSound(label);
});

test('the leftover of a reset is removed, and the file is sent again from its first byte', async () => {
  const label = await Label.withAlbum(['a']);
  label.sandbox.faults.add({ origin: 'uploads', cutAfter: 1_500_000 });
  expectPass(await label.upload({ 'a.wav': randomBytes(4_000_000) }));
  expect(label.files).toMatchObject([{ state: 'uploaded' }]);
  expectSound(label);
});

test('a leftover that appears after the listing is met as already_exists, and removed', async () => {
  const label = await Label.withAlbum(['a']);
  const before = () =>
    label.releases.startAsset(label.releases.all[0], label.sandbox.requests.at(-1).path.split('name=')[1]);
  label.sandbox.faults.add({ origin: 'uploads', before });
  expectPass(await label.upload(masters(['a'])));
  expect(label.uploadsSince().map(({ status }) => status)).toEqual([422, 201]);
  expect(label.files).toHaveLength(1);
});

test.each(['silence', 'reset'])(
  'a file that was stored but never answered for (%s) is adopted by its hash',
  async (loseReply) => {
    const label = await Label.withAlbum(['a']);
    label.sandbox.faults.add({ origin: 'uploads', loseReply });
    expectPass(await label.upload(masters(['a']), {}, { env: { LABEL_VAULT_SILENCE_SECONDS: '1' } }));
    expect(label.uploadsSince()).toHaveLength(1);
    expectSound(label);
  },
);

test('there is no timeout while bytes move', async () => {
  const label = await Label.withAlbum(['a']);
  label.sandbox.faults.add({ origin: 'uploads', bytesPerSecond: 20_000_000 });
  const { log } = expectPass(
    await label.upload(
      { 'a.wav': Buffer.alloc(100_000_000) },
      {},
      { env: { LABEL_VAULT_SILENCE_SECONDS: '2.5' } },
    ),
  );
  expect(log).not.toMatch(/silent/);
});

test('a 502 page on every try gives a short message and no change for that file', async () => {
  const label = await Label.withAlbum(['a', 'b']);
  label.releases.create('album-v1');
  label.sandbox.faults.add({ origin: 'uploads', path: /name=b-/, reply: badGateway, times: Infinity });
  const { log, summary } = expectFail(
    await label.upload(masters(['a', 'b'])),
    /b.wav failed: Could not upload .* GitHub answered 502/,
  );
  expect(log + summary).not.toMatch(/html|Bad gateway/);
  expect(Object.values(label.assets()).map(({ stored }) => stored !== undefined)).toEqual([true, false]);
  expectSound(label);
});

test.each([false, true])(
  'when one file in five fails, a re-run sends only that one (immutable: %s)',
  async (immutableReleases) => {
    const label = await Label.withAlbum([...five, 'later'], { immutableReleases });
    label.sandbox.faults.add({ origin: 'uploads', path: /name=c-/, reply: badGateway, times: Infinity });
    expectFail(await label.upload(masters(five)), /1 file failed/);
    expect(label.releases.all).toMatchObject([{ draft: true }]);
    expectSound(label);

    const { mark, files } = label;
    label.sandbox.faults.clear();
    expectPass(await label.upload(masters(five)));
    expect(label.uploadsSince(mark)).toHaveLength(1);
    expect(label.files).toEqual([...files, label.fileOf('c')]);

    expectPass(await label.upload(masters([...five, 'later'])));
    expect(label.assets().later.stored.release_tag).toBe(immutableReleases ? 'album-v2' : 'album-v1');
    expectSound(label);
  },
);

test('the tag of a deleted immutable release is passed over', async () => {
  const label = await Label.withAlbum(['a'], { immutableReleases: true });
  label.releases.spentTags.add('album-v1');
  expectPass(await label.upload(masters(['a'])));
  expect(label.assets().a.stored.release_tag).toBe('album-v2');
  expectSound(label);
});

test('a draft on page 3 is found', async () => {
  const label = await Label.withAlbum(['a']);
  const draft = label.releases.create('album-v1', { draft: true });
  for (let count = 0; count < 250; count++) label.releases.create(`other-${count}`);
  expectPass(await label.upload(masters(['a'])));
  expect(draft).toMatchObject({ draft: false, assets: [{ state: 'uploaded' }] });
});

test('a lost reply to creating the release makes no second one', async () => {
  const label = await Label.withAlbum(['a']);
  label.sandbox.faults.add({ origin: 'api', method: 'POST', loseReply: 'reset' });
  expectPass(await label.upload(masters(['a'])));
  expect(label.releases.all).toHaveLength(1);
});

test("a run that creates a tag in the same moment as another joins the other's draft", async () => {
  const label = await Label.withAlbum(['a']);
  const before = () =>
    label.releases.drop(label.releases.create('album-v1', { draft: true }), 'theirs.wav', Buffer.from('x'));
  label.sandbox.faults.add({ origin: 'api', method: 'POST', before });
  expectPass(await label.upload(masters(['a'])));
  expect(label.releases.all).toMatchObject([
    { draft: false, assets: [{ name: 'theirs.wav' }, { state: 'uploaded' }] },
  ]);
});

test('a run whose tag is published under it stops clearly, and keeps its draft', async () => {
  const label = await Label.withAlbum(['a']);
  label.sandbox.faults.add({ method: 'PATCH', before: () => label.releases.create('album-v1') });
  expectFail(await label.upload(masters(['a'])), /Another release was published as album-v1/);
  expect(label.files).toHaveLength(1);
  expectPass(await label.upload(masters(['a'])));
  expectSound(label);
});

test('two runs at once both end recorded', async () => {
  const label = await Label.withAlbum(['a', 'b']);
  label.sandbox.conditions.latencyMs = 30;
  (await Promise.all([label.upload(masters(['a'])), label.upload(masters(['b']))])).forEach(expectPass);
  expect([label.fileOf('a'), label.fileOf('b')]).toEqual(expect.arrayContaining(label.files));
  expectSound(label);
});

test('a file that shrinks while it is read is not recorded', async () => {
  const label = await Label.withAlbum(['a']);
  const path = join(label.folder({ 'a.wav': randomBytes(40_000_000) }), 'a.wav');
  const { tip } = label;
  label.sandbox.faults.add({ origin: 'uploads', before: () => truncateSync(path, 20_000_000) });
  expectFail(await label.upload(undefined, { file: path }), /changed while it was being read/);
  expect(label.tip).toBe(tip);
});

test('a retry-after is obeyed and announced', async () => {
  const label = await Label.withAlbum(['a']);
  label.sandbox.faults.add({
    origin: 'uploads',
    reply: { status: 429, headers: { 'retry-after': '1' }, json: {} },
  });
  expect(expectPass(await label.upload(masters(['a']))).log).toMatch(
    /rate limit has been reached. Waiting 1 second/,
  );
});
