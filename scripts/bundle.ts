// `npm run bundle [-- NAME...]` rebuilds dist/, or the folder that LABEL_VAULT_DIST names.
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { declarationsOf } from './declarations.ts';

const root = resolve(import.meta.dirname, '..');
const dist = resolve(process.env.LABEL_VAULT_DIST ?? join(root, 'dist'));

const entries: Record<string, string> = {
  'upload-asset': 'actions/upload-asset/src/main.ts',
  'sync-manifest': 'actions/sync-manifest/src/main.ts',
  'verify-hashes': 'actions/verify-hashes/src/main.ts',
  'dco-check': 'actions/dco-check/src/main.ts',
  cli: 'packages/cli/src/main.ts',
  manifest: 'packages/manifest/src/public.ts',
  client: 'packages/player/src/client.ts',
};

/** Programs import these, so they come with their types. */
const libraries = ['manifest', 'client'];

async function bundle(name: string): Promise<void> {
  const entry = entries[name];
  if (!entry) throw new Error(`No bundle is called ${name}. Choose from ${Object.keys(entries).join(', ')}.`);
  const { code, assets } = await ncc(join(root, entry), {
    cache: false,
    license: 'licenses.txt',
    quiet: true,
    // `npm run typecheck` checks the types once for all bundles.
    transpileOnly: true,
    assetBuilds: false,
    target: 'es2022',
  });
  const folder = join(dist, name);
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, 'index.js'), code, { mode: code.startsWith('#!') ? 0o755 : 0o644 });
  const types = libraries.includes(name) ? declarationsOf(join(root, entry)) : {};
  for (const [path, { source }] of Object.entries({ ...assets, ...types })) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), source);
  }
  console.log(`bundled ${name}`);
}

const requested = process.argv.slice(2);
for (const name of requested.length > 0 ? requested : Object.keys(entries)) await bundle(name);
