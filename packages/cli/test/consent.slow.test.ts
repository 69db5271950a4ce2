// What the command line does only when it is told to.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { issueToken } from '@label-vault/platform';
import { distFolder } from '@label-vault/sandbox';
import { albumPath, expectFail, expectPass, Label, masters, writeFiles } from '@label-vault/testing/label';
import { startPlatform } from '@label-vault/testing/platform';
import { testWith } from '@label-vault/testing/tools';

async function start(settings = {}) {
  const label = (await Label.start({}, settings)).stock({ album: ['a'] });
  return { label, clone: await label.clone() };
}

describe('prune and retire', () => {
  const prune = `'${process.execPath}' '${join(distFolder, 'cli/index.js')}' prune`;

  async function withStray() {
    const { label, clone } = await start();
    const stray = label.releases.drop(label.releases.all[0], 'notes.txt', Buffer.from('notes'));

    /** Runs a shell command in a terminal, and types `answer` if it asks. Gives what the terminal showed. */
    async function inTerminal(command, answer) {
      const child = spawn('script', ['-qec', command, '/dev/null'], {
        cwd: clone.path,
        env: { PATH: process.env.PATH, ...clone.env },
        timeout: 100_000,
      });
      let shown = '';
      let answered = false;
      child.stdout.setEncoding('utf8').on('data', (text) => {
        shown += text;
        if (answered || !/Type \S+ (to|again)/.test(shown)) return;
        answered = true;
        child.stdin.write(answer);
      });
      await once(child, 'close');
      return shown;
    }
    return { label, clone, stray, inTerminal };
  }

  test('--dry-run deletes nothing, even with --yes', async () => {
    const { label, clone } = await withStray();
    expect(expectPass(await clone.cli(['prune', '--dry-run', '--yes'])).stdout).toMatch(/notes.txt/);
    expect(label.writesSince()).toEqual([]);
  });

  testWith('script')('--dry-run does not ask in a terminal', async () => {
    const { label, stray, inTerminal } = await withStray();
    expect(await inTerminal(`${prune} --dry-run`, 'delete\r')).toMatch(/Nothing was deleted/);
    expect(label.files).toContain(stray);
  });

  testWith('script').each([
    ['yes', 'yes\r'],
    ['Enter alone', '\r'],
    ['Ctrl+D', '\x04'],
  ])('%s is no answer that deletes', async (_, answer) => {
    const { label, stray, inTerminal } = await withStray();
    expect(await inTerminal(prune, answer)).toMatch(/notes.txt[^]*Type "delete"/);
    expect(label.files).toContain(stray);
  });

  testWith('script')('typing the word deletes', async () => {
    const { label, inTerminal } = await withStray();
    expect(await inTerminal(prune, 'delete\r')).toMatch(/1 file deleted/);
    expect(label.files).toEqual([label.fileOf('a')]);
  });

  testWith('script')('retire needs its target typed again', async () => {
    const { label, inTerminal } = await withStray();
    const retire = prune.replace(/prune$/, 'retire album/a');
    expect(await inTerminal(retire, 'yes\r')).toMatch(/Nothing was retired/);
    expect(label.writesSince()).toEqual([]);
    expect(await inTerminal(retire, 'album/a\r')).toMatch(/Retired 1 file/);
  });

  testWith('script')('the word counts for nothing when it comes through a pipe', async () => {
    const { label, stray, inTerminal } = await withStray();
    expect(await inTerminal(`echo delete | ${prune}`, '')).toMatch(/Nothing was deleted/);
    expect(label.files).toContain(stray);
  });
});

test('upload keeps a replaced master unless it is told otherwise', async () => {
  const { label, clone } = await start();
  expectPass(await clone.cli(['upload', label.folder(masters(['a'], 2)), '--manifest', 'album']));
  expect(label.files).toHaveLength(2);
});

test.each([
  ['upload', ['--manifest', 'album']],
  ['restore', []],
])('%s refuses a public repository unless it is told otherwise', async (command, flags) => {
  const { label, clone } = await start({ private: false });
  label.releases.removeAsset(label.fileOf('a'));
  expectFail(await clone.cli([command, label.folder(masters(['a'])), ...flags]), /is public/, 2);
  expect(label.writesSince()).toEqual([]);
});

test('sync refuses a mass withdrawal unless it is told otherwise', async () => {
  const { label, clone } = await start();
  const platform = await startPlatform(label);
  const env = { LABEL_VAULT_API_TOKEN: await issueToken(platform.database, 'midnight-records') };
  const sync = () => clone.cli(['sync', '--api-url', platform.url], { env });
  expectPass(await sync());
  label.repository.commit({ files: { [albumPath]: null } });
  expectFail(await sync(), /allow-mass-withdrawal/, 2);
  expect(await platform.assets()).toHaveProperty('a');
});

test.each([
  ['draft', '.'],
  ['import', 'sheet.csv'],
])('a dry run of %s writes no manifest', async (command, path) => {
  const { label, clone } = await start();
  const folder = label.folder({ 'sheet.csv': 'Album,Artist,Title\nSecond,Owls,One\n', 'one.wav': 'x' });
  const run = (...flags) => clone.cli([command, join(folder, path), ...flags]);
  expectPass(await run('--dry-run'));
  expect(await clone.git('status', '--porcelain')).toBe('');
  expectPass(await run());
  expect(await clone.git('status', '--porcelain')).toMatch(/manifests/);
});

test('init puts no catalog.yml in front of a catalog.yaml', async () => {
  const { label, clone } = await start();
  const folder = writeFiles(label.sandbox.scratch(), { 'manifests/catalog.yaml': 'Mine' });
  expectPass(await clone.cli(['init', folder, '--label', 'midnight', '--uses', 'acme/vault@v1']));
  expect(existsSync(join(folder, 'manifests/catalog.yml'))).toBe(false);
});
