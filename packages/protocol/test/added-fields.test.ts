import { readFileSync } from 'node:fs';
import { schema } from '@label-vault/manifest';
import { addedFields, bodyValidators, fieldsIn, narrowedAccess, withoutFields } from '../src/index.ts';

const frozen = JSON.parse(readFileSync(new URL('released/request-schemas.json', import.meta.url), 'utf8'));

/** A schema with its references inlined and its annotations removed. */
function inlined({ $ref, ...shape }) {
  for (const annotation of ['description', 'title', 'default', 'examples']) delete shape[annotation];
  if ($ref) {
    const target = $ref
      .split('#/')[1]
      .split('/')
      .reduce((node, key) => node[key], schema);
    return inlined({ ...target, ...shape });
  }
  const properties = Object.entries(shape.properties ?? {}).map(([name, one]) => [name, inlined(one)]);
  if (shape.properties) shape.properties = Object.fromEntries(properties);
  if (shape.required) shape.required = shape.required.toSorted();
  if (shape.items) shape.items = inlined(shape.items);
  return shape;
}

const released = Object.fromEntries(Object.entries(frozen).map(([name, one]) => [name, inlined(one)]));
const currentSchemas = () =>
  Object.fromEntries(Object.entries(bodyValidators).map(([name, get]) => [name, inlined(get().schema)]));

const places = {
  catalog: ['commit'],
  manifest: ['batch', 'manifests', 'record'],
  asset: ['batch', 'assets', 'record'],
  audit: ['audit', 'results'],
};

/** The `properties` that hold a field, and its name in them. */
function locate(schemas, name) {
  const [kind, ...path] = name.split('.');
  const [body, ...keys] = [...places[kind], ...path];
  const last = keys.pop();
  const parent = keys.reduce(
    (node, key) => node.properties[key].items ?? node.properties[key],
    schemas[body],
  );
  return [parent.properties, last];
}

function withoutDeclared(schemas, fields) {
  for (const { name } of fields.toSorted((a, b) => b.name.length - a.name.length)) {
    const [properties, key] = locate(schemas, name);
    if (!(key in properties)) throw new Error(`${name} is declared, and no request has it.`);
    delete properties[key];
  }
  return schemas;
}

test('requests differ from those of 1.0.0 only by the fields declared in added-fields.ts', () => {
  expect(withoutDeclared(currentSchemas(), addedFields)).toEqual(released);
});

test.each(['catalog.mood', 'manifest.mood', 'asset.contributors.mood', 'audit.mood'])(
  'that comparison notices %s until it is declared',
  (name) => {
    const schemas = withoutDeclared(currentSchemas(), addedFields);
    expect(() => withoutDeclared(schemas, [{ name }])).toThrow(/no request has it/);
    const [properties, key] = locate(schemas, name);
    properties[key] = { type: 'string' };
    expect(schemas).not.toEqual(released);
    expect(withoutDeclared(schemas, [{ name }])).toEqual(released);
  },
);

test('a field is left out at any depth, of its own kind of record only, and the original is kept', () => {
  const names = [
    'asset.mood',
    'asset.preview.mood',
    'asset.contributors.mood',
    'asset.bump.mood',
    'manifest.id',
  ];
  const fields = names.map((name) => ({ name }));
  const record = {
    id: 'a',
    mood: false,
    preview: { mood: 0, format: 'mp3' },
    contributors: [{ name: 'A' }, { name: 'B', mood: 'calm' }],
  };
  const original = JSON.stringify(record);
  expect(fieldsIn('asset', record, fields)).toEqual(fields.slice(0, 3));
  expect(withoutFields('asset', record, fields)).toEqual({
    id: 'a',
    preview: { format: 'mp3' },
    contributors: [{ name: 'A' }, { name: 'B' }],
  });
  expect(JSON.stringify(record)).toBe(original);
});

const [early, late] = ['2026-01-01T00:00:00Z', '2027-01-01T00:00:00Z'];

test.each([
  [{ visibility: 'public' }, { visibility: 'bumped_only' }],
  [{ download: 'allowed' }, { download: 'requires_bump' }],
  [{ download: 'stream_only' }, { download: 'disabled' }],
  [{}, { available_from: early }],
  [{ available_from: early }, { available_from: late }],
  [{}, { bump: { enabled: false } }],
  [{}, { bump: { max_total: 5, expires_at: late } }],
  [{ bump: { max_per_holder: 3, expires_at: late } }, { bump: { max_per_holder: 2, expires_at: early } }],
  [{ preview: { format: 'mp3' } }, {}],
])('narrowing takes %j to %j, and never back', (wide, narrow) => {
  const asset = (rules, title) => ({ visibility: 'public', download: 'allowed', title, ...rules });
  expect(narrowedAccess(asset(wide, 'Old'), asset(narrow, 'New'))).toEqual(asset(narrow, 'Old'));
  expect(narrowedAccess(asset(narrow, 'Old'), asset(wide, 'New'))).toEqual(asset(narrow, 'Old'));
});

test('a change that both narrows and widens keeps only what both sides allow', () => {
  const before = { visibility: 'public', download: 'stream_only', bump: { max_total: 5, max_per_holder: 3 } };
  const after = {
    visibility: 'public',
    download: 'requires_bump',
    bump: { max_total: 9, max_per_holder: 1 },
  };
  expect(narrowedAccess(before, after)).toEqual({
    visibility: 'public',
    download: 'disabled',
    bump: { max_total: 5, max_per_holder: 1 },
  });
});
