// The part of a sync that only narrows access. It is applied even when the rest cannot be.
import { groupBy, statedAccess, stillOnTeam, type AssetData } from '@label-vault/manifest';
import {
  copyFields,
  diffRecords,
  differs,
  digestOfRecord,
  fieldsIn,
  fieldsLackedBy,
  headerOf,
  keyOfRecord,
  narrowedAccess,
  recordsOf,
  withoutFields,
} from '@label-vault/protocol';
import type { AddedField, AssetRecord, Change, Sealed } from '@label-vault/protocol';
import { heldDown, holds } from '../../stored-files/take-down-records.ts';
import { latestOf } from '../../stored-files/take-down-times.ts';
import { fetchRows, sealed, unchangedManifests } from './difference.ts';
import { catalogToSync } from './held-down.ts';
import { endedLinks } from './links.ts';
import type { MeantWithdrawals } from './plan.ts';
import { send, type Round } from './round.ts';

export interface Restrictions {
  /** Whether anything was written to the platform. */
  applied: boolean;
  /** What was narrowed or, in a dry run, what would be. */
  restricted: Change[];
  /** Assets that fans can still reach, though their entries were removed or cannot be read. */
  waiting: string[];
  /** How many addresses leave the team. They are not named, since a repository that has become public is refused too. */
  left_team?: number;
  /** The assets whose private links end. */
  links_ended?: string[];
}

/** What git calls no commit. */
const noCommit = '0'.repeat(40);

function narrowed({ platform, state }: Round, held: AssetRecord, entry: AssetData): AssetRecord {
  const lacked = fieldsLackedBy(state.fields, platform.fields);
  const hasPreview = (entry.preview?.stored ?? entry.preview?.start) !== undefined;
  const stated: AssetRecord = {
    ...held,
    ...withoutFields('asset', entry, lacked),
    preview: hasPreview ? held.preview : undefined,
  };
  const restrictionsOf = (record: AssetRecord): AddedField[] =>
    fieldsIn('asset', record, platform.fields).filter((field) => field.widensIfDropped(record));
  const added = restrictionsOf(stated).filter((field) => !restrictionsOf(held).includes(field));
  return copyFields(narrowedAccess(held, stated), stated, added);
}

/** The platform's assets, but for the manifests that it is known to equal. An id that is used twice never is. */
async function heldAssets(round: Round, ids: string[]): Promise<Sealed<AssetRecord>[]> {
  const { platform, state, snapshot, prepared, takeDowns } = round;
  const unchanged = unchangedManifests(
    recordsOf(catalogToSync(snapshot).manifests, { prepared, takenDown: takeDowns.of }),
    state,
  );
  const uses = groupBy(ids, (id) => id);
  const others = state.manifests.filter(({ id }) => !unchanged.has(id) || uses.get(id)?.length !== 1);
  return (await fetchRows(platform, others)).assets;
}

export async function applyRestrictions(round: Round, isMeant: MeantWithdrawals): Promise<Restrictions> {
  const { state, snapshot, takeDowns } = round;
  const manifests = statedAccess(snapshot.source);
  const entries = groupBy(
    manifests.flatMap(({ id, unlisted, assets }) =>
      assets.map((entry) => ({ manifest: id, unlisted, entry })),
    ),
    ({ manifest, entry }) => keyOfRecord({ manifest, id: entry.id }),
  );
  const takenDown = heldDown(snapshot);

  const before: AssetRecord[] = [];
  const rewritten: AssetRecord[] = [];
  const withdrawn: AssetRecord[] = [];
  const waiting: string[] = [];
  const ids = manifests.map(({ id }) => id);
  for (const { record: held, digest } of await heldAssets(round, ids)) {
    const stated = entries.get(keyOfRecord(held)) ?? [];
    const isAbsent = !stated.some(({ unlisted, entry }) => !unlisted && entry.stored);
    const isClosed =
      takenDown.some((one) => holds(one, held.manifest, held.id)) ||
      (isAbsent && isMeant(held.manifest, held.id));
    const start: AssetRecord = { ...held, ...(isClosed && { visibility: 'label_only' }) };
    if (state.fields?.includes('asset.taken_down')) {
      start.taken_down = latestOf([held.taken_down, takeDowns.of(held.manifest, held.id)]);
    }
    const record = stated.reduce((sofar, { entry }) => narrowed(round, sofar, entry), start);

    if (differs(held, record)) {
      before.push(held);
      // Such a row was edited by hand, or has fields that this version lacks. Writing it back could revive or widen it.
      if (digest !== digestOfRecord(held)) {
        withdrawn.push(held);
        continue;
      }
      rewritten.push(record);
    }
    if (isAbsent && record.visibility !== 'label_only') waiting.push(keyOfRecord(held));
  }

  const withdrawals = withdrawn.map(({ manifest, id }) => ({ manifest, asset: id }));
  const team = stillOnTeam(snapshot.source, state.team ?? []);
  const leftTeam = (state.team?.length ?? 0) - team.length;
  const header = { ...headerOf(state), team: team.length > 0 ? team : undefined };
  const applied = await send(
    round,
    { manifests: [], assets: rewritten.map(sealed), withdrawals },
    // The platform keeps its last whole commit. Otherwise the next sync would report the rest as removed by hand.
    { ...header, commit: state.commit ?? noCommit, allow_mass_withdrawal: withdrawals.length > 0 },
  );
  const linksEnded = endedLinks(state.linked, before, rewritten);
  const { changes } = diffRecords({ manifests: [], assets: before }, { manifests: [], assets: rewritten });
  return {
    applied,
    restricted: changes,
    waiting,
    ...(leftTeam > 0 && { left_team: leftTeam }),
    ...(linksEnded.length > 0 && { links_ended: linksEnded }),
  };
}
