// A folder of bundles records a hash of its inputs, so that telling whether it is stale takes no build.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';

export const root = resolve(import.meta.dirname, '../..');
export const hashFile = 'inputs.sha256';

/** The project's files that can affect a bundle. The lockfile stands for node_modules. */
export function bundleInputs(project = root): string[] {
  const patterns = [
    '{actions,packages}/*/{package.json,src/**}',
    'packages/{platform/supabase/migrations,player/public}/*',
    '{package,package-lock,tsconfig}.json',
    'LICENSE',
    'scripts/{bundle.ts,bundle/**,generate/browser.ts}',
  ];
  const ignore = ['packages/{sandbox,testing}/**'];
  return globSync(patterns, { cwd: project, ignore }).sort();
}

export function hashInputs(project = root): string {
  const hash = createHash('sha256');
  for (const path of bundleInputs(project)) {
    hash.update(`\0${path}\0`).update(readFileSync(join(project, path)));
  }
  return `${hash.digest('hex')}\n`;
}

/** Returns dist/ if it matches the sources. Otherwise returns a cache folder, rebuilt if that is stale too. */
export function freshBundles(project = root): string {
  const [dist, cache] = [join(project, 'dist'), join(project, 'node_modules/.cache/bundles')];
  const hash = hashInputs(project);
  const isFresh = (folder: string): boolean =>
    existsSync(join(folder, hashFile)) && readFileSync(join(folder, hashFile), 'utf8') === hash;
  if (isFresh(dist)) return dist;

  console.error('dist/ is stale, so fresh bundles are used instead. Run `npm run bundle` before you commit.');
  if (!isFresh(cache)) {
    const env = { ...process.env, LABEL_VAULT_DIST: cache };
    execFileSync(process.execPath, ['--import', 'tsx', 'scripts/bundle.ts'], {
      cwd: project,
      env,
      stdio: 'inherit',
    });
  }
  return cache;
}
