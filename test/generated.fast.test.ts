import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeFiles } from '@label-vault/testing/label';
import { freshBundles, hashFile, hashInputs, root } from '../scripts/bundle/freshness.ts';

test('the files that say they are generated are those that .gitattributes marks, JSON and frozen releases apart', () => {
  const tracked = (pathspec) =>
    execFileSync('git', ['ls-files', '-z', pathspec, ':!dist', ':!*.json', ':!test/released'], {
      cwd: root,
      encoding: 'utf8',
    })
      .split('\0')
      .filter(Boolean);
  const withHeader = tracked('.').filter((path) =>
    /^(\/\/|#) Generated /.test(readFileSync(join(root, path), 'utf8')),
  );
  expect(withHeader).toContain('packages/manifest/src/schema/types.ts');
  expect(tracked(':(attr:linguist-generated)')).toEqual(withHeader);
});

describe('the bundles that the tests get', () => {
  let project;
  beforeEach(() => {
    project = writeFiles(mkdtempSync(join(tmpdir(), 'project-')), {
      'packages/vault/src/a.ts': 'one',
      'scripts/bundle.ts': `require('node:fs').appendFileSync('builds', process.env.LABEL_VAULT_DIST);`,
    });
    mkdirSync(join(project, 'node_modules'));
    symlinkSync(join(root, 'node_modules/tsx'), join(project, 'node_modules/tsx'), 'junction');
    writeFiles(project, { [`dist/${hashFile}`]: hashInputs(project), builds: '' });
    console.error = () => undefined;
  });
  afterEach(() => rmSync(project, { recursive: true }));
  const builds = () => readFileSync(join(project, 'builds'), 'utf8');

  test('are dist/, with no build, while only tests, docs and the sandbox have changed', () => {
    writeFiles(project, {
      'packages/vault/test/a.test.ts': '',
      'docs/a.md': '',
      'packages/sandbox/src/a.ts': '',
    });
    expect([freshBundles(project), builds()]).toEqual([join(project, 'dist'), '']);
  });

  test.each(['packages/vault/src/a.ts', 'actions/new/src/deep/b.json', 'package-lock.json'])(
    'are built once, outside dist/, when %s changes',
    (path) => {
      writeFiles(project, { [path]: '{}' });
      const cache = join(project, 'node_modules/.cache/bundles');
      expect([freshBundles(project), builds()]).toEqual([cache, cache]);
      writeFiles(cache, { [hashFile]: hashInputs(project) });
      expect([freshBundles(project), builds()]).toEqual([cache, cache]);
    },
  );
});
