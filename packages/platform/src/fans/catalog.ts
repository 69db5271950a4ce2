// A page of what one caller may see. Nothing in it, the paging included, depends on what they may not.
import type { ManifestRecord, Visibility } from '@label-vault/protocol/wire';
import { select, type Queries } from '../db/database.ts';
import { notFound } from '../errors.ts';
import { recordOf } from '../sync/tables.ts';
import { accessTo } from './access.ts';
import { liveAssetColumns, isTeam, liveAssets, type LiveAsset } from './live-assets.ts';
import { manifestView, type ManifestView } from './views.ts';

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
  manifests: ManifestView[];
  more: boolean;
}

/** A page ends with the manifest that takes it past this many assets. */
const assetsPerPage = 1000;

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
    for (const manifest of rows.flatMap(
      ({ record, held }) => manifestView(record, held, { now, waveforms: false }) ?? [],
    )) {
      if (page.manifests.length === limit || assets >= assetsPerPage) return { ...page, more: true };
      page.manifests.push(manifest);
      assets += manifest.assets.length;
    }
    cursor = rows[limit]?.record.id;
  }
  return page;
}

/** One release, with its label. */
export async function readRelease(
  queries: Queries,
  { labelId, user, manifest, now }: Pick<CatalogQuery, 'labelId' | 'user' | 'now'> & { manifest: string },
): Promise<object> {
  const [found] = await select<{
    label: CatalogPage['label'];
    record: ManifestRecord;
    held: LiveAsset[] | null;
  }>(
    queries,
    `select json_build_object('id', l.id, 'name', l.name) as label, ${recordOf('manifests', 'listed')} as record,
       (select json_agg(one) from (select ${liveAssetColumns} from ${liveAssets} and a.manifest = $3) one) as held
     from label_vault.manifests listed join label_vault.labels l on l.id = listed.label_id where l.id = $1 and listed.id = $3`,
    [labelId, user, manifest],
  );
  const view = found && manifestView(found.record, found.held ?? [], { now, waveforms: true });
  if (!view) throw notFound();
  return { label: found.label, ...view };
}
