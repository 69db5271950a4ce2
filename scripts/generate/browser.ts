import { resolve } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { root } from '../bundle/freshness.ts';
import { licensesOf } from '../bundle/licenses.ts';

/** The scripts in packages/player/public, by name. */
export const browserScripts = {
  // Every fan waits for this one.
  listen: { entry: 'listen.ts', format: 'esm', minify: true },
  auth: { entry: 'auth.ts', format: 'esm', minify: true },
  client: { entry: 'client.ts', format: 'esm' },
  // Not every browser takes a module as a service worker.
  worker: { entry: 'worker/main.ts', format: 'iife' },
} satisfies Record<string, { entry: string } & BuildOptions>;

/** One file that any web host can serve as it is. It ends with the licences of the packages that it holds. */
export async function forBrowsers({
  entry,
  ...options
}: { entry: string } & Pick<BuildOptions, 'format' | 'minify'>): Promise<string> {
  const { outputFiles, metafile } = await build({
    ...options,
    absWorkingDir: resolve(root, 'packages/player'),
    entryPoints: [`src/${entry}`],
    bundle: true,
    target: 'es2022',
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  const inputs = Object.keys(metafile.inputs).map((path) => resolve(root, 'packages/player', path));
  const licenses = licensesOf(inputs).trim();
  const notice = licenses && `\n${licenses.replace(/^/gm, '// ').replace(/ +$/gm, '')}\n`;
  return `// Generated from packages/player/src/${entry}. Do not edit.\n${outputFiles[0]?.text ?? ''}${notice}`;
}
