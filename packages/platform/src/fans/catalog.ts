// A page of what one caller may see. Nothing in it, the paging included, depends on what they may not.
import type { ManifestRecord, Stored, Visibility } from '@label-vault/protocol/wire';
import { select, type Queries } from '../db/database.ts';
import { notFound } from '../errors.ts';
import { mediaTypeOf } from '../proxy/media-type.ts';
import { recordOf } from '../sync/tables.ts';
import { accessTo, type Access } from './access.ts';
import { liveAssetColumns, isTeam, liveAssets, type AuditStatus, type LiveAsset } from './live-assets.ts';

export interface CatalogQuery {
  labelId: string;
  user: string | null;
  /** The id of the last manifest of the page before. */
  after: string;
  limit: number;
  now: number;
}

export interface CatalogPage {
  label: { id: string; name: string };
  manifests: { id: string; assets: object[] }[];
  more: boolean;
}

/** A page ends with the manifest that takes it past this many assets. */
const assetsPerPage = 1000;

function fileView(stored: Stored, format: string | undefined, audit: AuditStatus): object {
  const { sha256, size, duration } = stored;
  return { format, media_type: mediaTypeOf(stored, format), sha256, size, duration, ...audit };
}

function assetView({ record, checks, standing }: LiveAsset, access: Access): object {
  const { manifest: _manifest, bump: _bump, stored, preview, format, ...details } = record;
  const can = { stream: access.streams, save: access.saves, preview: access.playsPreview };
  const clip = preview && fileView(preview.stored, preview.format, checks.preview);
  if (access.sees === 'teaser') {
    return { id: record.id, title: record.title, artist: record.artist, teaser: true, can, preview: clip };
  }
  const master = stored && fileView(stored, format, checks.master);
  return { ...details, teaser: false, standing, can, ...master, preview: clip };
}

function manifestView(
  { order, ...header }: ManifestRecord,
  held: LiveAsset[],
  now: number,
): CatalogPage['manifests'] {
  const places = new Map(order.map((id, index) => [id, index]));
  const visible = held
    .map((asset) => ({ asset, access: accessTo(asset.record, asset.standing, now) }))
    .filter(({ access }) => access.sees !== 'nothing')
    .sort((a, b) => (places.get(a.asset.record.id) ?? 0) - (places.get(b.asset.record.id) ?? 0));
  if (visible.length === 0) return [];
  const { id, title, artist } = header;
  const shown = visible.some(({ access }) => access.sees === 'all') ? header : { id, title, artist };
  return [{ ...shown, assets: visible.map(({ asset, access }) => assetView(asset, access)) }];
}

/** Asks the access rule which visibilities this caller could see, so that a large private catalogue costs a stranger little. */
function visibilitiesToFetch(team: boolean): Visibility[] {
  const all: Visibility[] = ['public', 'bumped_only', 'label_only'];
  return all.filter(
    (visibility) =>
      accessTo({ visibility, download: 'allowed' }, team ? 'team' : 'holder', 0).sees !== 'nothing',
  );
}

export async function readCatalogPage(
  queries: Queries,
  { labelId, user, after, limit, now }: CatalogQuery,
): Promise<CatalogPage> {
  const [found] = await select<CatalogPage['label'] & { team: boolean }>(
    queries,
    `select id, name, ${isTeam} as team from label_vault.labels where id = $1`,
    [labelId, user],
  );
  if (!found) throw notFound();
  const { team, ...label } = found;
  const page: CatalogPage = { label, manifests: [], more: false };
  const candidates = `${liveAssets} and a.manifest = listed.id and a.visibility = any (string_to_array($4, ','))`;
  let assets = 0;

  for (let cursor: string | undefined = after; cursor !== undefined;) {
    const rows: { record: ManifestRecord; held: LiveAsset[] }[] = await select(
      queries,
      `select ${recordOf('manifests', 'listed')} as record, (select json_agg(one) from (select ${liveAssetColumns} from ${candidates}) one) as held
       from label_vault.manifests listed where listed.label_id = $1 and listed.id > $3 and exists (select from ${candidates})
       order by listed.id limit ${limit + 1}`,
      [labelId, user, cursor, visibilitiesToFetch(team).join()],
    );
    for (const manifest of rows.flatMap(({ record, held }) => manifestView(record, held, now))) {
      if (page.manifests.length === limit || assets >= assetsPerPage) return { ...page, more: true };
      page.manifests.push(manifest);
      assets += manifest.assets.length;
    }
    cursor = rows[limit]?.record.id;
  }
  return page;
}
