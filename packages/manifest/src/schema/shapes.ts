// The schema as a tree that says how to read each place in a document.
import { foldKeyword } from '../text/compare.ts';
import { readDownload, readPlayback, readVisibility } from '../values/access.ts';
import type { Reader } from '../values/reader.ts';
import { readStart } from '../values/start.ts';
import { choiceReader, readBoolean, readInteger, readNumber, readText } from '../values/words.ts';
import { formats } from './formats.ts';
import { schema } from './validator.ts';

export interface SchemaNode {
  $ref?: string;
  description?: string;
  type?: string;
  format?: string;
  maximum?: number;
  enum?: string[];
  examples?: string[];
  required?: string[];
  items?: SchemaNode;
  properties?: Record<string, SchemaNode>;
}

export interface ObjectShape {
  kind: 'object';
  /** By name, and by folded name. */
  fields: Map<string, { name: string; shape: Shape }>;
  names: string[];
}

export interface ValueShape {
  kind: 'value';
  read: Reader<string | number | boolean>;
  /** A person's own words, in which YAML's punctuation is more likely part of the text than syntax. */
  freeText: boolean;
}

export type Shape = ObjectShape | ValueShape | { kind: 'list'; item: Shape };

export const definitions: Record<string, SchemaNode> = schema.definitions;

export function resolveReference(node: SchemaNode): SchemaNode {
  return definitions[node.$ref?.split('/').pop() ?? ''] ?? node;
}

function readerOf(node: SchemaNode): ValueShape['read'] {
  if (node === definitions.visibility) return readVisibility;
  if (node === definitions.download) return readDownload;
  if (node === definitions.playback) return readPlayback;
  if (node === definitions.preview?.properties?.start) return readStart;
  if (node.enum) return choiceReader(node.enum);
  if (node.type === 'boolean') return readBoolean;
  if (node.type === 'integer') return (typed) => readInteger(typed, node.maximum);
  if (node.type === 'number') return readNumber;
  const read = formats[node.format ?? ''] ?? readText;
  const known = node.examples;
  return known ? (typed) => (known.includes(typed.toLowerCase()) ? typed.toLowerCase() : read(typed)) : read;
}

function objectShape(node: SchemaNode): ObjectShape {
  const fields: ObjectShape['fields'] = new Map();
  const properties = node.properties ?? {};
  for (const [name, property] of Object.entries(properties)) {
    const field = { name, shape: shapeOf(property) };
    fields.set(name, field).set(foldKeyword(name), field);
  }
  return { kind: 'object', fields, names: Object.keys(properties) };
}

function shapeOf(reference: SchemaNode): Shape {
  const node = resolveReference(reference);
  if (node.properties) return objectShape(node);
  if (node.items) return { kind: 'list', item: shapeOf(node.items) };
  return { kind: 'value', read: readerOf(node), freeText: node.format === 'text' || node.format === 'file' };
}

export const shapes = {
  catalog: objectShape(schema.definitions.catalog),
  manifest: objectShape(schema.definitions.manifest),
  asset: objectShape(schema.definitions.asset),
};

const allFields = Object.values(definitions).flatMap((node) => Object.entries(node.properties ?? {}));

/** The folded name of every field, and of those that hold a single value. */
export const knownKeys = new Set(allFields.map(([name]) => foldKeyword(name)));
export const valueKeys = new Set(
  allFields.filter(([, node]) => shapeOf(node).kind === 'value').map(([name]) => foldKeyword(name)),
);
