import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

const packages = ['ajv', 'aws4fetch', 'fastest-levenshtein', 'hono', 'jose', 'mime', 'p-limit', 'postgres'];

/** The Supabase function's deno.json, with the very versions that the tests run. */
export async function importMap(root: string): Promise<string> {
  const imports: Record<string, string> = {
    '@label-vault/manifest/schema': '../../../../manifest/src/schema/index.ts',
    '@label-vault/protocol/wire': '../../../../protocol/src/wire.ts',
  };
  const lock = JSON.parse(await readFile(join(root, 'package-lock.json'), 'utf8')) as {
    packages: Partial<Record<string, { version: string }>>;
  };
  for (const name of packages) {
    const places = ['packages/platform/', 'packages/manifest/', ''].map(
      (folder) => lock.packages[`${folder}node_modules/${name}`],
    );
    const pinned = `${name}@${places.find(Boolean)?.version ?? ''}`;
    imports[name] = `npm:${pinned}`;
    // Deno infers this for paths such as hono/cors only where it reads the file as its config, not as an import map.
    imports[`${name}/`] = `npm:/${pinned}/`;
  }
  return JSON.stringify({ imports }, null, 2);
}
