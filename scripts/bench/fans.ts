// Fans' tokens, and labels written straight into the platform's tables.
import type { Stored } from '@label-vault/manifest';
import type { Database } from '@label-vault/platform';
import { SignJWT } from 'jose';

export const fanSecret = 'a secret that only the benchmark knows';

export function tokenOf(user: string): Promise<string> {
  return new SignJWT({ sub: user, aud: 'authenticated' })
    .setProtectedHeader({ alg: 'HS256' })
    .setExpirationTime('1h')
    .sign(Buffer.from(fanSecret));
}

export async function headersOf(user: string | undefined): Promise<Record<string, string>> {
  return user === undefined ? {} : { authorization: `Bearer ${await tokenOf(user)}` };
}

export interface Albums {
  /** Ids are this, a hyphen and a number from 1. */
  prefix: string;
  count: number;
  stored: Stored;
  rules: { visibility: string; available_from?: string; bump?: object };
}

/** Each has the tracks `track-1` to `track-10`. */
export async function addAlbums(
  database: Database,
  labelId: string,
  { prefix, count, stored, rules }: Albums,
): Promise<void> {
  const albums = `(select $2 || '-' || n as id from generate_series(1, $3::text::integer) n) album`;
  const keys = [labelId, prefix, String(count)];
  await database.query(
    `insert into label_vault.manifests (label_id, id, type, title, "order") select $1, id, 'album', id, '[]' from ${albums}`,
    keys,
  );
  await database.query(
    `insert into label_vault.assets (label_id, manifest, id, title, rights_holder, contributors, download, stored, visibility, available_from, bump)
     select $1, album.id, 'track-' || n, 'Track ' || n, 'Label', '[{"name": "The Night Owls", "role": "performer"}]', 'stream_only',
       $4::text::jsonb, rules.visibility, rules.available_from, rules.bump
     from ${albums}, generate_series(1, 10) n, jsonb_populate_record(null::label_vault.assets, $5::text::jsonb) rules`,
    [...keys, JSON.stringify(stored), JSON.stringify(rules)],
  );
}

/** They are named `holder 1` and so on, and were bumped by `team`. */
export async function addHolders(
  database: Database,
  labelId: string,
  manifest: string,
  count: number,
): Promise<void> {
  await database.query(
    `insert into label_vault.holders (label_id, manifest, asset, user_id, bumped_by)
     select label_id, manifest, id, 'holder ' || n, 'team' from label_vault.assets, generate_series(1, $3::text::integer) n
     where label_id = $1 and manifest = $2`,
    [labelId, manifest, String(count)],
  );
}
