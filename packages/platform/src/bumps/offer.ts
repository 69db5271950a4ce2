// What one giver may pass on in one release, given its limits.
import { kindsOfRecords } from '@label-vault/protocol/wire';
import type { Caller } from '../auth/fan-auth.ts';
import { select, type Queries } from '../db/database.ts';
import { holdingMatters, mayPassOn, type BumpCounts } from '../fans/access.ts';
import { callerJson, liveAssetColumns, liveAssets, type LiveAsset } from '../fans/live-assets.ts';

export type CountedAsset = LiveAsset & BumpCounts;

export interface Giving {
  labelId: string;
  manifest: string;
  giver: Caller;
  now: number;
}

const sameAsset = (row: string): string =>
  `${row}.label_id = a.label_id and ${row}.manifest = a.manifest and ${row}.asset = a.id`;

const heldPlaces = `label_vault.bump_codes b where b.label_id = $1 and b.manifest = a.manifest and b.held_at is not null
  and b.expires_at > $4::text::timestamptz and jsonb_exists(b.assets, a.id)`;

export function countedAssets(
  queries: Queries,
  { labelId, manifest, giver, now }: Giving,
): Promise<CountedAsset[]> {
  // Those whom a giver has bumped are counted only up to the limit, since the team's may be many.
  return select(
    queries,
    `select ${liveAssetColumns},
       coalesce((select holders from label_vault.holder_counts n where ${sameAsset('n')}), 0) + (select count(*) from ${heldPlaces}) as holders,
       (select count(*) from (select from label_vault.holders h where ${sameAsset('h')} and h.bumped_by = $5
          limit coalesce((a.bump ->> 'max_per_holder')::bigint, 0)) some_given)
         + (select count(*) from ${heldPlaces} and b.made_by = $5) as given
     from ${liveAssets} and a.manifest = $3 order by a.id`,
    [labelId, callerJson(giver), manifest, new Date(now).toISOString(), giver.user ?? null],
  );
}

/** The cover comes with a bump, and is never all of it while the release has more for holders. */
export function passable(assets: CountedAsset[], now: number, among?: string[]): CountedAsset[] {
  const kindOf = kindsOfRecords(assets.map(({ record }) => record));
  const isMore = ({ record }: LiveAsset): boolean => holdingMatters(record) && kindOf(record) !== 'cover';
  const offered = assets.filter(
    (asset) => mayPassOn(asset, now) && (among?.includes(asset.record.id) ?? true),
  );
  return offered.some(isMore) || !assets.some(isMore) ? offered : [];
}
