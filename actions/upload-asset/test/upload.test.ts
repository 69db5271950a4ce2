import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { makeWav } from '@label-vault/sandbox';
import {
  albumPath,
  expectFail,
  expectPass,
  expectSound,
  Label,
  manifestText,
  masters,
  sha256,
  writeFiles,
} from '@label-vault/testing/label';

test('files are stored, recorded in one signed-off commit, and a second run changes nothing', async () => {
  const label = await Label.withAlbum(['a', 'b']);
  const files = { ...masters(['b']), 'a.wav': makeWav({ seconds: 2 }) };
  const before = label.tip;
  const { outputs, summary, workspace } = expectPass(await label.upload(files));

  const hash = execFileSync('sha256sum', [join(workspace, 'incoming/a.wav')])
    .toString()
    .slice(0, 64);
  const { stored } = label.assets().a;
  expect(stored).toMatchObject({
    sha256: hash,
    release_tag: 'album-v1',
    name: `a-${hash.slice(0, 12)}.wav`,
    duration: 2,
  });
  expect(outputs).toMatchObject({
    sha256: hash,
    'asset-id': String(stored.github_asset_id),
    changed: 'true',
    commit: label.tip,
    'pull-request-url': '',
  });
  expect(JSON.parse(outputs.assets)).toMatchObject([
    { asset: 'a', status: 'uploaded', ...stored },
    { asset: 'b' },
  ]);
  expect(summary).toContain(hash);
  expect(label.repository.git.run(['log', '--format=%B', `${before}..main`])).toMatch(
    /^Upload 2 files to album\n[^]*\nStarted-by: label-manager\nSigned-off-by: github-actions\[bot\] <.+>$/,
  );
  expect(readFileSync(join(workspace, albumPath), 'utf8')).toBe(label.text());
  expect(label.fileOf('a').contentType).toBe('audio/wav');
  expectSound(label);

  const { mark } = label;
  expect(expectPass(await label.upload(files)).outputs).toMatchObject({
    changed: 'false',
    commit: '',
    sha256: hash,
  });
  expect(label.writesSince(mark)).toEqual([]);
});

test('a 12-track album costs at most 24 API requests, in a catalogue of 347 releases', async () => {
  const ids = [...'abcdefghijkl'];
  const label = await Label.withAlbum(ids);
  for (let count = 0; count < 347; count++) label.releases.create(`other-${count}`);
  const { log } = expectPass(await label.upload(masters(ids)));
  expect(label.sandbox.apiRequests().length).toBeLessThanOrEqual(24);
  expect(log).not.toMatch(/Waiting/);
});

describe('all checks come before the first write', () => {
  test('every unfit file is named in one run', async () => {
    const label = await Label.withAlbum(['good', 'huge', 'empty', 'lfs', 'opening']);
    const files = {
      ...masters(['good', 'huge', 'openning']),
      'empty.wav': '',
      'lfs.wav': 'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n',
      '.DS_Store': 'x',
      '._good.wav': 'x',
    };
    const prepare = (workspace) =>
      truncateSync(join(writeFiles(join(workspace, 'incoming'), files), 'huge.wav'), 2 ** 31);
    const { annotations, summary } = expectFail(
      await label.upload(files, { file: 'incoming/*\nnowhere/*.wav' }, { prepare }),
      /5 problems/,
    );
    expect(annotations.slice(0, 5).map(({ message }) => message)).toEqual([
      expect.stringMatching(/empty.wav: The file is empty/),
      expect.stringMatching(/huge.wav: .* limit is 2,147,483,647 bytes/),
      expect.stringMatching(/lfs.wav: This is a Git LFS pointer.*lfs: true/),
      expect.stringMatching(/nowhere.*No file is there/),
      expect.stringMatching(
        /album.yml:2: No entry names the file incoming.openning.wav. The nearest: opening.wav/,
      ),
    ]);
    expect(summary).toContain('LFS pointer');
    expect(label.writesSince()).toEqual([]);
  });

  test.each([
    ['a public repository', { private: false }, {}, /is public/],
    [
      'wrong inputs',
      {},
      { 'dry-run': 'maybe', 'commit-mode': 'force' },
      /commit-mode is "force".*dry-run is "maybe"/,
    ],
    ['a tag that git would refuse', {}, { 'release-tag': 'my album' }, /cannot be a release tag/],
    ['a mistyped manifest', {}, { manifest: 'albun' }, /No manifest has the id albun.*nearest: album/],
    [
      'a manifest outside the repository',
      {},
      { manifest: '../../x.yml', 'add-missing': 'true' },
      /not among this repository's manifests/,
    ],
    [
      "git's own files",
      {},
      { file: '.git/config', 'add-missing': 'true' },
      /not among the repository's files/,
    ],
  ])('%s is refused', async (_, settings, inputs, words) => {
    const label = await Label.withAlbum(['a'], settings);
    expectFail(await label.upload(masters(['a']), inputs), words);
    expect(label.writesSince()).toEqual([]);
  });

  test('a link that leads out of the checkout is refused', async () => {
    const label = await Label.withAlbum(['a']);
    const prepare = (workspace) =>
      symlinkSync(join(label.folder(masters(['a'])), 'a.wav'), join(workspace, 'a.wav'));
    expectFail(
      await label.upload(undefined, { file: 'a.wav' }, { prepare }),
      /not among the repository's files/,
    );
  });

  test('its own broken manifest stops an upload; another does not', async () => {
    const label = await Label.start({
      [albumPath]: manifestText('album', ['a']),
      'manifests/releases/other.yml': 'schema: 1\nid: other\ntitle: a: b\n',
    });
    const refused = expectFail(
      await label.upload(masters(['a']), { manifest: 'other', 'add-missing': 'true' }),
      /double quotes/,
    );
    expect(refused.annotations[0]).toMatchObject({ file: 'manifests/releases/other.yml', line: '3' });
    expect(expectPass(await label.upload(masters(['a']))).log).toMatch(/Nothing will sync until/);
  });

  test('a dry run tells what would happen and writes nothing', async () => {
    const label = await Label.withAlbum(['a'], { private: false });
    const { outputs } = expectPass(
      await label.upload(masters(['a']), { 'dry-run': 'true', 'allow-public': 'true' }),
    );
    expect(outputs).toMatchObject({ changed: 'true', commit: '', sha256: sha256(masters(['a'])['a.wav']) });
    expect(label.writesSince()).toEqual([]);
  });

  test('a read-only token is told which permission it lacks, once', async () => {
    const label = await Label.withAlbum(['a']);
    expectFail(
      await label.upload(masters(['a']), {}, { permissions: { contents: 'read' } }),
      /needs the permission "contents: write"/,
    );
    expect(label.writesSince()).toHaveLength(1);
  });
});

