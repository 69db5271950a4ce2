// What the platform holds for a label. The database does the hashing: an Edge Function has 2 s of CPU.
import type { PlatformState, SealedRecords } from '@label-vault/manifest/records';
import { select, type Queries } from '../db/database.ts';
import { notFound } from '../errors.ts';
import { recordOf, trustedDigestOf } from './tables.ts';

const liveAssets =
  'label_vault.assets a where a.label_id = m.label_id and a.manifest = m.id and a.withdrawn_at is null';
// A manifest that was withdrawn by hand, with its assets left in place, is shown so that it gets repaired.
const isHeld = `(m.withdrawn_at is null or exists (select from ${liveAssets}))`;

export async function readState(queries: Queries, labelId: string): Promise<PlatformState> {
  const [label] = await select<Omit<PlatformState, 'manifests'>>(
    queries,
    `select json_build_object('id', id, 'name', name) as label, branch, revision, commit from label_vault.labels where id = $1`,
    [labelId],
  );
  if (!label) throw notFound();
  const manifests = await select<PlatformState['manifests'][number]>(
    queries,
    `select m.id, own.assets,
       left(encode(sha256(convert_to(concat_ws(',', coalesce(${trustedDigestOf('manifests', 'm')}, 'edited'), own.digests), 'UTF8')), 'hex'), 32) as digest
     from label_vault.manifests m, lateral (
       select count(*) as assets, string_agg(a.id || ':' || coalesce(${trustedDigestOf('assets', 'a')}, 'edited'), ',' order by a.id) as digests
       from ${liveAssets}
     ) own
     where m.label_id = $1 and ${isHeld} order by m.id`,
    [labelId],
  );
  return { ...label, manifests };
}

export async function readRecords(queries: Queries, labelId: string, ids: string[]): Promise<SealedRecords> {
  const parameters = [labelId, ids.join()];
  return {
    manifests: await select(
      queries,
      `select ${recordOf('manifests', 'm')} as record, ${trustedDigestOf('manifests', 'm')} as digest from label_vault.manifests m
       where m.label_id = $1 and m.id = any (string_to_array($2, ',')) and ${isHeld} order by m.id`,
      parameters,
    ),
    assets: await select(
      queries,
      `select ${recordOf('assets', 'a')} as record, ${trustedDigestOf('assets', 'a')} as digest from label_vault.assets a
       where a.label_id = $1 and a.manifest = any (string_to_array($2, ',')) and a.withdrawn_at is null order by a.manifest, a.id`,
      parameters,
    ),
  };
}
