import { copyFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expectFail, expectPass, Label } from '@label-vault/testing/label';

const ids = (count) => Array.from({ length: count }, (_, index) => `t${index}`);
const start = async (count) =>
  (await Label.start()).stock({ album: ids(count) }, {}, (id) => Buffer.from(id));
const read = ({ outcomes }) => Object.keys(outcomes).filter((id) => outcomes[id] === 'ok');

/** Runs an audit with a fresh quota that is enough for about `requests` downloads. */
function auditWithQuota(label, requests, options = {}) {
  Object.assign(label.repository.workflowQuota, { limit: requests + 16, used: 0 });
  return label.audit({ concurrency: '1' }, options);
}

test('with 1,200 files and a quota of 1,000 the rest is deferred, the issue is opened, and the next run takes them first', async () => {
  const label = await Label.start();
  label.stock({ one: ids(1200).slice(0, 600), two: ids(1200).slice(600) }, {}, (id) => Buffer.from(id));
  label.releases.removeAsset(label.fileOf('t7'));
  const first = expectFail(
    await label.audit(),
    /files were not read, because GitHub's hourly limit on requests was near \(\d+ never read\)/,
  );
  expect(first.report.verified).toBeGreaterThan(950);
  expect(label.repository.issues).toHaveLength(1);
  expect(label.sandbox.apiRequests().filter(({ status }) => status === 403)).toEqual([]);

  const second = expectFail(await auditWithQuota(label, 270), /the stalest check is \d+ seconds? old/);
  expect(new Set([...read(first), ...read(second)]).size).toBe(1199);
});

test('earlier failures come first, then the never-checked, then the oldest', async () => {
  const label = await start(5);
  const row = (id, verified, finding = '-') => {
    const { github_asset_id, sha256 } = label.assets()[id].stored;
    return [
      'album',
      id,
      'master',
      `${github_asset_id}:${sha256.slice(0, 12)}`,
      `${verified}-01-01T00:00:00.000Z`,
      finding,
      '-',
    ].join('\t');
  };
  const ledger = [
    '# label-vault audit ledger, format 1',
    'columns',
    row('t0', 2024),
    row('t1', 2022),
    row('t3', 2025, 'corrupt'),
    row('t4', 2023),
    'a damaged line',
  ];
  label.repository.commit({
    branch: 'audit-log',
    from: 'nothing',
    files: { 'ledger.tsv': ledger.join('\n') },
  });
  const { log } = expectPass(await label.audit({ concurrency: '1' }));
  expect([...log.matchAll(/^Reading (t\d)/gm)].map(([, id]) => id)).toEqual(['t3', 't2', 't1', 't4', 't0']);
});

test('runs that cannot write the ledger still cover different files', async () => {
  const label = await start(60);
  expectPass(await label.audit());
  const options = { permissions: { contents: 'read', issues: 'write' } };
  const [first, second] = [
    await auditWithQuota(label, 15, options),
    await auditWithQuota(label, 15, options),
  ].map(expectPass);
  expect(first.log).toMatch(/ledger .* could not be written/);
  expect(read(first)).not.toEqual(read(second));
});

test('when time runs out the run stops in good order; one that reads nothing does not pass', async () => {
  const label = await start(4);
  expect(expectPass(await label.audit({ 'max-minutes': '0' })).report).toMatchObject({
    verified: 1,
    deferred: 3,
    stopped: 'the time allowed ran out',
  });
  expectFail(await auditWithQuota(label, -3), /No file was read/);
});

test.each([
  [
    'in a newer format',
    'audit-log',
    { 'ledger.tsv': '# label-vault audit ledger, format 2\n' },
    /Upgrade label-vault/,
  ],
  ['branch in use for something else', 'main', {}, /Choose another ledger-branch/],
])('a ledger %s is left alone', async (_, branch, files, words) => {
  const label = await start(1);
  const tip = label.repository.commit({ branch, files });
  expect(expectPass(await label.audit({ 'ledger-branch': branch })).log).toMatch(words);
  expect(label.repository.git.resolve(branch)).toBe(tip);
});

test('shards split the bytes evenly and write only a report; one that never reports is unreadable', async () => {
  const sizes = { a: 900, b: 500, c: 400, d: 300, e: 300, f: 300 };
  const label = (await Label.start()).stock({ album: Object.keys(sizes) }, {}, (id) =>
    Buffer.alloc(sizes[id], id),
  );
  label.releases.flipByte(label.fileOf('a'));
  const shards = await Promise.all([1, 2, 3].map((index) => label.audit({ shard: `${index}/3` })));
  expect(shards.map(({ outcomes }) => Object.keys(outcomes).reduce((sum, id) => sum + sizes[id], 0))).toEqual(
    [900, 800, 1000],
  );
  expect(label.writesSince()).toEqual([]);

  const folder = label.sandbox.scratch();
  const gather = ({ outputs }) => copyFileSync(outputs.report, join(folder, basename(outputs.report)));
  shards.slice(0, 2).forEach(gather);
  writeFileSync(join(folder, 'cut-short.json'), '{"format": 1, "files": [');
  const merge = () => label.audit({ 'merge-reports': join(folder, '*.json') });
  const { mark } = label;
  expect(expectFail(await merge(), /Shard 3\/3 never reported/).outputs).toMatchObject({
    verified: '2',
    failed: '1',
    unreadable: '3',
  });
  gather(shards[2]);
  expect(
    expectFail(await merge(), /5 verified, 0 deferred, 1 failed, 0 unreadable/).outputs['issue-url'],
  ).toMatch(/issues\/1$/);
  expect(label.sandbox.requests.slice(mark).filter(({ origin }) => origin === 'storage')).toEqual([]);
  expect(label.text('ledger.tsv', 'audit-log').trim().split('\n')).toHaveLength(8);
});
