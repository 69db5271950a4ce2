// The routes that a label's vault calls. None names a label: the credential alone decides whose rows are used.
import { Hono, type HonoRequest } from 'hono';
import { bodyValidators, largestRequest, type ValidateFunction } from '@label-vault/protocol/wire';
import { recordAudit } from './audit/record-audit.ts';
import { labelAuthenticator } from './auth/label-auth.ts';
import { inSnapshot } from './db/database.ts';
import { ApiError } from './errors.ts';
import type { Services } from './services.ts';
import { commitSync, mostBatches, stageBatch } from './sync/apply.ts';
import { readRecords, readState } from './sync/state.ts';

const syncId = ':sync{[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}}';

/** Read only once the caller is known, and never beyond the limit, whatever length it declares. */
async function readText({ raw }: HonoRequest): Promise<string> {
  const decoder = new TextDecoder();
  let [text, size] = ['', 0];
  for await (const chunk of (raw.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > largestRequest) {
      throw new ApiError(413, 'too_large', `A request may have ${largestRequest} bytes at most.`);
    }
    text += decoder.decode(chunk, { stream: true });
  }
  return text;
}

async function readBody<T>(request: HonoRequest, validator: () => ValidateFunction<T>): Promise<T> {
  const text = await readText(request);
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch {
    throw new ApiError(400, 'invalid', 'The body is not JSON.');
  }
  const validate = validator();
  if (validate(body)) return body;
  const faults = (validate.errors ?? [])
    .slice(0, 5)
    .map(({ instancePath, message = '' }) => `${instancePath} ${message}`);
  throw new ApiError(422, 'invalid', `The body is not valid: ${faults.join('; ')}.`);
}

export function vaultRoutes(services: Services): Hono {
  const { database } = services;
  const authenticate = labelAuthenticator(services);
  const routes = new Hono();
  routes
    .get('/sync', async (c) => {
      const label = await authenticate(c.req, c.req.query('intent') === 'write' ? 'write' : 'read');
      return c.json(await inSnapshot(database, (queries) => readState(queries, label.id)));
    })
    .post('/sync/lookup', async (c) => {
      const label = await authenticate(c.req, 'read');
      const { manifests } = await readBody(c.req, bodyValidators.lookup);
      return c.json(await inSnapshot(database, (queries) => readRecords(queries, label.id, manifests)));
    })
    .put(`/sync/${syncId}/batches/:number{[0-9]+}`, async (c) => {
      const label = await authenticate(c.req, 'write');
      const number = Number(c.req.param('number'));
      if (number >= mostBatches) {
        throw new ApiError(422, 'invalid', `A sync may have ${mostBatches} batches at most.`);
      }
      await stageBatch(
        database,
        label.id,
        c.req.param('sync'),
        number,
        await readBody(c.req, bodyValidators.batch),
      );
      return c.json({ number });
    })
    .post(`/sync/${syncId}/commit`, async (c) => {
      const label = await authenticate(c.req, 'write');
      return c.json({
        revision: await commitSync(
          database,
          label,
          c.req.param('sync'),
          await readBody(c.req, bodyValidators.commit),
        ),
      });
    })
    .post('/audits', async (c) => {
      const label = await authenticate(c.req, 'write');
      const { results } = await readBody(c.req, bodyValidators.audit);
      return c.json({ verified: await recordAudit(database, label.id, results) });
    });
  return routes;
}
