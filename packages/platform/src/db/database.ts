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
