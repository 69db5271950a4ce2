/** Parameters are text alone, cast in the SQL, because drivers disagree on how to send anything else. */
export type Parameter = string | null;

export interface Queryable {
  query<Row = unknown>(sql: string, parameters?: Parameter[]): Promise<Row[]>;
}

export interface Queries extends Queryable {
  /** Several statements, with no parameters. */
  script(sql: string): Promise<unknown>;
}

export interface Database extends Queries {
  transaction<T>(work: (queries: Queries) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

/** Rows by way of JSON, so that numbers and times are the same from every driver. */
export async function select<Row>(db: Queryable, sql: string, parameters: Parameter[] = []): Promise<Row[]> {
  const asJson = `with found as (${sql}) select to_json(found)::text as json from found`;
  const rows = await db.query<{ json: string }>(asJson, parameters);
  return rows.map(({ json }) => JSON.parse(json) as Row);
}

/** Reads that all see the same moment, so that none sees half of a sync. */
export function inSnapshot<T>(database: Database, work: (queries: Queries) => Promise<T>): Promise<T> {
  return database.transaction(async (queries) => {
    await queries.query('set transaction isolation level repeatable read, read only');
    return work(queries);
  });
}

export function hasSqlState(error: unknown, code: string): boolean {
  return (error as { code?: unknown } | undefined)?.code === code;
}

/** The database could not be reached, or did not answer in time. Its message names no host. */
export class ConnectionError extends Error {
  readonly code: string;

  constructor(cause: unknown) {
    const { code, name } = cause as NodeJS.ErrnoException;
    super(`The database did not answer (${code ?? name}).`, { cause });
    this.code = code ?? name;
  }
}

/**
 * SQLSTATEs of a database that cannot serve just now. By class: a lost connection, a refused login, a deadlock, no room
 * or no connection left, a shutdown or a cancelled query, a failed disk. Then: read-only, idle for too long, no such
 * database, a lock not granted, and what Supabase's pooler answers when it is full.
 */
const outageStates = /^((08|28|40|53|57|58)\w{3}|25006|25P03|3D000|55P03|XX000)$/;

/** Returns undefined for an error that trying again would not cure. */
export function outageCode(error: Error): string | undefined {
  const { code = '' } = error as NodeJS.ErrnoException;
  return error instanceof ConnectionError || outageStates.test(code) ? code : undefined;
}
