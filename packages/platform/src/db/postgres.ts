import postgres from 'postgres';
import type { Database, Parameter, Queries } from './database.ts';
import { socket } from './deno-socket.ts';

function queriesOf(sql: Pick<postgres.Sql, 'unsafe'>): Queries {
  return {
    query: async <Row>(text: string, parameters: Parameter[] = []) =>
      [...(await sql.unsafe(text, parameters))] as Row[],
    script: (text) => sql.unsafe(text).simple(),
  };
}

/** Nothing is prepared by name and no session state is kept, so a transaction pooler serves too. */
export function connectPostgres(url: string, connections = 10): Database {
  const sql = postgres(url, {
    max: connections,
    prepare: false,
    fetch_types: false,
    idle_timeout: 20,
    onnotice: () => undefined,
    socket,
  });
  return {
    ...queriesOf(sql),
    transaction: async (work) =>
      (await sql.begin(async (transaction) => ({ result: await work(queriesOf(transaction)) }))).result,
    close: () => sql.end({ timeout: 5 }),
  };
}
