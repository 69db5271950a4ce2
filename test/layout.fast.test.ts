// The layout's lint rules, on imports made up to break them.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { mustRun, projectRoot } from '@label-vault/sandbox';

const vault = 'packages/vault/src';
const cases = [
  [`${vault}/operations/upload/a.js`, "import '../prune/b.ts';", /No operation imports another/],
  [`${vault}/operations/new/deep/a.js`, "export * from '../../audit/b.ts';", /No operation imports another/],
  [`${vault}/operations/upload/a.js`, "await import('../../operations/sync/b.ts');", /No operation/],
  [`${vault}/operations/upload/a.js`, "import '../../index.ts';", /may not import index.ts/],
  [`${vault}/operations/upload/a.js`, "import '@label-vault/vault';", /may import only/],
  [`${vault}/stored-files/a.js`, "import '../operations/audit/b.ts';", /may not import operations/],
  [`${vault}/commit/a.js`, "import '../operations/audit/b.ts';", /may not import operations/],
  [`${vault}/adapters/git/a.js`, "import '../../commit/b.ts';", /may not import commit/],
  [`${vault}/adapters/a.js`, "import '../stored-files/b.ts';", /may not import stored-files/],
  [`${vault}/text/a.js`, "import '../adapters/git/b.ts';", /may not import adapters/],
  [`${vault}/errors.js`, "import './adapters/b.ts';", /may not import adapters/],
  [`${vault}/commit/a.js`, "import '@actions/core';", /does not belong/],
  [`${vault}/operations/prune/a.js`, 'globalThis.releases.removeFile();', /Every deletion/],
  [`${vault}/stored-files/a.js`, 'globalThis.releases.removeRelease();', /Every deletion/],
  ['packages/manifest/src/a.js', "import 'node:https';", /does not belong/],
  ['packages/cli/src/a.js', "import '../../vault/src/index.ts';", /by its package name/],
  ['packages/new/src/a.js', "import '@label-vault/manifest';", /no other workspace/],
  ['actions/new/src/a.js', "import '@label-vault/sandbox';", /may import only/],
  [`${vault}/operations/upload/deep/a.js`, "import '../b.ts'; import '../../../commit/b.ts';", /^$/],
  [`${vault}/stored-files/a.js`, "import '../commit/b.ts'; import '../adapters/b.ts';", /^$/],
  [`${vault}/adapters/git/a.js`, "import '../http/b.ts'; import '../../errors.ts';", /^$/],
];
const packages = readdirSync(join(projectRoot, 'packages')).filter((name) => name !== 'testing');
const pairs = packages.flatMap((from) => packages.map((to) => [from, to]));

// In a process of its own, where ESLint and its plugins load several times as fast as under jest.
const lintEach = `
  const eslint = new (require('eslint').ESLint)();
  const lint = async ([filePath, code]) => (await eslint.lintText(code, { filePath }))[0].messages;
  Promise.all(JSON.parse(process.argv[1]).map(lint)).then((all) => console.log(JSON.stringify(all)));`;
let complaints;
beforeAll(async () => {
  const files = [
    ...cases,
    ...pairs.map(([from, to]) => [`packages/${from}/src/a.js`, `import '@label-vault/${to}';`]),
  ];
  const output = await mustRun(process.execPath, ['-e', lintEach, JSON.stringify(files)], {
    cwd: projectRoot,
  });
  complaints = JSON.parse(output).map((messages) => messages.map(({ message }) => message).join('\n'));
});

test.each(cases.map((one, index) => [...one, index]))('in %s, %s draws %s', (_, __, words, index) => {
  expect(complaints[index]).toMatch(words);
});

test('the imports allowed between packages form no cycle', () => {
  const allowed = pairs.filter((_, index) => complaints[cases.length + index] === '');
  expect(allowed).toContainEqual(['cli', 'vault']);
  // Each round drops the packages that import nothing still left, so only a cycle can stay.
  let left = packages;
  for (let round = 0; round < packages.length; round++) {
    left = left.filter((name) => allowed.some(([from, to]) => from === name && left.includes(to)));
  }
  expect(left).toEqual([]);
});
