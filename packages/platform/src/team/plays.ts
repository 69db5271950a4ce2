// How often each track was played. Only totals are kept.
import type { Role } from '@label-vault/protocol/wire';
import { select } from '../db/database.ts';
import { liveAssets, type Release } from '../fans/live-assets.ts';
import type { BaseServices, Services } from '../services.ts';

export interface Play {
  label_id: string;
  manifest: string;
  asset: string;
  role: Role;
  /** Empty for a play without a link. */
  link_id: string;
}

// In one order, so that two servers cannot deadlock.
const addPlays = `insert into label_vault.plays as held
  select label_id, manifest, asset, role, link_id, sum(plays) from json_populate_recordset(null::label_vault.plays, $1::text::json)
  where label_id in (select id from label_vault.labels) group by 1, 2, 3, 4, 5 order by 1, 2, 3, 4, 5
  on conflict (label_id, manifest, asset, role, link_id) do update set plays = held.plays + excluded.plays`;

/** No listener waits for a count. Those that come during a write go into the next, so a crowd uses one connection. */
export class PlayCounter {
  private readonly waiting = new Map<string, Play & { plays: number }>();
  private written = Promise.resolve();
  private readonly services: BaseServices;

  constructor(services: BaseServices) {
    this.services = services;
  }

  count(play: Play): void {
    if (this.waiting.size === 0) {
      this.written = this.written.then(() => this.write());
      this.services.keepAlive(this.written);
    }
    const key = JSON.stringify(play);
    this.waiting.set(key, { ...play, plays: (this.waiting.get(key)?.plays ?? 0) + 1 });
  }

  /** Resolves once every play counted so far has been written, or has failed to be. */
  settled(): Promise<void> {
    return this.written;
  }

  private async write(): Promise<void> {
    const plays = JSON.stringify([...this.waiting.values()]);
    this.waiting.clear();
    try {
      await this.services.database.query(addPlays, [plays]);
    } catch (error) {
      this.services.log(`Some plays were not counted: ${String(error)}`);
    }
  }
}

/** Each asset of the release that has been played. `plays` includes those by link, and leaves out previews. */
export async function playsByTrack(
  { database, plays }: Services,
  { labelId, manifest }: Release,
): Promise<object[]> {
  await plays.settled();
  const total = (condition: string): string => `coalesce(sum(p.plays) filter (where ${condition}), 0)`;
  return select(
    database,
    `select live.id as asset, live.title, ${total("p.role = 'master'")} as plays, ${total("p.role = 'preview'")} as previews,
       coalesce(json_object_agg(p.link_id, p.plays) filter (where p.link_id <> '' and p.role = 'master'), '{}') as links
     from (select a.id, a.title from ${liveAssets} and a.manifest = $2) live
       join label_vault.plays p on p.label_id = $1 and p.manifest = $2 and p.asset = live.id
     group by live.id, live.title order by live.id`,
    [labelId, manifest],
  );
}
