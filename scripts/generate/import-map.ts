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
    imports[name] = `npm:${name}@${places.find(Boolean)?.version ?? ''}`;
  }
  return JSON.stringify({ imports }, null, 2);
}
