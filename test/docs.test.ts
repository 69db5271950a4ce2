// The manual's examples are run, and its links are followed.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { loadCatalog, memorySource } from '@label-vault/manifest';
import { cloneOf, distFolder, loadGitHubModules, makeWav, mustRun, projectRoot } from '@label-vault/sandbox';
import { globSync } from 'tinyglobby';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { parse } from 'yaml';
import { parseConfig } from '../actions/dco-check/src/config.ts';
import { catalogText, expectSound, Label, writeFiles } from '@label-vault/testing/label';

const find = (pattern) => globSync(pattern, { cwd: projectRoot }).sort();
const actionPages = find('actions/*/action.yml').map((path) => path.replace('action.yml', 'README.md'));
const manual = ['CONTRIBUTING.md', 'SECURITY.md', ...find('docs/*.md')];
const pages = ['README.md', ...manual, ...actionPages];
const read = (path) => readFileSync(join(projectRoot, path), 'utf8');
const examples = (language, among = pages) =>
  among.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(([, text]) => text),
  );

async function problemsIn(path, text) {
  if (path.startsWith('manifests/')) {
    return loadCatalog(
      memorySource(
        new Map([
          ['manifests/catalog.yml', Buffer.from(catalogText)],
          [path, Buffer.from(text)],
        ]),
      ),
    ).problems;
  }
  if (path === '.github/dco.yml') {
    return parseConfig(text).individualRemediation ? [] : ['It does not allow what it says.'];
  }
  return (await loadGitHubModules('@actions/languageservice')).validate(
    TextDocument.create(`file:///${path}`, 'yaml', 1, text),
  );
}

test.each(examples('yaml').map((text) => [/^# (.*)/.exec(text)[1], text]))(
  'the example %s is valid',
  async (path, text) => {
    expect(await problemsIn(path, text)).toEqual([]);
  },
);

test("the label's guide, and the other pages' commands, work as written", async () => {
  const { sandbox } = await Label.start();
  const label = new Label(sandbox, sandbox.createRepository('midnight/midnight-records'));
  const clone = await cloneOf(sandbox, label.repository);
  await clone.git('checkout', '-b', 'main');
  const home = label.folder({ 'Masters/Midnight/01 Opening.wav': makeWav({ seconds: 1 }) });
  writeFiles(clone.path, { 'catalogue.csv': examples('csv')[0] });

  const lines = examples('sh', ['docs/label-guide.md', 'docs/audits.md', 'docs/export.md', 'docs/import.md'])
    .join('')
    .split('\n')
    .filter((line) => !/^(npm install|git clone|cd) /.test(line));
  const script = [
    `label-vault() { "${process.execPath}" "${join(distFolder, 'cli/index.js')}" "$@"; }`,
    ...lines,
  ].join('\n');
  const output = await mustRun('bash', ['-ec', script], {
    cwd: clone.path,
    env: { ...clone.env, HOME: home },
  });
  expect(output).toMatch(
    /1 file stored[^]*1 file fetched[^]*1 verified[^]*0 files repaired[^]*2 assets, 2 pending/,
  );
  expectSound(label);

  writeFiles(clone.path, {
    'example.mjs': examples('js', ['docs/manifests.md'])[0].replace(
      "'label-vault'",
      JSON.stringify(join(distFolder, 'manifest/index.js')),
    ),
  });
  expect(await mustRun(process.execPath, ['example.mjs'], { cwd: clone.path })).toBe(
    'midnight-dreaming 1\nnight-drive 2',
  );
});

test.each(pages)('every link in %s leads somewhere', (page) => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const path = file ? join(dirname(page), file) : page;
    return !existsSync(join(projectRoot, path)) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README lists every page', () => {
  expect(manual.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test.each(actionPages)('%s is listed, and its example gives the action only inputs that it has', (page) => {
  expect(read('docs/actions.md')).toContain(`(../${page})`);
  const [{ steps }] = Object.values(parse(examples('yaml', [page])[0]).jobs);
  const { uses, with: given = {} } = steps.at(-1);
  expect(uses).toBe(`OWNER/label-vault/${dirname(page)}@v1`);
  const { inputs } = parse(read(`${dirname(page)}/action.yml`));
  expect(Object.keys(given).filter((name) => !(name in inputs))).toEqual([]);
  for (const name of Object.keys(inputs)) expect(read(page)).toContain(`| \`${name}\` `);
});
