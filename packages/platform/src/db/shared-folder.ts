// Two PGlites on one folder would corrupt it. The process that opens a folder owns it, and answers the
// queries of operator commands that start meanwhile, on a loopback port named in a file that only its user can read.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { SetupError } from '../errors.ts';
import type { Database, Parameter, Queryable } from './database.ts';
import { migrate } from './migrate.ts';
import { openPglite } from './pglite.ts';

export type OpenedDatabase = { database: Database } | { borrowed: Queryable };

interface QueryRequest {
  sql: string;
  parameters: Parameter[];
}

interface QueryReply {
  rows?: unknown[];
  error?: { message: string; code?: string };
}

async function answer(request: IncomingMessage, database: Promise<Database>): Promise<QueryReply> {
  try {
    const { sql, parameters } = (await json(request)) as QueryRequest;
    return { rows: await (await database).query(sql, parameters) };
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    return { error: { message, code } };
  }
}

/** Returns undefined if the owner does not answer. */
async function borrow(ownerFile: string): Promise<Queryable | undefined> {
  const url = await readFile(ownerFile, 'utf8').catch(() => '');
  const ask = async (query: QueryRequest): Promise<QueryReply> => {
    const response = await fetch(url, { method: 'POST', body: JSON.stringify(query) });
    return (await response.json()) as QueryReply;
  };
  const probe = await ask({ sql: 'select 1', parameters: [] }).catch(() => undefined);
  if (!probe?.rows) return undefined;
  return {
    async query<Row>(sql: string, parameters: Parameter[] = []) {
      const { rows, error } = await ask({ sql, parameters });
      if (error) throw Object.assign(new Error(error.message), error);
      return rows as Row[];
    },
  };
}

/** A link appears whole or not at all, and fails if its name is taken. */
async function claim(ownerFile: string, url: string): Promise<boolean> {
  const draft = `${ownerFile}-${randomUUID()}`;
  await writeFile(draft, url, { mode: 0o600 });
  const claimed = await link(draft, ownerFile).then(
    () => true,
    () => false,
  );
  await rm(draft);
  return claimed;
}

async function own(folder: string, ownerFile: string, server: Server, path: string): Promise<Database> {
  const opening = openPglite(join(folder, 'postgres')).then((database) =>
    migrate(database).then(() => database),
  );
  server.on('request', (request: IncomingMessage, response) => {
    if (request.url !== path) response.writeHead(404).end();
    else void answer(request, opening).then((reply) => response.end(JSON.stringify(reply)));
  });
  const database = await opening;
  return {
    ...database,
    async close() {
      await once(server.close(), 'close');
      await database.close();
      await rm(ownerFile, { force: true });
    },
  };
}

/** The folder's database, migrated; or, if another process has it open, a way to query it. */
export async function openSharedFolder(folder: string): Promise<OpenedDatabase> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const ownerFile = join(folder, 'owner');
  const server = createServer().listen(0, '127.0.0.1').unref();
  await once(server, 'listening');
  const path = `/${randomUUID()}`;
  for (let tries = 0; tries < 3; tries++) {
    if (await claim(ownerFile, `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`)) {
      return { database: await own(folder, ownerFile, server, path) };
    }
    const borrowed = await borrow(ownerFile);
    if (borrowed) return { borrowed };
    await rm(ownerFile, { force: true });
  }
  throw new SetupError(
    `${folder} cannot be locked. Set DATA_DIR to a folder on a local disk, or use DATABASE_URL.`,
  );
}
