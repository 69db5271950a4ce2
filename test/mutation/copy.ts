// A copy of the project in which a guard can be removed. The working tree is never written to.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';

/** Links every dependency. The workspaces' own links are relative, so copied they lead into the copy. */
function linkModules(from, to) {
  if (!fs.existsSync(from)) return;
  fs.mkdirSync(to);
  for (const name of fs.readdirSync(from)) {
    const [source, target] = [join(from, name), join(to, name)];
    if (name === '@label-vault') fs.cpSync(source, target, { recursive: true, verbatimSymlinks: true });
    else fs.symlinkSync(source, target);
  }
}

export function makeCopy(root, paths, copy) {
  for (const path of paths) fs.cpSync(join(root, path), join(copy, path));
  for (const workspace of paths
    .filter((path) => /^([^/]+\/[^/]+\/)?package\.json$/.test(path))
    .map(dirname)) {
    linkModules(join(root, workspace, 'node_modules'), join(copy, workspace, 'node_modules'));
  }
  return copy;
}

/** The CLI or the action that a test file belongs to, if any. Its tests run it as a bundle. */
const programOf = (path) => /^(?:actions|packages(?=\/cli\/))\/([^/]+)/.exec(path);

/** Bundles the program of `testFile`. esbuild does in a fraction of a second what takes ncc nine. */
export async function bundleFor(copy, testFile) {
  const [workspace, name] = programOf(testFile) ?? [];
  if (!workspace) return;
  await build({
    entryPoints: [join(copy, workspace, 'src/main.ts')],
    outfile: join(copy, 'dist', name, 'index.js'),
    bundle: true,
    format: 'esm',
    platform: 'node',
    logLevel: 'silent',
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  });
}

/** Runs the tests whose names fit a pattern. Gives those that ran, and throws if a file could not be run. */
export async function runTests(copy, tests) {
  const report = join(copy, 'report.json');
  fs.rmSync(report, { force: true });
  // One engine shows as much as two, and PostgreSQL is much the quicker.
  const oneEngine = process.env.LABEL_VAULT_TEST_POSTGRES ? '(?!on PGlite)' : '';
  const jest = spawn(
    process.execPath,
    [
      '--experimental-vm-modules',
      'node_modules/jest/bin/jest.js',
      '--runInBand',
      '--forceExit',
      '--reporters=default',
      '--reporters=./test/mutation/reporter.js',
      `--cacheDirectory=${join(copy, 'cache')}`,
      `--testNamePattern=^${oneEngine}(${tests.map(({ testPattern }) => testPattern).join('|')})`,
      '--runTestsByPath',
      ...new Set(tests.map(({ testFile }) => testFile)),
    ],
    {
      cwd: copy,
      env: { ...process.env, LABEL_VAULT_DIST: join(copy, 'dist'), NODE_COMPILE_CACHE: join(copy, 'cache') },
      stdio: ['ignore', 'ignore', 'pipe'],
    },
  );
  let log = '';
  jest.stderr.on('data', (text) => (log += text));
  await once(jest, 'close');
  const results = fs.existsSync(report) && JSON.parse(fs.readFileSync(report, 'utf8'));
  if (!results?.loaded) throw new Error(`The tests did not run:\n${log}`);
  return results.tests.filter(({ status }) => status === 'passed' || status === 'failed');
}

export async function runWithout(copy, guard) {
  const path = join(copy, guard.source);
  const original = fs.readFileSync(path);
  const bundle = join(copy, 'dist', programOf(guard.testFile)?.[1] ?? '', 'index.js');
  const originalBundle = fs.existsSync(bundle) && fs.readFileSync(bundle);
  try {
    fs.writeFileSync(path, guard.mutated);
    await bundleFor(copy, guard.testFile);
    return await runTests(copy, [guard]);
  } finally {
    fs.writeFileSync(path, original);
    if (originalBundle) fs.writeFileSync(bundle, originalBundle);
  }
}
