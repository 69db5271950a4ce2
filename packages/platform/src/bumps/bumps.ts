// Passing access on, in person, by a code.
import { hashOfSecret, randomHex } from '../auth/secrets.ts';
import { select, type Queries } from '../db/database.ts';
import { ApiError, conflict, forbidden, notFound } from '../errors.ts';
import { accessTo } from '../fans/access.ts';
import { isOnTeam } from '../fans/live-assets.ts';
import type { SignedIn } from '../fans/requests.ts';
import type { Services } from '../services.ts';
import { minuteOf, shortCode } from './codes.ts';
import { countedAssets, passable, type CountedAsset } from './offer.ts';

const codeLifeMs = 5 * 60_000;
/** Long enough for a mail to arrive on a venue's network. */
const holdMs = 15 * 60_000;
/** Enough for the team at a door, and a bound on what one account can make the database hold. */
const maxOpenCodes = 1000;
/** Scanning needs no account, so without this one holder could keep a limited drop from everyone else. */
const maxHeldForAHolder = 10;

export interface BumpCode {
  code: string;
  expires_at: string;
  assets: string[];
}

interface StoredCode {
  manifest: string;
  assets: string[];
  made_by: string;
  /** Their address, if it put them on the team. */
  made_as: string | null;
  expires_at: string;
  held_at: string | null;
}

const idsOf = (assets: CountedAsset[]): string[] => assets.map(({ record }) => record.id);

export async function makeCode(
  { database, now }: Services,
  labelId: string,
  manifest: string,
  giver: SignedIn,
): Promise<BumpCode> {
  const held = await countedAssets(database, { labelId, manifest, giver, now: now() });
  if (held.every((asset) => accessTo(asset, now()).sees === 'nothing')) throw notFound();
  const assets = idsOf(passable(held, now()));
  if (assets.length === 0) throw forbidden('You have no access here that you can pass on.');

  const code = shortCode();
  const expires_at = new Date(now() + codeLifeMs).toISOString();
  const teamAddress = held[0]?.standing === 'team' ? giver.email : undefined;
  await database.query(
    `with old_tries as (delete from label_vault.wrong_codes where label_id = $1 and minute < $3::text::bigint)
     delete from label_vault.bump_codes where label_id = $1 and expires_at <= $2::text::timestamptz`,
    [labelId, new Date(now()).toISOString(), minuteOf(now())],
  );
  const stored = await database.query(
    `insert into label_vault.bump_codes (label_id, made_by, sha256, manifest, assets, expires_at, made_as)
     select $1, $2, $3, $4, $5::text::jsonb, $6::text::timestamptz, $7
     where (select count(*) from label_vault.bump_codes where label_id = $1 and made_by = $2) < ${maxOpenCodes} returning 1`,
    [
      labelId,
      giver.user,
      hashOfSecret(code),
      manifest,
      JSON.stringify(assets),
      expires_at,
      teamAddress ?? null,
    ],
  );
  if (stored.length === 0) {
    throw new ApiError(429, 'too_many', 'You have too many unused codes. Wait five minutes.', {
      'retry-after': '300',
    });
  }
  return { code, expires_at, assets };
}

/** Deletes the code, and gives what its maker may still pass on with it. A refusal must roll the transaction back. */
async function takeCode(
  queries: Queries,
  labelId: string,
  hash: string,
  now: number,
): Promise<{ code: StoredCode; offered: CountedAsset[] }> {
  const [code] = await select<StoredCode>(
    queries,
    'delete from label_vault.bump_codes where label_id = $1 and sha256 = $2 and expires_at > $3::text::timestamptz returning *',
    [labelId, hash, new Date(now).toISOString()],
  );
  if (!code) throw notFound();
  const { manifest, made_by: user, made_as: email, held_at } = code;
  // One at a time for a manifest, so that each counts the holders that the last one made.
  await queries.query('select pg_advisory_xact_lock(hashtext($1), hashtext($2))', [labelId, manifest]);
  const assets = await countedAssets(queries, {
    labelId,
    manifest,
    giver: { user, email: email ?? undefined },
    now,
  });
  return { code, offered: passable(assets, held_at ? Date.parse(held_at) : now, code.assets) };
}

function refuseIfEmpty(offered: CountedAsset[]): void {
  if (offered.length === 0) {
    throw forbidden('This access can no longer be passed on: a limit has been reached.');
  }
}

/** Swaps a code for one that only the caller knows, and that keeps its place while they sign in. */
export function holdCode(
  { database, now }: Services,
  labelId: string,
  hash: string,
): Promise<Omit<BumpCode, 'assets'>> {
  return database.transaction(async (queries) => {
    const { code: old, offered } = await takeCode(queries, labelId, hash, now());
    if (old.held_at) throw conflict('This place is held already. Sign in to take it.');
    refuseIfEmpty(offered);
    const code = randomHex(16);
    const [heldAt, expires_at] = [new Date(now()).toISOString(), new Date(now() + holdMs).toISOString()];
    const most = offered[0]?.standing === 'team' ? maxOpenCodes : maxHeldForAHolder;
    const stored = await queries.query(
      `insert into label_vault.bump_codes (label_id, made_by, made_as, sha256, manifest, assets, held_at, expires_at)
       select $1, $2, $3, $4, $5, $6::text::jsonb, $7::text::timestamptz, $8::text::timestamptz
       where (select count(*) from label_vault.bump_codes
         where label_id = $1 and made_by = $2 and held_at is not null and expires_at > $7::text::timestamptz) < ${most} returning 1`,
      [
        labelId,
        old.made_by,
        old.made_as,
        hashOfSecret(code),
        old.manifest,
        JSON.stringify(idsOf(offered)),
        heldAt,
        expires_at,
      ],
    );
    if (stored.length === 0) {
      const message =
        'Too many people are still signing in with bumps from this person. Sign in now to use the code.';
      throw new ApiError(429, 'too_many', message, { 'retry-after': '60' });
    }
    return { code, expires_at };
  });
}

/** A refusal rolls the transaction back, so the code is spent only when someone gains access by it. */
export function redeemCode(
  { database, now }: Services,
  labelId: string,
  hash: string,
  taker: SignedIn,
): Promise<{ manifest?: string; assets: string[] }> {
  return database.transaction(async (queries) => {
    const { code, offered } = await takeCode(queries, labelId, hash, now());
    const { manifest, made_by: giver } = code;
    if (giver === taker.user) throw conflict('This is your own code. Show it to someone else.');
    if (await isOnTeam(queries, labelId, taker)) {
      throw conflict(
        "You are on the label's team, so you need no bump. The code can still go to someone else.",
      );
    }
    refuseIfEmpty(offered);

    const gained = await select<{ asset: string }>(
      queries,
      `insert into label_vault.holders (label_id, manifest, asset, user_id, bumped_by)
       select $1, $2, unnest(string_to_array($3, ',')), $4, $5 on conflict do nothing returning asset`,
      [labelId, manifest, idsOf(offered).join(), taker.user, giver],
    );
    if (gained.length === 0) throw conflict('You hold this already. The code can still go to someone else.');
    const visible = offered.filter(
      ({ record }) => accessTo({ record, standing: 'holder' }, now()).sees === 'all',
    );
    return {
      manifest: visible.length > 0 ? manifest : undefined,
      assets: idsOf(visible).filter((id) => gained.some(({ asset }) => asset === id)),
    };
  });
}
