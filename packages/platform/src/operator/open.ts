import { join } from 'node:path';
import { readConfig, type Config } from '../config.ts';
import type { Database } from '../db/database.ts';
import { migrate } from '../db/migrate.ts';
import { connectPools, connectPostgres } from '../db/postgres.ts';
import { openSharedFolder, type OpenedDatabase } from '../db/shared-folder.ts';
import { readTlsVariables } from '../db/tls.ts';
import { SetupError } from '../errors.ts';
import { installation } from '../installation.ts';

export const dataFolder = (): string => process.env.DATA_DIR || installation.dataFolder;

const variable = (name: string): string | undefined => process.env[name];

/** The variables, with the cache in the data folder unless they say otherwise. */
export function readLocalConfig(): Config {
  const config = readConfig(variable);
  config.cache.folder ??= join(dataFolder(), 'cache');
  return config;
}

/** The database that the variables name, migrated. */
export async function openDatabase(): Promise<OpenedDatabase> {
  const url = process.env.DATABASE_URL;
  if (!url && !installation.hasPglite) {
    throw new SetupError(
      'Set DATABASE_URL to postgres://USER:PASSWORD@HOST:PORT/DATABASE. The built server has no embedded database; to try the platform without Postgres, run `npm run platform -- serve` in a checkout.',
    );
  }
  if (!url) return openSharedFolder(dataFolder());
  if (!/^postgres(ql)?:\/\//.test(url) || !URL.canParse(url)) {
    throw new SetupError('DATABASE_URL must have the form postgres://USER:PASSWORD@HOST:PORT/DATABASE.');
  }
  let database: Database | undefined;
  try {
    database = connectPostgres(url, 1, { tls: readTlsVariables(variable) });
    await migrate(database);
  } catch (error) {
    await database?.close();
    const { message, code = '' } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
    throw error instanceof SetupError
      ? error
      : new SetupError(`The database at DATABASE_URL cannot be used: ${message || code}.`);
  }
  return { database };
}

/** The same, with a server's pools and their time limits. PGlite has one connection for all. */
export async function openForServer(): Promise<{ database: Database; vaultDatabase?: Database }> {
  const opened = await openDatabase();
  if (!('database' in opened)) {
    throw new SetupError(
      `Another process has ${dataFolder()} open. Stop it, or use DATABASE_URL for several servers.`,
    );
  }
  const url = process.env.DATABASE_URL;
  if (!url) return opened;
  await opened.database.close();
  return connectPools(url, variable, { fans: 10, vaults: 4 });
}
