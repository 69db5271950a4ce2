import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeRestore } from '@label-vault/vault';
import { expectValidBag } from '@label-vault/testing/bagit';
import {
  albumPath,
  catalogText,
  expectPass,
  expectSound,
  manifestText,
  masters,
  sha256,
} from '@label-vault/testing/label';
import { startPlatform } from '@label-vault/testing/platform';
import { forcePush, newRepository, vaultWithBag } from '@label-vault/testing/second-copy';
import { parse } from 'yaml';

const catalogPath = 'manifests/catalog.yml';
const hashOf = (id, take = 1) => sha256(masters([id], take)[`${id}.wav`]);
const wordsFor = (result) => describeRestore(result, '/bag').join('\n');
const hashesOn = (label) => label.files.map(({ path }) => sha256(readFileSync(path))).sort();
const isIn = (label, commit, branch = 'main') =>
  label.repository.git.run(['rev-list', branch]).includes(commit);

async function expectSyncs(label) {
  expectPass(await label.sync(await startPlatform(label)));
  expectSound(label);
}

describe('a rebuild', () => {
  test('brings back the history, other files, branches, tags, the ledger and the masters', async () => {
    const old = await vaultWithBag({ album: ['a', 'b', 'retired'], single: ['former'] });
    await old.upload(masters(['a'], 2));
    await old.retire('album/retired');
    await old.audit();
    old.label.repository.commit({
      files: { 'contracts/owls.md': 'Signed', 'manifests/releases/single.yml': null },
    });
    const idea = old.label.repository.commit({ branch: 'idea', files: { 'notes.md': 'Soon' } });
    old.label.repository.git.run(['tag', 'spring', 'idea']);
    await old.exportBag();

    const { label, restore, audit, read, exportTo } = await newRepository();
    expect(await restore(old.bag)).toMatchObject({ ok: true, rebuilt: true, not_restored: [] });
    const { git } = label.repository;
    expect(isIn(label, old.label.tip)).toBe(true);
    expect([git.resolve('idea'), git.resolve('spring')]).toEqual([idea, idea]);
    expect(git.resolve('audit-log')).toBe(old.label.repository.git.resolve('audit-log'));
    for (const commit of git.run(['rev-list', 'main', `^${old.label.tip}`]).split('\n')) {
      expect(git.run(['show', '-s', commit])).toContain('Signed-off-by');
    }
    expect(read('contracts/owls.md')).toBe('Signed');
    expect(hashesOn(label)).toEqual([hashOf('a'), hashOf('a', 2), hashOf('b'), hashOf('former')].sort());
    expect(label.text('manifests/releases/single.yml')).toBeUndefined();
    await expectSyncs(label);
    expect(await audit()).toMatchObject({ ok: true, failed: 0 });

    expect(await restore(old.bag)).toMatchObject({ ok: true, rebuilt: false, changed: false });
    expect((await exportTo(old.bag)).ok).toBe(true);
    expectValidBag(old.bag);
  });

  test('leaves an entry pending whose file the bag lacks, until the original turns up', async () => {
    const old = await vaultWithBag();
    await old.exportBag();
    rmSync(old.copyOf('02 b'));
    const { label, restore, audit } = await newRepository();
    const result = await restore(old.bag);
    expect(result.ok).toBe(false);
    expect(wordsFor(result)).toMatch(/album\/b was \w+: not repaired.* left pending/);
    expect(label.assets().b.stored).toBeUndefined();
    await expectSyncs(label);
    expect((await audit()).files).toMatchObject([{ outcome: 'ok' }, { asset: 'b', outcome: 'missing' }]);

    expect((await restore(label.folder({ 'found.wav': masters(['b'])['b.wav'] }))).ok).toBe(true);
    expect(label.assets().b.stored.sha256).toBe(hashOf('b'));
    expect((await audit()).ok).toBe(true);
  });

  test("keeps a README, the template and a release that was added first, and says where the export's are", async () => {
    const old = await vaultWithBag({ album: ['a'], single: ['s'] });
    old.label.repository.commit({ files: { 'README.md': 'Old', LICENSE: 'Ours' } });
    await old.audit();
    await old.exportBag();
    const { label, restore, audit, git } = await newRepository({
      'README.md': 'New',
      [catalogPath]: catalogText,
    });
    label.stock({ first: ['f'], single: ['other'] });
    await audit();
    const { tip } = label;

    const result = await restore(old.bag);
    expect(result.not_restored).toMatchObject([
      { what: 'README.md', fails: false },
      { what: 'manifests/releases/single.yml', fails: true },
    ]);
    expect(result.ok).toBe(false);
    expect(await git('show', /git show "(.*)"/.exec(result.not_restored[0].reason)[1])).toBe('Old');
    expect([label.text('README.md'), label.text('LICENSE')]).toEqual(['New', 'Ours']);
    expect(Object.keys(label.assets())).toEqual(['a', 'f', 'other']);
    expect([isIn(label, tip), isIn(label, old.label.tip)]).toEqual([true, true]);
    expect(hashesOn(label)).toContain(hashOf('s'));
    expect(label.text('ledger.tsv', 'audit-log')).toMatch(/^album\t[^]*^first\t/m);
    expect(label.repository.git.resolve('restored/audit-log')).toBeDefined();
    await expectSyncs(label);
    expect((await audit()).ok).toBe(true);
  });

  test("lets neither catalogue's defaults widen the other's releases", async () => {
    const old = await vaultWithBag();
    old.label.edit((text) => text.replace('defaults:', 'defaults:\n  visibility: public'), catalogPath);
    await old.exportBag();
    const { label, restore } = await newRepository({ [catalogPath]: catalogText });
    label.stock({ demos: ['demo'] });
    await expect(restore(old.bag)).rejects.toThrow(/would change who may hear/);
    expect(label.writesSince()).toEqual([]);

    label.edit((text) => `defaults: { visibility: label_only }\n${text}`, 'manifests/releases/demos.yml');
    expect((await restore(old.bag)).ok).toBe(true);
    expect(label.assets()).toMatchObject({ a: { visibility: 'public' }, demo: { visibility: 'label_only' } });
  });

  test.each([
    ['takes it from the history', ['album.yml'], true],
    ['leaves it out if the history has rotted too', ['album.yml', '.bundle'], false],
  ])('never commits a manifest that has rotted, and %s', async (_, rotten, ok) => {
    const old = await vaultWithBag({ album: ['a'], single: ['s'] });
    await old.exportBag();
    for (const part of rotten) appendFileSync(old.copyOf(part), '# rot\n');
    const { label, restore, said } = await newRepository();
    const result = await restore(old.bag);
    expect(result.ok).toBe(ok);
    expect(said() + wordsFor(result)).toMatch(/album.yml .*has rotted/);
    expect(label.repository.git.run(['log', '-p', '--all'])).not.toContain('# rot');
    expect(Object.keys(label.assets())).toEqual(ok ? ['a', 's'] : ['s']);
    expect(result.left.map(({ sha256 }) => sha256)).toEqual(ok ? [] : [hashOf('a')]);
    await expectSyncs(label);
  });

  test('after a bad edit puts the lost blocks back, and names the masters of a manifest that cannot be read', async () => {
    const old = await vaultWithBag({ album: ['a'], single: ['s'] });
    await old.exportBag();
    old.label.edit(() => manifestText('album', ['a']));
    old.label.edit((text) => `${text}titel: x\n`, 'manifests/releases/single.yml');
    await old.exportBag();
    const { label, restore } = await newRepository();
    const result = await restore(old.bag);
    expect(result).toMatchObject({ ok: false, left: [{ sha256: hashOf('s'), why: 'unread' }] });
    expect(label.assets().a.stored.sha256).toBe(hashOf('a'));

    label.edit((text) => text.replace('titel: x\n', ''), 'manifests/releases/single.yml');
    expect((await restore(old.bag)).ok).toBe(true);
    expectSound(label);
  });

  test('waits for an upload that failed, and then sends nothing twice', async () => {
    const old = await vaultWithBag({ album: ['a'], single: ['s'] });
    await old.exportBag();
    const { label, restore } = await newRepository();
    label.sandbox.faults.add({ origin: 'uploads', path: /name=s-/, times: 99, reply: { status: 503 } });
    expect(await restore(old.bag)).toMatchObject({ ok: false, rebuilt: false });
    label.sandbox.faults.clear();
    const { mark } = label;
    expect(await restore(old.bag)).toMatchObject({ ok: true, rebuilt: true });
    expect(label.uploadsSince(mark)).toHaveLength(1);
    expectSound(label);
  });

  test('takes the newer manifests of a bag whose bundle is behind, and happens only once', async () => {
    const old = await vaultWithBag({ album: ['a'] });
    await old.exportBag();
    const [bundle, { tip }] = [readFileSync(old.copyOf('.bundle')), old.label];
    old.label.stock({ single: ['s'] });
    await old.exportBag();
    // As release 816bafb leaves it.
    const list = join(old.bag, 'manifest-sha256.txt');
    writeFileSync(old.copyOf('.bundle'), bundle);
    writeFileSync(list, readFileSync(list, 'utf8').replace(/^\w+(?=.*bundle$)/m, sha256(bundle)));

    const { label, restore } = await newRepository();
    // Other ids than the old vault's, as on GitHub.
    while (label.sandbox.nextId() < 2000);
    expect(await restore(old.bag)).toMatchObject({ ok: true, rebuilt: true });
    expect([isIn(label, tip), ...Object.keys(label.assets())]).toEqual([true, 'a', 's']);
    expect(await restore(old.bag)).toMatchObject({ ok: true, rebuilt: false, changed: false });
  });

  test('comes as one pull request where the branch is protected', async () => {
    const old = await vaultWithBag();
    await old.exportBag();
    const { label, restore } = await newRepository({ 'README.md': 'New' }, { protectedBranches: ['main'] });
    expect((await restore(old.bag)).pullRequestUrl).toBeDefined();
    label.repository.mergePullRequest(label.repository.issues[0]);
    expect(isIn(label, old.label.tip)).toBe(true);
    expectSound(label);
  });

  test('with commit mode none writes the manifests and commits nothing', async () => {
    const old = await vaultWithBag();
    await old.exportBag();
    const { label, restore, read } = await newRepository({ 'README.md': 'New' });
    const { tip } = label;
    expect((await restore(old.bag, { commitMode: 'none' })).not_restored).toMatchObject([
      { what: 'The history' },
    ]);
    expect(
      parse(read(albumPath))
        .assets.map(({ stored }) => stored.github_asset_id)
        .sort(),
    ).toEqual(label.files.map(({ id }) => id).sort());
    expect([read(catalogPath), label.tip]).toEqual([catalogText, tip]);
  });

  test("does not happen in another label's vault", async () => {
    const old = await vaultWithBag();
    await old.exportBag();
    const { label, restore } = await newRepository({
      [catalogPath]: catalogText.replace('midnight-', 'noon-'),
    });
    label.stock({ theirs: ['t'] });
    expect(await restore(old.bag)).toMatchObject({ ok: false, rebuilt: false });
    expect(label.writesSince()).toEqual([]);
  });
});

