import { compile } from 'json-schema-to-typescript';
import { schema } from '../../packages/manifest/src/schema/validator.ts';

/** The resolved Catalog, Manifest and Asset take the plain names. */
const titles: Record<string, string> = {
  catalog: 'CatalogData',
  manifest: 'ManifestData',
  asset: 'AssetData',
};

export async function schemaTypes(): Promise<string> {
  // Keys starting x- are dropped when a manifest is read, and length limits are no business of a type.
  const omitted = ['patternProperties', 'maxItems'];
  const text = JSON.stringify(schema.definitions, (key, value: unknown) =>
    omitted.includes(key) ? undefined : value,
  );
  const definitions = JSON.parse(text) as Record<string, object>;
  for (const [name, title] of Object.entries(titles)) definitions[name] = { ...definitions[name], title };
  const roots = ['catalog', 'manifest'].map((name) => ({ $ref: `#/definitions/${name}` }));
  return compile({ definitions, oneOf: roots }, 'DocumentData', {
    bannerComment: '// Generated from manifest.schema.json by `npm run generate`.',
    format: false,
  });
}
