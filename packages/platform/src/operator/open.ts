import { migrate } from '../db/migrate.ts';
import { connectPostgres } from '../db/postgres.ts';
import { openSharedFolder, type OpenedDatabase } from '../db/shared-folder.ts';
import { SetupError } from '../errors.ts';
import { installation } from '../installation.ts';

export const dataFolder = (): string => process.env.DATA_DIR || installation.dataFolder;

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
