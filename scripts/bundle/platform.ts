// The built server: one script, with the migrations and the listening page beside it.
import { cp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './freshness.ts';
import { licensesOf } from './licenses.ts';

/** Not by ncc, which would rewrite the paths in installation.ts. Returns the files that the script was made of. */
export async function bundlePlatform(folder: string, header: string): Promise<string[]> {
  await rm(folder, { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['packages/platform/src/main.ts'],
    outfile: join(folder, 'index.js'),
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    external: ['@electric-sql/pglite'],
    legalComments: 'none',
    metafile: true,
    // CommonJS packages call `require` for Node's own modules.
    banner: {
      js: `// ${header}\nconst require = (await import('node:module')).createRequire(import.meta.url);`,
    },
  });
  const sources = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => join(root, path));
  // esbuild adds its own loader.
  const licenses = licensesOf([...sources, join(root, 'node_modules/esbuild')]);
  await writeFile(join(folder, 'licenses.txt'), `${header}\n\n${licenses}`);
  await writeFile(join(folder, 'package.json'), '{\n  "type": "module"\n}\n');
  const copies = {
    LICENSE: 'LICENSE',
    migrations: 'packages/platform/supabase/migrations',
    listen: 'packages/player/public',
  };
  for (const [name, source] of Object.entries(copies)) {
    await cp(join(root, source), join(folder, name), { recursive: true });
  }
  return sources;
}
