// Fields added to requests since version 1.0.0. Each end names those that it understands, and is sent no others.
import { withholdsMaster } from './playback.ts';

export type RecordKind = 'catalog' | 'manifest' | 'asset' | 'audit';

export interface AddedField {
  /** The kind of record, then the path in it, such as `asset.playback`. A path passes through lists. */
  name: `${RecordKind}.${string}`;
  /** Whether leaving the field out of this record, which has it, gives fans more than the manifest allows. */
  widensIfDropped(record: object): boolean;
  /** Leaving it out draws no warning, because an end that lacks it has no use for it. */
  quiet?: true;
}

/** Declare each new field here. docs/platform.md has the rules. */
export const addedFields: AddedField[] = [
  { name: 'asset.kind', widensIfDropped: () => false, quiet: true },
  { name: 'asset.taken_down', widensIfDropped: () => false, quiet: true },
  { name: 'asset.earlier_masters', widensIfDropped: () => false, quiet: true },
  { name: 'catalog.team', widensIfDropped: () => false },
  { name: 'asset.prepared', widensIfDropped: () => false },
  { name: 'asset.playback', widensIfDropped: withholdsMaster },
];

/** The request header in which a vault lists the added fields that it understands, separated by commas. */
export const fieldsHeader = 'x-understood-fields';

/** An end that names nothing understands the fields of version 1.0.0 only. */
export function fieldsLackedBy(understood: string[] | undefined, fields: AddedField[]): AddedField[] {
  return fields.filter(({ name }) => !understood?.includes(name));
}

const propertyOf = (value: unknown, key: string): unknown => (Object(value) as Record<string, unknown>)[key];

function hasPath(value: unknown, path: string[]): boolean {
  const [key, ...rest] = path;
  if (key === undefined || value === undefined) return value !== undefined;
  if (Array.isArray(value)) return value.some((item) => hasPath(item, path));
  return hasPath(propertyOf(value, key), rest);
}

/** Returns a copy of `target` that has at `path` whatever `source` has there. */
function copyPath(target: unknown, source: unknown, path: string[]): unknown {
  const [key, ...rest] = path;
  if (key === undefined) return source;
  if (Array.isArray(target)) {
    return target.map((item, index) => copyPath(item, propertyOf(source, String(index)), path));
  }
  const value = copyPath(propertyOf(target, key), propertyOf(source, key), rest);
  return target === undefined && value === undefined ? undefined : { ...(target as object), [key]: value };
}

/** Those of `fields` that the record has a value for. */
export function fieldsIn(kind: RecordKind, record: object, fields: AddedField[]): AddedField[] {
  return fields.filter(({ name }) => hasPath({ [kind]: record }, name.split('.')));
}

/** Returns `record` with the values that `source` has for `fields`. */
export function copyFields<T extends object>(record: T, source: object, fields: AddedField[]): T {
  return fields.reduce((copy, { name }) => copyPath(copy, source, name.split('.').slice(1)) as T, record);
}

export function withoutFields<T extends object>(kind: RecordKind, record: T, fields: AddedField[]): T {
  return copyFields(record, {}, fieldsIn(kind, record, fields));
}
