// Who holds a release, for its team.
import { select, type Database } from '../db/database.ts';
import { isoTime } from '../db/sql.ts';
import { notFound } from '../errors.ts';
import type { Release } from '../fans/live-assets.ts';

export interface Holder {
  user: string;
  /** Of their first bump here. */
  bumped_by: string;
  bumped_at: string;
  assets: string[];
}

const perPage = 100;

const ofRelease = 'label_vault.holders where label_id = $1 and manifest = $2';

/** In order of `user`. `next` is the `after` of the following page. */
export async function listHolders(
  database: Database,
  { labelId, manifest }: Release,
  after: string,
): Promise<{ holders: Holder[]; total: number; next: string | null }> {
  const [found] = await select<{ holders: Holder[] | null; total: number }>(
    database,
    `select (select count(*) from (select distinct user_id from ${ofRelease}) users) as total, (select json_agg(page) from (
       select user_id as user, (array_agg(bumped_by order by bumped_at))[1] as bumped_by,
         ${isoTime('min(bumped_at)')} as bumped_at, json_agg(asset order by asset) as assets
       from ${ofRelease} and user_id > $3 group by user_id order by user_id limit ${perPage + 1}) page) as holders`,
    [labelId, manifest, after],
  );
  const holders = found?.holders ?? [];
  const next = holders.length > perPage ? (holders[perPage - 1]?.user ?? null) : null;
  return { holders: holders.slice(0, perPage), total: found?.total ?? 0, next };
}

/** Their place is free again, and their open codes go. Those whom they bumped stay holders. */
export async function takeBumpBack(
  database: Database,
  { labelId, manifest }: Release,
  user: string,
): Promise<void> {
  await database.transaction(async (queries) => {
    const keys = [labelId, manifest, user];
    await queries.query(
      'delete from label_vault.bump_codes where label_id = $1 and manifest = $2 and made_by = $3',
      keys,
    );
    const removed = await queries.query(`delete from ${ofRelease} and user_id = $3 returning 1`, keys);
    if (removed.length === 0) throw notFound();
  });
}
