import { join } from 'node:path';
import { migrate } from '../db/migrate.ts';
import { connectPostgres } from '../db/postgres.ts';
import { openSharedFolder, type OpenedDatabase } from '../db/shared-folder.ts';
import { SetupError } from '../errors.ts';

export const dataFolder = (): string =>
  process.env.DATA_DIR || join(import.meta.dirname, '../../../../.data');

/** The database that the variables name, migrated. */
export async function openDatabase(): Promise<OpenedDatabase> {
  const url = process.env.DATABASE_URL;
  if (!url) return openSharedFolder(dataFolder());
  if (!/^postgres(ql)?:\/\//.test(url) || !URL.canParse(url)) {
    throw new SetupError('DATABASE_URL must have the form postgres://USER:PASSWORD@HOST:PORT/DATABASE.');
  }
  const database = connectPostgres(url);
  try {
    await migrate(database);
  } catch (error) {
    await database.close();
    const { message, code = '' } = error as NodeJS.ErrnoException;
    throw error instanceof SetupError
      ? error
      : new SetupError(`The database at DATABASE_URL cannot be used: ${message || code}.`);
  }
  return { database };
}
