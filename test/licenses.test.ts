// The bundler lists licences from webpack's records. This finds each package by its code in the bundle.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { projectRoot } from '@label-vault/sandbox';
import { globSync } from 'tinyglobby';
import { freshBundles } from '../scripts/bundle/freshness.ts';

const bundles = freshBundles();
const read = (path) => readFileSync(path, 'utf8').replaceAll('\r', '');
const find = (pattern, cwd) => globSync(pattern, { cwd, absolute: true, ignore: ['**/node_modules/**'] });
// Some packages were built with webpack too, so the lines that it writes identify nothing.
const webpackLine = /^\/\*\*\*|__webpack_|"__esModule", \(/;
// A bundler drops `export`, and what is left could pass for another package's line.
const longLines = (path) =>
  (
    read(path)
      .replace(/^export /gm, '')
      .match(/\S.{38,}\S/g) ?? []
  ).filter((line) => !webpackLine.test(line));

const installed = Object.entries(JSON.parse(read(join(projectRoot, 'package-lock.json'))).packages)
  .map(([path, entry]) => ({
    ...entry,
    name: path.split('node_modules/').slice(1).at(-1),
    folder: join(projectRoot, path),
  }))
  .filter(({ name, link, folder }) => name && !link && existsSync(folder));

/** For each long line of installed code, the packages that have it. */
const owners = new Map();
function index(packages) {
  for (const { name, folder } of packages) {
    for (const line of find('**/*.{js,mjs,cjs}', folder).flatMap(longLines)) {
      owners.set(line, (owners.get(line) ?? new Set()).add(name));
    }
  }
}
index(installed.filter(({ dev }) => !dev));
// A package can require one that it does not declare, and get a development tool's copy, as `debug` does.
index(installed.filter(({ name }) => ['supports-color', 'has-flag'].includes(name)));
const ownLines = new Set(find('{actions,packages}/*/src/**/*.ts', projectRoot).flatMap(longLines));

function packagesIn(bundle) {
  const lines = find('*.js', join(bundles, bundle)).flatMap(longLines);
  const byCode = lines
    .filter((line) => owners.get(line)?.size === 1 && !ownLines.has(line))
    .map((line) => [...owners.get(line)][0]);
  const byComment = lines.flatMap(
    (line) => /(?:MODULE: |^\/\/ (?=\S+$)).*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(line)?.[1] ?? [],
  );
  return [...new Set([...byCode, ...byComment])].sort();
}

// The worker is one file that is copied alone, so any notice is inside it.
const names = globSync('*/index.js', { cwd: bundles, ignore: ['worker/*'] }).map(dirname);

describe.each(names)('the bundle %s', (bundle) => {
  const notices = read(join(bundles, bundle, 'licenses.txt'));
  const listed = [...notices.matchAll(/^==== (\S+) (\S+)/gm)].map(([, name, version]) => ({ name, version }));

  test('has a notice for exactly the packages whose code it holds', () => {
    const held = packagesIn(bundle);
    expect(held.includes('yaml')).toBe(!['client', 'platform'].includes(bundle));
    const loader = bundle === 'platform' ? 'esbuild' : '@vercel/ncc';
    // The two lists are equal, so a package that this method cannot see fails the test too.
    expect(new Set(listed.map(({ name }) => name))).toEqual(new Set([...held, loader]));
  });

  test("quotes each package's licence whole, and names no folder of the machine that built it", () => {
    const texts = installed
      .filter(({ name, version }) => listed.some((one) => one.name === name && one.version === version))
      .flatMap(({ folder }) => find('{LICEN,UNLICEN,licen,NOTICE}*', folder));
    expect(texts.filter((path) => !notices.includes(read(path).trim()))).toEqual([]);
    expect(
      notices
        .split(/^==== /m)
        .slice(1)
        .filter((notice) => notice.length < 500),
    ).toEqual([]);
    expect(
      find('*', join(bundles, bundle)).filter((path) => read(path).includes(`${projectRoot}/node_modules`)),
    ).toEqual([]);
  });
});
