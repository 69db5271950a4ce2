// The routes that a label's vault calls. None names a label: the credential alone decides whose rows are used.
import { Hono, type HonoRequest } from 'hono';
import * as wire from '@label-vault/protocol/wire';
import { recordAudit } from './audit/record-audit.ts';
import { labelAuthenticator } from './auth/label-auth.ts';
import { inSnapshot } from './db/database.ts';
import { invalid } from './errors.ts';
import { readBody } from './http/read-body.ts';
import type { Services } from './services.ts';
import { commitSync, maxBatches, stageBatch } from './sync/apply.ts';
import { setupChecker } from './sync/setup.ts';
import { readRecords, readState } from './sync/state.ts';
import { waitAtMost } from './wait-at-most.ts';

const syncId = ':sync{[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}}';

/** A slow cache holds up a sync's reply no longer than this, and its sweep goes on afterwards. */
const sweepWaitMs = 2000;

export function vaultRoutes(services: Services): Hono {
  const { database, addedFields, files } = services;
  const authenticate = labelAuthenticator(services);
  const checkSetup = setupChecker(services);
  const lackedByCaller = (request: HonoRequest): wire.AddedField[] =>
    wire.fieldsLackedBy(request.header(wire.fieldsHeader)?.split(/\s*,\s*/), addedFields);

  const routes = new Hono();
  routes
    .get('/sync', async (c) => {
      const label = await authenticate(c.req, c.req.query('intent') === 'write' ? 'write' : 'read');
      const setup = c.req.query('check') === 'setup' ? await checkSetup(label) : undefined;
      const state = await inSnapshot(database, (queries) => readState(queries, label.id, services.now()));
      const hidden = wire.fieldsIn('catalog', state, lackedByCaller(c.req));
      // The caller's catalogue cannot have a field that the caller lacks, so its commit must clear the stored value.
      const unfinished = state.unfinished || hidden.length > 0;
      const fields = addedFields.map(({ name }) => name);
      return c.json({ ...wire.withoutFields('catalog', state, hidden), unfinished, fields, setup });
    })
    .post('/sync/lookup', async (c) => {
      const label = await authenticate(c.req, 'read');
      const { manifests } = await readBody(c.req, wire.bodyValidators.lookup);
      const held = await inSnapshot(database, (queries) => readRecords(queries, label.id, manifests));
      // Digests stay as stored, so the caller sees that such a row differs from its manifest, and replaces it.
      const lacked = lackedByCaller(c.req);
      for (const row of held.manifests) row.record = wire.withoutFields('manifest', row.record, lacked);
      for (const row of held.assets) row.record = wire.withoutFields('asset', row.record, lacked);
      return c.json(held);
    })
    .put(`/sync/${syncId}/batches/:number{[0-9]+}`, async (c) => {
      const label = await authenticate(c.req, 'write');
      const number = Number(c.req.param('number'));
      if (number >= maxBatches) throw invalid(`A sync may have ${maxBatches} batches at most.`);
      const batch = await readBody(c.req, wire.bodyValidators.batch);
      await stageBatch(database, label.id, c.req.param('sync'), number, batch);
      return c.json({ number });
    })
    .post(`/sync/${syncId}/commit`, async (c) => {
      const label = await authenticate(c.req, 'write');
      const commit = await readBody(c.req, wire.bodyValidators.commit);
      const revision = await commitSync(database, label, c.req.param('sync'), commit);
      await waitAtMost(sweepWaitMs, files.sweep(label.id));
      return c.json({ revision });
    })
    .post('/audits', async (c) => {
      const label = await authenticate(c.req, 'write');
      const { results } = await readBody(c.req, wire.bodyValidators.audit);
      return c.json({ verified: await recordAudit(database, label.id, results) });
    });
  return routes;
}
