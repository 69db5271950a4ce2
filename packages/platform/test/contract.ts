// Holds every reply that a test gets to openapi.yaml.
import { readFileSync } from 'node:fs';
import { schema } from '@label-vault/manifest';
import { Ajv } from 'ajv';
import { parse } from 'yaml';

export const openapi = parse(readFileSync(new URL('../openapi.yaml', import.meta.url), 'utf8'));

const ajv = new Ajv({ strict: false, validateFormats: false });
ajv
  .addSchema(schema, 'file:///manifest/src/schema/manifest.schema.json')
  .addSchema(openapi, 'file:///platform/openapi.yaml');

function expectValid(pointer, value) {
  const validate = ajv.getSchema(`file:///platform/openapi.yaml${pointer}/content/application~1json/schema`);
  expect({ pointer, errors: validate(value) ? [] : validate.errors }).toEqual({ pointer, errors: [] });
}

export function expectDocumented(method, url, sent, { status, headers, json }) {
  const path = Object.keys(openapi.paths).find((template) =>
    new RegExp(`${template.replace(/{\w+}/g, '[^/]+')}$`).test(new URL(url).pathname),
  );
  const verb = method === 'HEAD' ? 'get' : method.toLowerCase();
  const { responses } = openapi.paths[path][verb];
  expect({ path, statuses: Object.keys(responses) }).toEqual({
    path,
    statuses: expect.arrayContaining([String(status)]),
  });

  const operation = `#/paths/${encodeURIComponent(path.replaceAll('/', '~1'))}/${verb}`;
  const { $ref = `${operation}/responses/${status}` } = responses[status];
  if (json) expectValid($ref, json);
  if (sent && status === 200) expectValid(`${operation}/requestBody`, sent);
  if ($ref.endsWith('Bytes')) expect([headers.get('etag'), headers.get('repr-digest')]).not.toContain(null);
}
