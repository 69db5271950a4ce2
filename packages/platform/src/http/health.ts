import type { Handler } from 'hono';
import type { Database } from '../db/database.ts';
import { unavailable } from '../errors.ts';
import type { Services } from '../services.ts';
import { waitAtMost } from '../wait-at-most.ts';

const waitMs = 2000;

/** It has no rate limit, so checks that come at the same time share one look at the database. */
export function healthCheck({ database, vaultDatabase, log }: Services): Handler {
  async function answers(pool: Database): Promise<boolean> {
    const asking = pool.query('select 1 from label_vault.migrations limit 1').catch((error: unknown) => {
      log(`The database failed the health check: ${String(error)}`);
    });
    return (await waitAtMost(waitMs, asking)) !== undefined;
  }

  let checking: Promise<boolean> | undefined;
  // A crowd may have all the fans' connections, and a server that is busy must not be taken for dead.
  const check = async (): Promise<boolean> => (await answers(database)) || answers(vaultDatabase);
  return async (c) => {
    checking ??= check().finally(() => (checking = undefined));
    if (!(await checking)) throw unavailable('The database is out of reach, or has not been migrated.');
    return c.json({ ok: true });
  };
}