describe('in a vault that has had the catalogue, restore', () => {
  test.each([
    ['missing', (releases, file) => releases.removeAsset(file)],
    ['corrupt', (releases, file) => releases.flipByte(file)],
  ])('sends a %s former master again, and puts back its block but never its entry', async (found, damage) => {
    const { label, bag, upload, exportBag, restore, audit } = await vaultWithBag();
    await upload(masters(['a'], 2));
    await exportBag();
    for (const file of label.files) damage(label.releases, file);
    label.edit(() => manifestText('album', ['a']));
    const { ok, files } = await restore(bag);
    expect([ok, ...files.map((file) => `${file.found} ${file.status}`)]).toEqual([
      true,
      ...Array(3).fill(`${found} restored`),
    ]);
    expect(Object.values(label.assets())).toMatchObject([
      { stored: { sha256: hashOf('a', 2) }, previous: [{ sha256: hashOf('a') }] },
    ]);
    expect((await audit()).ok).toBe(true);
  });

  test('finds a master of which an old ledger has only the start of the hash', async () => {
    const { label, restore, audit } = await vaultWithBag({ album: ['a'] });
    const row = `lost\tsong\tmaster\t7:${hashOf('song').slice(0, 12)}\t2026-01-01T00:00:00.000Z\t-\t-\t-`;
    const files = { 'ledger.tsv': `# label-vault audit ledger, format 1\nheader\n${row}\n` };
    label.repository.commit({ branch: 'audit-log', from: 'audit-log', files });
    expect((await restore(label.folder({}))).ok).toBe(false);
    expect((await restore(label.folder(masters(['song'])))).ok).toBe(true);
    expect(label.files.at(-1).name).toBe(`song-${hashOf('song').slice(0, 12)}.wav`);
    expect((await audit()).ok).toBe(true);
  });

  test('leaves a retired master, and does not fail for it', async () => {
    const { label, bag, exportBag, retire, prune, restore } = await vaultWithBag();
    await exportBag();
    await retire('album/b');
    await prune();
    expect(await restore(bag)).toMatchObject({ ok: true, changed: false, left: [{ why: 'retired' }] });
    expect(hashesOn(label)).toEqual([hashOf('a')]);
  });

  test('names a master that a force push made it forget, and fails', async () => {
    const { label, bag, exportBag, restore } = await vaultWithBag({ album: ['a'] });
    const { tip } = label;
    label.stock({ single: ['s'] });
    await exportBag();
    label.releases.removeAsset(label.fileOf('s'));
    forcePush(label, tip);
    const result = await restore(bag);
    expect(result).toMatchObject({ ok: false, rebuilt: false });
    expect(wordsFor(result)).toMatch(/01 s .* was not restored.*label-vault upload "\/bag\/data\/files/);
    expect(label.tip).toBe(tip);
  });

  test('does not bring back a release that it deleted, even with no commit in common', async () => {
    const old = await vaultWithBag();
    await old.exportBag();
    const { label, restore } = await newRepository({
      [catalogPath]: catalogText,
      [albumPath]: old.label.text(),
    });
    label.repository.commit({ files: { [albumPath]: null } });
    expect((await restore(old.bag)).rebuilt).toBe(false);
    expect(label.text()).toBeUndefined();
  });

  test('sends no bytes that have rotted on the disk', async () => {
    const { label, bag, copyOf, exportBag, restore } = await vaultWithBag();
    await exportBag();
    writeFileSync(copyOf('01 a'), masters(['a'], 3)['a.wav']);
    label.releases.removeAsset(label.fileOf('a'));
    expect(await restore(bag)).toMatchObject({ ok: false, changed: false, files: [{ status: 'no-copy' }] });
    expect(label.uploadsSince()).toEqual([]);
  });
});
