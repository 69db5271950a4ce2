import { cpSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { mustRun, projectRoot, runProcess } from '@label-vault/sandbox';
import { expectPass, expectSound, Label, masters, writeFiles } from '@label-vault/testing/label';
import { freshBundles } from '../scripts/bundle/freshness.ts';

const bundles = freshBundles();

test('npm pack gives a small package whose command and typed library work outside the checkout', async () => {
  const label = await Label.start();
  const home = label.folder({ 'package.json': '{ "type": "module" }' });
  const npm = (args, cwd) =>
    mustRun('npm', [...args, '--offline', '--no-update-notifier'], { cwd, env: { HOME: home } });
  const project = label.folder({});
  cpSync(bundles, join(project, 'dist'), { recursive: true });
  for (const path of ['package.json', 'README.md', 'LICENSE', 'scripts']) {
    cpSync(join(projectRoot, path), join(project, path), { recursive: true });
  }
  const [{ filename, size, files }] = JSON.parse(
    await npm(['pack', '--json', '--pack-destination', home], project),
  );
  expect(size).toBeLessThan(1_500_000);
  await npm(['install', join(home, filename)], home);
  const entries = files.map(({ path }) => path).filter((path) => path.endsWith('/index.js'));
  expect(entries).toContain('dist/cli/index.js');
  const worker = createRequire(join(home, 'program.js')).resolve('label-vault/worker');
  expect(readFileSync(worker)).toEqual(readFileSync(join(projectRoot, 'packages/player/public/worker.js')));
  // The worker holds no other package's code.
  const licensed = entries.filter((entry) => entry !== 'dist/worker/index.js');
  for (const path of licensed.map((entry) => entry.replace('index.js', 'licenses.txt'))) {
    expect(readFileSync(join(home, 'node_modules/label-vault', path))).toEqual(
      readFileSync(join(project, path)),
    );
  }

  // The Node that npm itself runs on, which in CI is the oldest that the CLI supports.
  const node = process.env.npm_node_execpath ?? process.execPath;
  const clone = await label.clone();
  const run = async (...args) =>
    expectPass(
      await runProcess(node, [join(home, 'node_modules/.bin/label-vault'), ...args], {
        cwd: clone.path,
        env: clone.env,
      }),
    );
  await run('init', '--label', 'midnight-records', '--uses', 'acme/label-vault@v1');
  await run('import', join(label.folder({ 'sheet.csv': 'Album,Title,File\nAlbum,A,a.wav' }), 'sheet.csv'));
  await run('upload', label.folder(masters(['a'])), '--manifest', 'album');
  expect((await run('verify')).stdout).toMatch(/1 verified/);
  expectSound(label);

  const program = `import { folderSource, loadCatalog, type Asset } from 'label-vault';
import { IntegrityError } from 'label-vault/client';
const asset: Asset | undefined = loadCatalog(folderSource(${JSON.stringify(clone.path)})).manifests[0]?.assets[0];
// @ts-expect-error The types know the choices.
console.log(asset?.visibility === 'secret', asset?.stored?.size, new IntegrityError().name);
`;
  writeFiles(home, { 'program.ts': program });
  await mustRun(
    process.execPath,
    [
      join(projectRoot, 'node_modules/typescript/bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      '--skipDefaultLibCheck',
      'program.ts',
    ],
    { cwd: home },
  );
  expect(await mustRun(node, ['program.js'], { cwd: home })).toBe('false 5500 IntegrityError');
});
