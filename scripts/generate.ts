// `npm run generate` rewrites the files, and the marked parts of pages, that have another source.
import { writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { forBrowsers } from './generate/browser.ts';
import { schemaTypes } from './generate/schema-types.ts';
import { schemaForEditors, templateAsJson } from './generate/template.ts';

const root = resolve(import.meta.dirname, '..');

async function write(path: string, content: string): Promise<void> {
  const filepath = join(root, path);
  await writeFile(filepath, await format(content, { ...(await resolveConfig(filepath)), filepath }));
}

await write('packages/manifest/src/schema/types.ts', await schemaTypes());
await write('template/manifests/schema.json', schemaForEditors());
await write('packages/cli/src/template.json', await templateAsJson(join(root, 'template')));
for (const name of ['client', 'listen', 'elements']) {
  await write(
    `packages/platform/public/${name}.js`,
    await forBrowsers(join(root, `packages/platform/browser/${name}.ts`)),
  );
}