test('add-missing drafts label_only entries from tags, and a manifest if need be', async () => {
  const label = await Label.start({
    [albumPath]: manifestText('album', ['a'], { defaults: { visibility: 'public' } }),
  });
  const files = {
    '02 x.wav': makeWav({ seconds: 1, title: 'TV Spot #1', artist: 'AC/DC', album: 'Vol. 2: X' }),
    'CD1/cover.jpg': 'one',
    'CD2/cover.jpg': 'two',
  };
  expectPass(await label.upload(files, { 'add-missing': 'true' }));
  expect(label.assets()).toMatchObject({
    a: { visibility: 'public' },
    'tv-spot-1': {
      title: 'TV Spot #1',
      visibility: 'label_only',
      contributors: [{ name: 'AC/DC', role: 'performer' }],
    },
    'cover-2': { file: 'CD2/cover.jpg', stored: { size: 3 } },
  });
  expectPass(await label.upload(files, { 'add-missing': 'true', manifest: '', 'release-tag': 'second-v3' }));
  expect(label.catalog().manifests[1]).toMatchObject({
    id: 'second',
    title: 'Vol. 2: X',
    artist: 'AC/DC',
    listed: true,
    assets: { length: 3 },
  });
  expectSound(label);
});

test('names that GitHub would make alike stay distinct, and stay text in the log and the summary', async () => {
  const names = [
    'か_き.wav',
    'ら_り.wav',
    '01 Song (Live) ~v2.wav',
    '::error::[x](y) <img> @octocat ##[error].wav',
  ];
  const label = await Label.withAlbum(names.map((file, index) => ({ id: `t${index}`, title: 'T', file })));
  const files = Object.fromEntries(names.map((name) => [name.normalize('NFD'), name]));
  const { annotations, summary, log } = expectPass(await label.upload(files));
  expect(label.files).toHaveLength(4);
  expect(annotations).toEqual([]);
  expect(log).not.toContain('##[');
  expect(summary).not.toMatch(/<img|@octocat|[^\\]\]\(/);
  expect(expectPass(await label.upload(files)).outputs.changed).toBe('false');
  expectSound(label);
});

test('with no digest from GitHub, the bytes are read back before they are recorded', async () => {
  const label = await Label.withAlbum(['a'], { digests: false });
  label.sandbox.faults.add({ origin: 'uploads', garble: true });
  expectPass(await label.upload(masters(['a'])));
  expect(label.sandbox.requests.filter(({ origin }) => origin === 'storage')).toHaveLength(2);
  expectSound(label);
});

test('a full release overflows to the next tag', async () => {
  const label = await Label.withAlbum(['a', 'b']);
  const release = label.releases.create('album-v1');
  for (let count = 0; count < 999; count++) label.releases.drop(release, `x${count}`, Buffer.from('x'));
  expectPass(await label.upload(masters(['a', 'b'])));
  expect(Object.values(label.assets()).map(({ stored }) => stored.release_tag)).toEqual([
    'album-v1',
    'album-v2',
  ]);
});
