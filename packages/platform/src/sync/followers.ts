// Moves holders, links and plays with their recording when a sync changes its id.
import { randomUUID } from 'node:crypto';
import { select, type Queries } from '../db/database.ts';
import { movesOf, type Entry, type HeldEntry } from './recordings.ts';
import { isWithdrawnNow, staged } from './staged.ts';

// In each statement $1 is the label, and $2 the sync or the moves.
const of = (table: string): string =>
  `label_vault.${table} f where (f.label_id, f.manifest, f.asset) = (a.label_id, a.manifest, a.id)`;
const isFollowed = `(exists (select from ${of('holder_counts')} and f.holders > 0)
  or exists (select from ${of('link_assets')}) or exists (select from ${of('plays')}))`;

/** The rows that the sync writes, but for those that are live and keep their master. */
const arrivals = `(select item #>> '{record,manifest}' as manifest, item #>> '{record,id}' as id, item #>> '{record,title}' as title,
    item #>> '{record,isrc}' as isrc, item #>> '{record,stored,sha256}' as sha256,
    item #> '{record,earlier_masters}' as earlier_masters from ${staged('assets')}
  where not exists (select from label_vault.assets a
    where a.label_id = $1 and a.manifest = item #>> '{record,manifest}' and a.id = item #>> '{record,id}'
      and a.withdrawn_at is null and a.stored -> 'sha256' = item #> '{record,stored,sha256}')) arrivals`;

const heldRows = `select a.manifest, a.id, a.title, a.isrc, a.stored ->> 'sha256' as sha256, a.withdrawn_at is null as live, ${isFollowed} as followed
  from label_vault.assets a where a.label_id = $1 and (
    (a.manifest, a.id) in (select manifest, id from ${arrivals}) or a.withdrawn_at is not null or ${isWithdrawnNow})`;

const moves = `jsonb_to_recordset($2::text::jsonb) move (manifest text, id text, parked text, new_manifest text, new_id text)`;

/** A recording that loses its id is kept as a withdrawn row, so that its holders get it back if it returns. */
const keepParked = `insert into label_vault.assets (label_id, manifest, id, title, isrc, rights_holder, contributors, visibility, download, stored, withdrawn_at)
  select label_id, a.manifest, move.parked, title, isrc, rights_holder, contributors, 'label_only', 'disabled', stored, now()
  from label_vault.assets a, ${moves} where a.label_id = $1 and (a.manifest, a.id) = (move.manifest, move.id) and move.new_id is null`;

/** In two steps, since two recordings may swap ids. */
const moveRows = (table: string, condition = 'true'): string[] => [
  `update label_vault.${table} f set asset = move.parked from ${moves} where f.label_id = $1 and (f.manifest, f.asset) = (move.manifest, move.id)`,
  `update label_vault.${table} f set manifest = move.new_manifest, asset = move.new_id from ${moves}
   where f.label_id = $1 and (f.manifest, f.asset) = (move.manifest, move.parked) and move.new_id is not null and ${condition}`,
];

const movingStatements = [
  // A code names assets by id.
  `delete from label_vault.bump_codes where label_id = $1 and manifest in (select manifest from ${moves})`,
  keepParked,
  ...moveRows('holders'),
  ...moveRows('plays'),
  ...moveRows('link_assets', 'move.new_manifest = move.manifest'),
];

/** Before the sync changes any asset. */
export async function followRecordings(queries: Queries, [labelId = '', sync = '']: string[]): Promise<void> {
  const held = await select<HeldEntry>(queries, heldRows, [labelId, sync]);
  if (!held.some(({ followed }) => followed)) return;
  const sent = await select<Entry>(queries, `select * from ${arrivals}`, [labelId, sync]);
  const planned = movesOf(held, sent).map(({ from, to }) => ({
    manifest: from.manifest,
    id: from.id,
    parked: `former-${randomUUID()}`,
    new_manifest: to?.manifest,
    new_id: to?.id,
  }));
  if (planned.length === 0) return;
  for (const statement of movingStatements) {
    await queries.query(statement, [labelId, JSON.stringify(planned)]);
  }
}
