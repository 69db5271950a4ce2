// Passing access on, in person, by a code.
import { hashOfSecret, randomHex } from '../auth/secrets.ts';
import { select, type Queries } from '../db/database.ts';
import { ApiError, conflict, forbidden, notFound } from '../errors.ts';
import type { Services } from '../services.ts';
import { accessTo, mayPassOn, type BumpCounts } from './access.ts';
import { liveAssetColumns, holdersOfAsset, liveAssets, type LiveAsset } from './live-assets.ts';

const codeLifeMs = 5 * 60_000;
/** Enough for the team at a door, and a bound on what one account can make the database hold. */
const maxOpenCodes = 1000;

type CountedAsset = LiveAsset & BumpCounts;

function assetsOf(db: Queries, labelId: string, manifest: string, user: string): Promise<CountedAsset[]> {
  return select(
    db,
    `select ${liveAssetColumns}, (select count(*) from ${holdersOfAsset}) as holders,
       (select count(*) from ${holdersOfAsset} and h.bumped_by = $2) as given
     from ${liveAssets} and a.manifest = $3 order by a.id`,
    [labelId, user, manifest],
  );
}

/** The assets that the user may pass on. */
function passable(assets: CountedAsset[], now: number): CountedAsset[] {
  return assets.filter((asset) => mayPassOn(asset.record, asset.standing, asset, now));
}

export interface BumpCode {
  code: string;
  expires_at: string;
  assets: string[];
}

export async function makeCode(
  { database, now }: Services,
  labelId: string,
  manifest: string,
  user: string,
): Promise<BumpCode> {
  const held = await assetsOf(database, labelId, manifest, user);
  if (held.every(({ record, standing }) => accessTo(record, standing, now()).sees === 'nothing')) {
    throw notFound();
  }
  const assets = passable(held, now()).map(({ record }) => record.id);
  if (assets.length === 0) throw forbidden('You have no access here that you can pass on.');

  const code = randomHex(16);
  const expires_at = new Date(now() + codeLifeMs).toISOString();
  await database.query(
    'delete from label_vault.bump_codes where label_id = $1 and expires_at <= $2::text::timestamptz',
    [labelId, new Date(now()).toISOString()],
  );
  const stored = await database.query(
    `insert into label_vault.bump_codes (label_id, made_by, sha256, manifest, assets, expires_at)
     select $1, $2, $3, $4, $5::text::jsonb, $6::text::timestamptz
     where (select count(*) from label_vault.bump_codes where label_id = $1 and made_by = $2) < ${maxOpenCodes} returning 1`,
    [labelId, user, hashOfSecret(code), manifest, JSON.stringify(assets), expires_at],
  );
  if (stored.length === 0) {
    throw new ApiError(429, 'too_many', 'You have too many unused codes. Wait five minutes.', {
      'retry-after': '300',
    });
  }
  return { code, expires_at, assets };
}

/** A refusal rolls the transaction back, so the code is spent only when someone gains access by it. */
export function redeemCode(
  { database, now }: Services,
  labelId: string,
  code: string,
  user: string,
): Promise<{ manifest?: string; assets: string[] }> {
  return database.transaction(async (queries) => {
    const [found] = await select<{ manifest: string; assets: string[]; made_by: string }>(
      queries,
      'delete from label_vault.bump_codes where label_id = $1 and sha256 = $2 and expires_at > $3::text::timestamptz returning manifest, assets, made_by',
      [labelId, hashOfSecret(code), new Date(now()).toISOString()],
    );
    if (!found) throw notFound();
    const { manifest, made_by: giver } = found;
    if (giver === user) throw conflict('This is your own code. Show it to someone else.');

    // One redemption at a time for a manifest, so that each counts the holders that the last one made.
    await queries.query('select pg_advisory_xact_lock(hashtext($1), hashtext($2))', [labelId, manifest]);
    const held = await assetsOf(queries, labelId, manifest, giver);
    const offered = passable(held, now()).filter(({ record }) => found.assets.includes(record.id));
    if (offered.length === 0) {
      throw forbidden('This access can no longer be passed on: a limit has been reached.');
    }

    const gained = await select<{ asset: string }>(
      queries,
      `insert into label_vault.holders (label_id, manifest, asset, user_id, bumped_by)
       select $1, $2, unnest(string_to_array($3, ',')), $4, $5 on conflict do nothing returning asset`,
      [labelId, manifest, offered.map(({ record }) => record.id).join(), user, giver],
    );
    if (gained.length === 0) throw conflict('You hold this already. The code can still go to someone else.');
    const visible = offered.filter(({ record }) => accessTo(record, 'holder', now()).sees === 'all');
    return {
      manifest: visible.length > 0 ? manifest : undefined,
      assets: visible.map(({ record }) => record.id).filter((id) => gained.some(({ asset }) => asset === id)),
    };
  });
}
