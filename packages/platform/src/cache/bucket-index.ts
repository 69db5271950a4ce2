// What the bucket holds, in the database, so that all servers agree on it and none has to list the bucket.
import { select, type Queryable } from '../db/database.ts';
import type { FileKey, WantedFile } from './files.ts';

const table = 'label_vault.cached_files';
// In these statements $1 is the label, $2 the hash, and $3 a time.
const thisFile = 'label_id = $1 and sha256 = $2';
const time = '$3::text::bigint';

interface IndexServices {
  database: Queryable;
  now: () => number;
}

export class BucketIndex {
  private readonly services: IndexServices;

  constructor(services: IndexServices) {
    this.services = services;
  }

  /** Returns whether the file is ready. */
  markUsed(key: FileKey): Promise<boolean> {
    return this.change(`update ${table} set used_at = ${time} where ${thisFile} and state = 'ready'`, key);
  }

  /** For an object that someone else has deleted. */
  async markMissing(key: FileKey): Promise<void> {
    await this.change(
      `update ${table} set state = 'dropped', busy_until = ${time} where ${thisFile} and state = 'ready'`,
      key,
    );
  }

  /** Returns whether this server may upload the file. A repaired file does not wait for its broken forerunner. */
  claim({ labelId, stored }: WantedFile, leaseMs: number): Promise<boolean> {
    return this.change(
      `insert into ${table} as held (label_id, sha256, used_at, busy_until, size, github_asset_id, state)
       values ($1, $2, ${time}, ${time} + ${leaseMs}, $4::text::bigint, $5, 'filling')
       on conflict (label_id, sha256) do update set state = 'filling', used_at = excluded.used_at,
         busy_until = excluded.busy_until, size = excluded.size, github_asset_id = excluded.github_asset_id
       where held.state <> 'ready' and (held.busy_until <= ${time} or held.github_asset_id <> excluded.github_asset_id)`,
      { labelId, sha256: stored.sha256 },
      String(stored.size),
      String(stored.github_asset_id),
    );
  }

  /** A file that was dropped during its upload stays dropped. */
  async markUploaded(key: FileKey): Promise<void> {
    await this.change(
      `update ${table} set busy_until = ${time}, state = case when state = 'filling' then 'ready' else state end where ${thisFile}`,
      key,
    );
  }

  async markFailed(key: FileKey, retryAfterMs: number): Promise<void> {
    await this.change(
      `update ${table} set state = 'dropped', busy_until = ${time} + ${retryAfterMs} where ${thisFile} and state <> 'ready'`,
      key,
    );
  }

  async drop(labelId: string, hashes: string[]): Promise<void> {
    await this.services.database.query(
      `update ${table} set state = 'dropped' where label_id = $1 and sha256 in (select jsonb_array_elements_text($2::text::jsonb))`,
      [labelId, JSON.stringify(hashes)],
    );
  }

  /** Drops the least recently used. */
  async dropBeyond(maxBytes: number): Promise<void> {
    await this.services.database.query(
      `update ${table} set state = 'dropped' where (label_id, sha256) in (select label_id, sha256 from (
         select label_id, sha256, sum(size) over (order by used_at desc, label_id, sha256) as total from ${table} where state <> 'dropped'
       ) newest_first where total > $1::text::bigint)`,
      [String(maxBytes)],
    );
  }

  /** The files whose objects are to be deleted. */
  dropped(): Promise<FileKey[]> {
    return select(
      this.services.database,
      `select label_id as "labelId", sha256 from ${table} where state = 'dropped'`,
    );
  }

  /** The row stays while an upload may still bring the object back. */
  async markDeleted(key: FileKey): Promise<void> {
    await this.change(
      `delete from ${table} where ${thisFile} and state = 'dropped' and busy_until <= ${time}`,
      key,
    );
  }

  async labels(): Promise<string[]> {
    const rows = await select<{ id: string }>(
      this.services.database,
      `select distinct label_id as id from ${table}`,
    );
    return rows.map(({ id }) => id);
  }

  async hashesOf(labelId: string): Promise<string[]> {
    const sql = `select sha256 from ${table} where label_id = $1`;
    return (await select<FileKey>(this.services.database, sql, [labelId])).map(({ sha256 }) => sha256);
  }

  /** Returns whether a row was changed. */
  private async change(sql: string, { labelId, sha256 }: FileKey, ...more: string[]): Promise<boolean> {
    const { database, now } = this.services;
    const rows = await database.query(`${sql} returning 1`, [
      labelId,
      sha256,
      String(Math.round(now())),
      ...more,
    ]);
    return rows.length > 0;
  }
}
