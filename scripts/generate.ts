// `npm run generate` rewrites the files, and the marked parts of pages, that have another source.
import { readFile, writeFile } from 'node:fs/promises';
import { format, getFileInfo, resolveConfig } from 'prettier';
import { globSync } from 'tinyglobby';
import { browserScripts, forBrowsers } from './generate/browser.ts';
import { importMap } from './generate/import-map.ts';
import { fillReferenceParts } from './generate/reference.ts';
import { schemaTypes } from './generate/schema-types.ts';
import { schemaForEditors, templateAsJson } from './generate/template.ts';

/** Every generated file outside dist/, in the order they are written. npm runs this from the project's root. */
const generated: Record<string, () => string | Promise<string>> = {
  'packages/manifest/src/schema/types.ts': schemaTypes,
  'template/manifests/schema.json': schemaForEditors,
  'packages/cli/src/template.json': () => templateAsJson('template'),
  'packages/platform/supabase/functions/label-vault/deno.json': () => importMap('.'),
};
for (const [name, script] of Object.entries(browserScripts)) {
  generated[`packages/player/public/${name}.js`] = () => forBrowsers(script);
}

async function write(filepath: string, content: string): Promise<void> {
  const { ignored } = await getFileInfo(filepath, { ignorePath: '.prettierignore' });
  const options = { ...(await resolveConfig(filepath)), filepath };
  await writeFile(filepath, ignored ? content : await format(content, options));
}

for (const [path, make] of Object.entries(generated)) await write(path, await make());
for (const path of globSync(['docs/*.md', 'actions/*/README.md'])) {
  await write(path, fillReferenceParts(await readFile(path, 'utf8')));
}
const attributes = [
  '# Generated from scripts/generate.ts by `npm run generate`.',
  '* text=auto eol=lf',
  'dist/** -diff -text linguist-generated',
  ...['.gitattributes', 'package-lock.json', ...Object.keys(generated)].map(
    (path) => `/${path} linguist-generated`,
  ),
  `test/released/${'[0-9a-f]'.repeat(7)}/** -text linguist-generated`,
];
await writeFile('.gitattributes', `${attributes.join('\n')}\n`);
