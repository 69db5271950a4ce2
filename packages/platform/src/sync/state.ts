// What the platform holds for a label. The database does the hashing: an Edge Function has 2 s of CPU.
import type { PlatformState, SealedRecords } from '@label-vault/protocol/wire';
import { select, type Queries } from '../db/database.ts';
import { notFound } from '../errors.ts';
import { isHeld, recordOf, trustedDigestOf, type Table } from './tables.ts';

const heldAssets = `label_vault.assets a where a.label_id = m.label_id and a.manifest = m.id and ${isHeld('a')}`;
const isHeldManifest = `(${isHeld('m')} or exists (select from ${heldAssets}))`;

export async function readState(queries: Queries, labelId: string, now: number): Promise<PlatformState> {
  const [label] = await select<Omit<PlatformState, 'manifests'>>(
    queries,
    `select json_build_object('id', id, 'name', name) as label, branch, revision, commit,
       exists (select from label_vault.sync_batches where label_id = $1) as unfinished, team,
       (select coalesce(json_agg(distinct o.manifest || '/' || o.asset), '[]') from label_vault.link_assets o join label_vault.links k on k.id = o.link_id
        where o.label_id = $1 and k.revoked_at is null and k.expires_at > $2::text::timestamptz) as linked
     from label_vault.labels where id = $1`,
    [labelId, new Date(now).toISOString()],
  );
  if (!label) throw notFound();
  const manifests = await select<PlatformState['manifests'][number]>(
    queries,
    `select m.id, own.assets,
       left(encode(sha256(convert_to(concat_ws(',', coalesce(${trustedDigestOf('manifests', 'm')}, 'edited'), own.digests), 'UTF8')), 'hex'), 32) as digest
     from label_vault.manifests m, lateral (
       select count(*) as assets, string_agg(a.id || ':' || coalesce(${trustedDigestOf('assets', 'a')}, 'edited'), ',' order by a.id) as digests
       from ${heldAssets}
     ) own
     where m.label_id = $1 and ${isHeldManifest} order by m.id`,
    [labelId],
  );
  return { ...label, team: label.team ?? undefined, manifests };
}

export async function readRecords(queries: Queries, labelId: string, ids: string[]): Promise<SealedRecords> {
  const asked = `any (string_to_array($2, ','))`;
  const read = <Row>(table: Table, row: string, condition: string): Promise<Row[]> =>
    select(
      queries,
      `select ${recordOf(table, row)} as record, ${trustedDigestOf(table, row)} as digest
       from label_vault.${table} ${row} where ${row}.label_id = $1 and ${condition}`,
      [labelId, ids.join()],
    );
  return {
    manifests: await read('manifests', 'm', `m.id = ${asked} and ${isHeldManifest} order by m.id`),
    assets: await read('assets', 'a', `a.manifest = ${asked} and ${isHeld('a')} order by a.manifest, a.id`),
  };
}
