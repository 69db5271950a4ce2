import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as kit from '@label-vault/sandbox';
import { checksumsFile, checksumsOf } from './checksums.ts';
import { frozenReleases } from './frozen.ts';
import { breaksBetween } from './surface/breaks.ts';
import { codedSurface } from './surface/coded.ts';
import { declaredSurface, migrationsFolder } from './surface/declared.ts';

test('the first release is frozen', () => {
  expect(frozenReleases.map(({ name }) => name)).toContain('816bafb');
});

describe.each(frozenReleases)('release $name', (release) => {
  test('its frozen files are as it wrote them', () => {
    expect(checksumsOf(release.folder)).toBe(readFileSync(join(release.folder, checksumsFile), 'utf8'));
  });

  test('its actions, workflows and migrations have only gained', () => {
    expect(breaksBetween(release.json('surface/declared.json'), declaredSurface(kit.projectRoot))).toEqual(
      [],
    );
  });

  test('its commands, routes, exports and variables have only gained', async () => {
    expect(breaksBetween(release.json('surface/coded.json'), await codedSurface(kit))).toEqual([]);
  });
});

describe('a change to a checkout', () => {
  const action = 'actions/upload-asset/action.yml';
  const workflow = '.github/workflows/upload-asset.yml';
  const replacing = (path, from, to) => (root) =>
    writeFileSync(join(root, path), readFileSync(join(root, path), 'utf8').replace(from, to));

  function breaksOf(change) {
    const root = mkdtempSync(join(tmpdir(), 'surface-'));
    try {
      for (const path of [action, '.github/workflows', 'template/.github', migrationsFolder]) {
        cpSync(join(kit.projectRoot, path), join(root, path), { recursive: true });
      }
      const before = declaredSurface(root);
      change(root);
      const after = declaredSurface(root);
      expect(after).not.toEqual(before);
      return breaksBetween(before, after);
    } finally {
      rmSync(root, { recursive: true });
    }
  }

  test.each([
    ['removes an action', (root) => rmSync(join(root, action)), /action upload-asset is gone/],
    ['renames an output', replacing(action, '  asset-id:', '  file-id:'), /output asset-id is gone/],
    [
      'changes a default',
      replacing(action, 'default: auto', 'default: push'),
      /commit-mode was .*auto.*push/,
    ],
    [
      'adds a required input',
      replacing(action, '\ninputs:', '\ninputs:\n  x: { required: true }'),
      /needs input x/,
    ],
    [
      'asks for a permission that the caller does not grant',
      replacing(workflow, '      contents: write', '      contents: write\n      issues: read'),
      /needs permission issues: read/,
    ],
    [
      'edits a migration',
      (root) => appendFileSync(join(root, migrationsFolder, '20261220000002_fans.sql'), '\n'),
      /migrations: 20261220000002_fans.sql was/,
    ],
  ])('is a break if it %s', (_, change, words) => {
    expect(breaksOf(change)).toEqual([expect.stringMatching(words)]);
  });

  test.each([
    ['an optional input', replacing(action, '\ninputs:', '\ninputs:\n  x: { default: y }')],
    ['a migration', (root) => writeFileSync(join(root, migrationsFolder, '29990101000000_more.sql'), '')],
  ])('is no break if it adds %s', (_, change) => {
    expect(breaksOf(change)).toEqual([]);
  });
});
