import type { Transaction } from '@electric-sql/pglite';
import type { Database, Parameter, Queries } from './database.ts';

function queriesOf(client: Pick<Transaction, 'query' | 'exec'>): Queries {
  return {
    query: async <Row>(text: string, parameters: Parameter[] = []) =>
      (await client.query<Row>(text, parameters)).rows,
    script: (text) => client.exec(text),
  };
}

/** Postgres inside this process. With no folder it lives in memory. */
export async function openPglite(folder?: string): Promise<Database> {
  // Loaded only here, because the built server does not have it.
  const { PGlite } = await import('@electric-sql/pglite');
  const client = await PGlite.create(folder);
  return {
    ...queriesOf(client),
    transaction: (work) => client.transaction((transaction) => work(queriesOf(transaction))),
    close: () => client.close(),
  };
}
