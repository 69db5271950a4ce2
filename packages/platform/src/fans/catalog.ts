// What one caller may see, in one query. Nothing in a page, the paging included, depends on what they may not.
import type { ManifestRecord } from '@label-vault/protocol/wire';
import type { Caller } from '../auth/fan-auth.ts';
import { select, type Queries } from '../db/database.ts';
import { notFound } from '../errors.ts';
import { recordOf } from '../sync/tables.ts';
import {
  callerJson,
  callerLink,
  callerUser,
  isTeam,
  liveAssetColumns,
  liveAssets,
  type LiveAsset,
} from './live-assets.ts';
import { manifestView, type ManifestView } from './views.ts';

interface Viewing {
  labelId: string;
  caller: Caller;
  now: number;
}

export interface CatalogQuery extends Viewing {
  /** The id of the last manifest of the page before. */
  after: string;
  limit: number;
}

export interface CatalogPage {
  label: { id: string; name: string };
  manifests: ManifestView[];
  more: boolean;
}

interface Found {
  label: CatalogPage['label'];
  releases: { record: ManifestRecord; held: LiveAsset[] | null }[] | null;
  more: boolean;
}

/** A page ends with the manifest that takes it past this many assets. */
const assetsPerPage = 1000;

// In these fragments $3 is the time, and $4 a manifest's id. They spare the access rule what it would refuse.
const hasOpened = 'a.opens_at <= $3::text::timestamptz';
/** As in the index of what strangers see. */
const forStrangers = `(a.visibility = 'public' or (a.visibility = 'bumped_only' and a.preview is not null)) and ${hasOpened}`;
const forHolders = `a.visibility <> 'label_only' and ${hasOpened}`;
/** Not a join, from which PostgreSQL would try each of the label's manifests in turn. */
const inLiveManifest = `(select withdrawn_at is null from label_vault.manifests m where m.label_id = $1 and m.id = a.manifest)`;

/** The first manifests after $4 in which the caller sees something. Each way to see one has an index of its own. */
function visibleIds({ user, link }: Caller, count: number): string {
  const assetsWhere = (condition: string): string =>
    `select distinct a.manifest as id from label_vault.assets a
     where a.label_id = $1 and a.withdrawn_at is null and a.manifest > $4 and ${condition} and ${inLiveManifest} order by 1 limit ${count}`;
  const named = (table: string, whose: string, condition: string): string =>
    `select distinct mine.manifest as id from label_vault.${table} mine where mine.label_id = $1 and ${whose} and mine.manifest > $4
       and exists (select from ${liveAssets} and a.manifest = mine.manifest and a.id = mine.asset and ${condition}) order by 1 limit ${count}`;
  const ways = [assetsWhere(forStrangers)];
  if (user !== undefined) {
    ways.push(assetsWhere(isTeam), named('holders', `mine.user_id = ${callerUser}`, forHolders));
  }
  if (link) ways.push(named('link_assets', `mine.link_id = ${callerLink}`, 'true'));
  return ways.map((way) => `(${way})`).join(' union ');
}

/** The first `limit` of the manifests that `ids` selects, each with the assets that the caller might see. */
async function readReleases(
  queries: Queries,
  { labelId, caller, now }: Viewing,
  ids: string,
  id: string,
  limit: number,
): Promise<Found> {
  const mightSee =
    caller.user === undefined && !caller.link
      ? forStrangers
      : `(${forHolders} or ${isTeam} or ${callerLink} is not null)`;
  const [found] = await select<Found>(
    queries,
    `with ids as (${ids})
     select json_build_object('id', id, 'name', name) as label, (select count(*) > ${limit} from ids) as more, (
       select json_agg(release) from (
         select ${recordOf('manifests', 'listed')} as record,
           (select json_agg(one) from (select ${liveAssetColumns} from ${liveAssets} and a.manifest = listed.id and ${mightSee}) one) as held
         from (select id from ids order by id limit ${limit}) page join label_vault.manifests listed on listed.label_id = $1 and listed.id = page.id
         order by listed.id) release) as releases
     from label_vault.labels where id = $1`,
    [labelId, callerJson(caller), new Date(now).toISOString(), id],
  );
  if (!found) throw notFound();
  return found;
}

export async function readCatalogPage(queries: Queries, query: CatalogQuery): Promise<CatalogPage> {
  const { caller, after, limit, now } = query;
  const { label, releases, more } = await readReleases(
    queries,
    query,
    visibleIds(caller, limit + 1),
    after,
    limit,
  );
  const manifests: ManifestView[] = [];
  let assets = 0;
  for (const { record, held } of releases ?? []) {
    if (assets >= assetsPerPage) return { label, manifests, more: true };
    const view = manifestView(record, held ?? [], { now, waveforms: false });
    if (view) manifests.push(view);
    assets += view?.assets.length ?? 0;
  }
  return { label, manifests, more };
}

/** One release, with its label. */
export async function readRelease(queries: Queries, query: Viewing & { manifest: string }): Promise<object> {
  const { label, releases } = await readReleases(
    queries,
    query,
    'select $4::text collate "C" as id',
    query.manifest,
    1,
  );
  const [found] = releases ?? [];
  const view = found && manifestView(found.record, found.held ?? [], { now: query.now, waveforms: true });
  if (!view) throw notFound();
  return { label, ...view };
}
