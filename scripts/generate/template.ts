import { readFile } from 'node:fs/promises';
import { listFolder, schema } from '../../packages/manifest/src/index.ts';

/** An editor's YAML takes 1979 for a number and No for false, and we take both as typed. It takes 1:05 for text. */
export function schemaForEditors(): string {
  const { start } = schema.definitions.preview.properties;
  return JSON.stringify(
    schema,
    (_, value: unknown) => {
      if (value === start) return { ...start, type: ['number', 'string'], pattern: '^\\d' };
      const { type, format, ...rest } = Object(value) as { type?: unknown; format?: unknown };
      return type === 'string' && typeof format === 'string'
        ? { ...rest, type: ['string', 'number', 'boolean'] }
        : value;
    },
    2,
  );
}

/** The CLI carries the template inside its bundle, because npm leaves .gitignore out of a package. */
export async function templateAsJson(folder: string): Promise<string> {
  const files: Record<string, string> = {};
  for (const { path, name } of await listFolder(folder, { skip: (entry) => entry === '.DS_Store' })) {
    files[name] = await readFile(path, 'utf8');
  }
  return JSON.stringify(files, null, 2);
}
