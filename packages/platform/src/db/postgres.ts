import postgres from 'postgres';
import { ConnectionError, type Database, type Parameter, type Queries } from './database.ts';
import { socket } from './deno-socket.ts';
import { readTlsVariables, tlsFor, type TlsVariables } from './tls.ts';

export interface PoolOptions {
  /** For one query. Waiting for a connection, or making one, may take half of it, and 30 seconds at most. */
  timeoutSeconds?: number;
  tls?: TlsVariables;
}

/** The driver raises these for a mistake in our code. All its other errors are about the connection. */
const misuses = [
  'UNDEFINED_VALUE',
  'MAX_PARAMETERS_EXCEEDED',
  'UNSAFE_TRANSACTION',
  'TRANSACTION_ROLLED_BACK',
];

function rethrow(error: unknown): never {
  const { code = '' } = error as NodeJS.ErrnoException;
  throw error instanceof postgres.PostgresError || misuses.includes(code)
    ? error
    : new ConnectionError(error);
}

function queriesOf(sql: Pick<postgres.Sql, 'unsafe'>): Queries {
  return {
    query: async <Row>(text: string, parameters: Parameter[] = []) =>
      [...(await sql.unsafe(text, parameters).catch(rethrow))] as Row[],
    script: (text) => sql.unsafe(text).simple().catch(rethrow),
  };
}

/**
 * Nothing is prepared by name and no session state is kept, so a transaction pooler serves too. The driver keeps the
 * time: it cancels a late query, and drops a connection that does not answer. The default suits a migration.
 */
export function connectPostgres(
  url: string,
  connections = 10,
  { timeoutSeconds = 3600, tls }: PoolOptions = {},
): Database {
  const waitSeconds = Math.min(timeoutSeconds / 2, 30);
  const ssl = tlsFor(url, tls);
  const sql = postgres(url, {
    max: connections,
    prepare: false,
    fetch_types: false,
    idle_timeout: 20,
    query_timeout: timeoutSeconds,
    queue_timeout: waitSeconds,
    connect_timeout: waitSeconds,
    cancel_timeout: Math.min(waitSeconds, 5),
    ...(ssl !== undefined && { ssl }),
    onnotice: () => undefined,
    socket,
  });

  async function transaction<T>(work: (queries: Queries) => Promise<T>): Promise<T> {
    let thrownByWork: unknown;
    const run = async (queries: Queries): Promise<{ result: T }> => {
      try {
        // If the network fails now, Postgres would keep our locks for hours, and the next sync would wait for them.
        await queries.query(`set local idle_in_transaction_session_timeout = ${timeoutSeconds * 1000}`);
        return { result: await work(queries) };
      } catch (error) {
        thrownByWork = error;
        throw error;
      }
    };
    try {
      return (await sql.begin((inside) => run(queriesOf(inside)))).result;
    } catch (error) {
      if (error === thrownByWork) throw error;
      return rethrow(error);
    }
  }

  return { ...queriesOf(sql), transaction, close: () => sql.end({ timeout: 1 }) };
}

/** A server's two pools. Vaults have their own, so that no crowd can hold up a take-down. */
export function connectPools(
  url: string,
  variable: (name: string) => string | undefined,
  connections: { fans: number; vaults: number },
): { database: Database; vaultDatabase: Database } {
  const tls = readTlsVariables(variable);
  return {
    database: connectPostgres(url, connections.fans, { timeoutSeconds: 10, tls }),
    vaultDatabase: connectPostgres(url, connections.vaults, { timeoutSeconds: 120, tls }),
  };
}
