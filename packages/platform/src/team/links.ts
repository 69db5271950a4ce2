// Private links: a named way in to one release, for someone who has no account.
import { kindsOfRecords, lazyValidator, type AssetRecord } from '@label-vault/protocol/wire';
import { linkTokenPrefix } from '../auth/fan-auth.ts';
import { hashOfSecret, randomHex } from '../auth/secrets.ts';
import { select, type Queries } from '../db/database.ts';
import { isoTime } from '../db/sql.ts';
import { ApiError, conflict, invalid, notFound } from '../errors.ts';
import { liveAssets, type Release } from '../fans/live-assets.ts';
import type { Services } from '../services.ts';
import { recordOf } from '../sync/tables.ts';

const dayMs = 86_400_000;
const [defaultDays, mostDays] = [30, 366];
const mostLiveLinks = 1000;

export interface LinkRequest {
  name: string;
  expires_at?: string;
  download?: boolean;
  /** The ids that its maker saw listed, in case a sync has added more since. */
  assets?: string[];
}

export const linkRequest = lazyValidator<LinkRequest>({
  type: 'object',
  required: ['name'],
  additionalProperties: false,
  properties: {
    name: { type: 'string', maxLength: 200 },
    expires_at: { type: 'string', maxLength: 40 },
    download: { type: 'boolean' },
    assets: { type: 'array', items: { type: 'string' } },
  },
});

function expiryOf(typed: string | undefined, now: number): number {
  if (typed === undefined) return now + defaultDays * dayMs;
  const time = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/.test(typed) ? Date.parse(typed) : NaN;
  if (Number.isNaN(time)) throw invalid('expires_at is a time with its zone, such as 2030-01-31T18:00:00Z.');
  if (time <= now) throw invalid('That time has passed. Choose a later one.');
  if (time > now + mostDays * dayMs) throw invalid('A link lasts a year at most. Choose an earlier time.');
  return time;
}

async function assetsToOpen(
  queries: Queries,
  { labelId, manifest }: Release,
  seen: string[] | undefined,
): Promise<AssetRecord[]> {
  const rows = await select<{ record: AssetRecord }>(
    queries,
    `select ${recordOf('assets', 'a')} as record from ${liveAssets} and a.manifest = $2
     order by array_position(array(select jsonb_array_elements_text(m."order")), a.id::text collate "default")`,
    [labelId, manifest],
  );
  const records = rows.map(({ record }) => record);
  if (records.length === 0) throw notFound();
  const kindOf = kindsOfRecords(records);
  const opened = records.filter(
    (record) => kindOf(record) !== 'extra' && (seen?.includes(record.id) ?? true),
  );
  if (opened.length === 0) {
    throw conflict('A link opens tracks, videos and the cover, and there are none here.');
  }
  return opened;
}

/** The token is shown only now. */
export function makeLink(
  { database, now }: Services,
  release: Release,
  maker: string,
  request: LinkRequest,
): Promise<{ id: string; token: string }> {
  const { labelId, manifest } = release;
  const name = request.name.trim();
  if (!/^[^\p{Cc}\p{Cs}]+$/u.test(name)) {
    throw invalid('Give the link a name on one line, such as whom it is for.');
  }
  const [createdAt, expiresAt] = [now(), expiryOf(request.expires_at, now())].map((time) =>
    new Date(time).toISOString(),
  );
  const [id, token] = [randomHex(8), `${linkTokenPrefix}${randomHex(20)}`];

  return database.transaction(async (queries) => {
    // A sync holds this row, so a link is made wholly before a take-down or wholly after it.
    await queries.query('select from label_vault.labels where id = $1 for share', [labelId]);
    const assets = await assetsToOpen(queries, release, request.assets);
    const made = await queries.query(
      `insert into label_vault.links (label_id, manifest, id, sha256, name, download, made_by, created_at, expires_at)
       select $1, $2, $3, $4, $5, $6::text::boolean, $7, $8::text::timestamptz, $9::text::timestamptz
       where (select count(*) from label_vault.links where label_id = $1 and manifest = $2
         and revoked_at is null and expires_at > $8::text::timestamptz) < ${mostLiveLinks} returning 1`,
      [
        labelId,
        manifest,
        id,
        hashOfSecret(token),
        name,
        String(request.download ?? false),
        maker,
        createdAt ?? '',
        expiresAt ?? '',
      ],
    );
    if (made.length === 0) {
      throw new ApiError(429, 'too_many', `A release may have ${mostLiveLinks} links. Revoke some first.`);
    }
    await queries.query(
      `insert into label_vault.link_assets select $3, label_id, manifest, id, stored ->> 'sha256', taken_down, visibility <> 'label_only'
       from label_vault.assets where label_id = $1 and manifest = $2 and id = any (string_to_array($4, ','))`,
      [labelId, manifest, id, assets.map((asset) => asset.id).join()],
    );
    return { id, token };
  });
}

/** Newest first. `replaced` names the assets whose master is no longer the one that the link's maker saw. */
export function listLinks(
  { database, now }: Services,
  { labelId, manifest }: Release,
  id: string | null = null,
): Promise<object[]> {
  return select(
    database,
    `select k.id, k.name, k.download, ${isoTime('k.created_at')} as created_at, ${isoTime('k.expires_at')} as expires_at,
       case when k.revoked_at is not null then 'revoked' when opened.assets is null then 'taken_down'
         when k.expires_at <= $3::text::timestamptz then 'expired' else 'live' end as state,
       coalesce(opened.assets, '[]') as assets, coalesce(opened.replaced, '[]') as replaced,
       (select coalesce(sum(plays), 0) from label_vault.plays p where p.label_id = $1 and p.manifest = $2 and p.link_id = k.id) as plays
     from label_vault.links k, lateral (
       select json_agg(o.asset order by o.asset) as assets,
         json_agg(o.asset order by o.asset) filter (where a.stored ->> 'sha256' <> o.sha256) as replaced
       from label_vault.link_assets o join label_vault.assets a on (a.label_id, a.manifest, a.id) = (o.label_id, o.manifest, o.asset)
       where o.link_id = k.id
     ) opened
     where k.label_id = $1 and k.manifest = $2 and k.id = coalesce($4, k.id) order by k.created_at desc, k.id limit ${2 * mostLiveLinks}`,
    [labelId, manifest, new Date(now()).toISOString(), id],
  );
}

/** Revoking it again does no harm. */
export async function revokeLink({ database }: Services, labelId: string, id: string): Promise<void> {
  const found = await database.query(
    'update label_vault.links set revoked_at = coalesce(revoked_at, now()) where label_id = $1 and id = $2 returning 1',
    [labelId, id],
  );
  if (found.length === 0) throw notFound();
}
