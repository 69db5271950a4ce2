// `npm run generate` rewrites the files, and the marked parts of pages, that have another source.
import { writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { schemaTypes } from './generate/schema-types.ts';

const root = resolve(import.meta.dirname, '..');

async function write(path: string, content: string): Promise<void> {
  const filepath = join(root, path);
  await writeFile(filepath, await format(content, { ...(await resolveConfig(filepath)), filepath }));
}

await write('packages/manifest/src/schema/types.ts', await schemaTypes());
