// A take-down shows in a sync by its time, by an edit that closes what was open, or by a withdrawal. Each ends the
// private links to that asset, and publishing again brings none back.
import type { Queries } from '../db/database.ts';

// In each statement $1 is the label, and `f` a row of link_assets.
const assetOfLink = `label_vault.assets a where (a.label_id, a.manifest, a.id) = (f.label_id, f.manifest, f.asset) and a.withdrawn_at is null`;
const hasNoLaterTakeDown = `coalesce(a.taken_down, '') <= coalesce(f.taken_down, '') collate "C"`;
const wasClosed = `f.was_open and a.visibility = 'label_only'`;

/** An edit that leaves fans nothing of a release takes all of it down, also what was label_only before. */
const endWithClosedRelease = `delete from label_vault.link_assets where label_id = $1 and link_id in (
  select link_id from label_vault.link_assets f
  where f.label_id = $1 and exists (select from ${assetOfLink} and ${wasClosed} and ${hasNoLaterTakeDown})
    and not exists (select from label_vault.assets other
      where other.label_id = $1 and other.manifest = f.manifest and other.withdrawn_at is null and other.visibility <> 'label_only'))`;

const endWithAsset = `delete from label_vault.link_assets f
  where f.label_id = $1 and not exists (select from ${assetOfLink} and ${hasNoLaterTakeDown} and not (${wasClosed}))`;

const noteOpened = `update label_vault.link_assets f set was_open = true
  where f.label_id = $1 and not was_open and exists (select from ${assetOfLink} and a.visibility <> 'label_only')`;

/** Call it once the sync has changed the assets. */
export async function endTakenDownLinks(queries: Queries, labelId: string): Promise<void> {
  for (const statement of [endWithClosedRelease, endWithAsset, noteOpened]) {
    await queries.query(statement, [labelId]);
  }
}
