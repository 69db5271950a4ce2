import { PGlite, type Transaction } from '@electric-sql/pglite';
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
  const client = await PGlite.create(folder);
  return {
    ...queriesOf(client),
    transaction: (work) => client.transaction((transaction) => work(queriesOf(transaction))),
    close: () => client.close(),
  };
}
