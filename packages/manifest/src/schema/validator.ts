import { Ajv, type SchemaObject, type ValidateFunction } from 'ajv';
import { formats } from './formats.ts';
import schema from './manifest.schema.json' with { type: 'json' };
import type { Schema } from './types.ts';

export { schema };
export const schemaVersion = schema.definitions.schema.const as Schema;

/** A person wants to hear of every error. A server stops at the first, which bounds what a request can cost it. */
type ErrorMode = 'all errors' | 'first error';

const instances: Partial<Record<ErrorMode, Ajv>> = {};

function createAjv(mode: ErrorMode): Ajv {
  // Checking the schema itself and optimising the generated code cost more at start-up than they save.
  const created = new Ajv({
    allErrors: mode === 'all errors',
    meta: false,
    validateSchema: false,
    code: { optimize: false },
  });
  for (const [name, read] of Object.entries(formats)) {
    created.addFormat(name, (value) => read(value) === value);
  }
  // For the times in requests to the platform, which only programs write.
  created.addFormat('utc-time', (value) => /^[12]/.test(value) && new Date(value).toJSON() === value);
  created.addSchema({ definitions: schema.definitions }, 'manifest');
  return created;
}

/** A reference to one of the manifest schema's definitions, for use in another schema. */
export function definition(name: string): SchemaObject {
  return { $ref: `manifest#/definitions/${name}` };
}

/** Compiles `shape` on first use. */
export function lazyValidator<T>(
  shape: SchemaObject,
  mode: ErrorMode = 'first error',
): () => ValidateFunction<T> {
  let validate: ValidateFunction<T> | undefined;
  return () => {
    instances[mode] ??= createAjv(mode);
    validate ??= instances[mode].compile<T>(shape);
    return validate;
  };
}
