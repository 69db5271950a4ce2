import { mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { distFolder, projectRoot, runProcess } from '@label-vault/sandbox';
import { Ajv } from 'ajv';
import { parse } from 'yaml';
import { expectFail, expectPass, quickRuns, writeFiles } from '@label-vault/testing/label';

let cwd;
beforeEach(() => (cwd = mkdtempSync(join(tmpdir(), 'offline-'))));
afterEach(() => rmSync(cwd, { recursive: true }));

const cli = (...args) =>
  runProcess(process.execPath, [join(distFolder, 'cli/index.js'), ...args], { cwd, env: quickRuns });
const init = (...more) => cli('init', '--label', 'midnight', '--uses', 'acme/vault@v1.2', ...more);
const read = (path) => readFileSync(join(cwd, path), 'utf8');
const json = async (run) => JSON.parse(expectPass(await run).stdout);

test("init writes the whole template with the label's names, and overwrites nothing", async () => {
  writeFiles(cwd, { 'README.md': 'Mine' });
  const { written, kept } = await json(init('--name', 'No #1: $& "Records"', '--json'));
  const inTemplate = readdirSync(join(projectRoot, 'template'), {
    recursive: true,
    withFileTypes: true,
  }).filter((entry) => entry.isFile());
  expect([written.length, kept, read('README.md')]).toEqual([inTemplate.length - 1, ['README.md'], 'Mine']);
  expect(written.map(read).join()).not.toMatch(/_OWNER_|your-label|Your Label/);
  expect(read('.github/workflows/dco-check.yml')).toContain(
    'uses: acme/vault/.github/workflows/dco-check.yml@v1.2\n',
  );
  expect(parse(read('manifests/catalog.yml')).label).toEqual({ id: 'midnight', name: 'No #1: $& "Records"' });
  expect(expectPass(await init()).stdout).toMatch(/Wrote 0 files/);
  expectFail(await cli('init', '--label', 'My Label', '--uses', 'a/b@v1'), /a-z, 0-9 and hyphens/, 2);
});

test("the examples are not synced, and are valid once renamed, also to an editor's schema; masters stay out of git", async () => {
  expectPass(await init());
  expect(await json(cli('validate', '--json'))).toMatchObject({ manifests: 0, problems: [] });
  const examples = ['manifests/releases/album.yml', 'manifests/drops/drop.yml'];
  for (const path of examples) renameSync(join(cwd, `${path}.example`), join(cwd, path));
  expect(await json(cli('validate', '--json'))).toMatchObject({ manifests: 2, problems: [] });

  const inEditor = new Ajv({ strict: false }).compile(JSON.parse(read('manifests/schema.json')));
  const texts = [...examples, 'manifests/catalog.yml'].map(read);
  expect(
    [
      ...texts,
      texts[0].replace('title: Opening', 'title: 1979'),
      texts[0].replace('visibility', 'visiblity'),
    ].map((text) => inEditor(parse(text))),
  ).toEqual([true, true, true, true, false]);
  expect(
    (await runProcess('sh', ['-c', 'git init -q && git check-ignore a/Master.WAV b.flac cover.jpg'], { cwd }))
      .stdout,
  ).toBe('a/Master.WAV\nb.flac\n');
});

test('import, list and credits', async () => {
  expectPass(await init());
  writeFiles(cwd, {
    'sheet.csv': 'Album;Artist;Lied;ISRC;Notes\nHomogénic;Björk <b>;Jóga;US-S1Z-99-00001;x\nOther;Band;Joy;;',
  });
  expectFail(await cli('import', 'sheet.csv'), /--map "COLUMN=title"/);
  expectFail(await cli('import', 'absent.csv'), /absent.csv/, 2);
  expect(expectPass(await cli('import', 'sheet.csv', '--map', 'Lied=title')).stdout).toMatch(
    /Ignored columns: Notes.*\n2 tracks in 2 manifests: 2 new/,
  );

  expect(expectPass(await cli('list', 'BJORK', 'joga')).stdout).toBe(
    'homogenic/joga  Jóga - Björk <b>  [label_only, pending]\n1 asset, 1 pending.\n',
  );
  expect(await json(cli('list', 'us-s1z-99-00001', '--json'))).toMatchObject([
    {
      manifest: 'homogenic',
      id: 'joga',
      title: 'Jóga',
      download: 'stream_only',
      rights_holder: 'Midnight',
      pending: true,
    },
  ]);

  writeFiles(cwd, { 'CONTRIBUTORS.md': `${read('CONTRIBUTORS.md')}\nWith thanks.\n` });
  expect([
    (await json(cli('credits', '--json'))).changed,
    (await json(cli('credits', '--json'))).changed,
  ]).toEqual([true, false]);
  expect(read('CONTRIBUTORS.md')).toMatch(
    /\| Band \| performer \| Other \|\n\| Björk &lt;b&gt; \| performer \| Homogénic \|\n\n<!--.*-->\n\nWith thanks.\n$/,
  );
});

test('every command has --help with an example, and takes --json', async () => {
  const names = [...expectPass(await cli('--help')).stdout.matchAll(/^ {2}([a-z-]+) \[options\]/gm)].map(
    ([, name]) => name,
  );
  expect(names.sort().join(' ')).toBe(
    'credits draft export history import init list prepare prune publish restore retire sync take-down upload validate verify',
  );
  for (const name of names) {
    expect(expectPass(await cli(name, '--help')).stdout).toMatch(
      new RegExp(`--json[^]*Example:\n {2}label-vault ${name}`),
    );
  }
});
