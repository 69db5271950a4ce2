import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { projectRoot } from '../run/process.ts';

/** GitHub's workflow packages import JSON in a way that Node refuses, so each is bundled once and kept. */
export async function loadGitHubModules<T>(name: string): Promise<T> {
  const folder = join(projectRoot, 'node_modules/.cache/github-modules');
  const installed = statSync(join(projectRoot, 'node_modules', name, 'package.json')).ctimeMs;
  const path = join(folder, `${name.replace(/\W/g, '')}-${installed}.mjs`);
  if (!existsSync(path)) {
    const { build } = await import('esbuild');
    const outfile = join(folder, `${randomUUID()}.mjs`);
    mkdirSync(folder, { recursive: true });
    await build({
      stdin: { contents: `export * from '${name}';`, resolveDir: projectRoot },
      banner: {
        js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);",
      },
      bundle: true,
      format: 'esm',
      platform: 'node',
      outfile,
    });
    renameSync(outfile, path);
  }
  return (await import(pathToFileURL(path).href)) as T;
}
