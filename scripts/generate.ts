// `npm run generate` rewrites the files, and the marked parts of pages, that have another source.
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { forBrowsers } from './generate/browser.ts';
import { importMap } from './generate/import-map.ts';
import { referencePart } from './generate/reference.ts';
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
    `packages/player/public/${name}.js`,
    await forBrowsers(join(root, `packages/player/src/${name}.ts`)),
  );
}
await write('packages/platform/supabase/functions/label-vault/deno.json', await importMap(root));
for (const name of await readdir(join(root, 'docs'))) {
  const page = await readFile(join(root, 'docs', name), 'utf8');
  const marked = /(<!-- generated: (\S+) -->)[^]*?(<!-- end -->)/g;
  await write(
    `docs/${name}`,
    page.replace(
      marked,
      (_, start: string, part: string, end: string) => `${start}\n\n${referencePart(root, part)}\n\n${end}`,
    ),
  );
}
