import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SetupError } from '../errors.ts';
import { installation } from '../installation.ts';
import { select, type Database } from './database.ts';

const folder = installation.migrationsFolder;

/** Applies the migrations that the database lacks, all or none, and gives their file names. */
export async function migrate(database: Database): Promise<string[]> {
  const files = (await readdir(folder)).sort();
  const versionOf = (file: string): string => file.slice(0, file.indexOf('_'));
  return database.transaction(async (queries) => {
    await queries.query(`select pg_advisory_xact_lock(hashtext('label_vault.migrations'))`);
    const started = await select(queries, `select 1 where to_regclass('label_vault.migrations') is not null`);
    const versions = 'select version from label_vault.migrations';
    const rows = started.length > 0 ? await select<{ version: string }>(queries, versions) : [];
    const applied = rows.map(({ version }) => version);
    const unknown = applied.find((version) => !files.map(versionOf).includes(version));
    if (unknown) {
      throw new SetupError(
        `The database has migration ${unknown}, which is newer than this version. Upgrade the platform.`,
      );
    }

    const missing = files.filter((file) => !applied.includes(versionOf(file)));
    for (const file of missing) await queries.script(await readFile(join(folder, file), 'utf8'));
    return missing;
  });
}
