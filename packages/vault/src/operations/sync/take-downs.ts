// The part of a sync that only takes access away. It is applied even when the rest cannot be.
import {
  copyFields,
  diffRecords,
  differs,
  fieldsIn,
  keyOfRecord,
  narrowedAccess,
} from '@label-vault/protocol';
import type { AddedField, AssetRecord } from '@label-vault/protocol';
import { sealed, type Difference } from './difference.ts';

function narrowed(before: AssetRecord, after: AssetRecord, fields: AddedField[]): AssetRecord {
  const restrictionsOf = (record: AssetRecord): AddedField[] =>
    fieldsIn('asset', record, fields).filter((field) => field.widensIfDropped(record));
  const added = restrictionsOf(after).filter((field) => !restrictionsOf(before).includes(field));
  return copyFields(narrowedAccess(before, after), after, added);
}

export function takeDownsOf(
  { batch, heldAssets, edited, changes }: Difference,
  fields: AddedField[],
): Pick<Difference, 'batch' | 'changes'> {
  const editedKeys = new Set(edited);
  const assets = batch.assets.flatMap(({ record: wanted }): AssetRecord[] => {
    const held = heldAssets.get(keyOfRecord(wanted));
    const record = held && narrowed(held, wanted, fields);
    if (held && !differs(held, record)) return [];
    // A row that was edited by hand may be withdrawn or malformed, and writing it makes it live. So it is hidden.
    if (editedKeys.has(keyOfRecord(wanted))) return [{ ...(record ?? wanted), visibility: 'label_only' }];
    return record ? [record] : [];
  });
  const before = assets.flatMap((record) => heldAssets.get(keyOfRecord(record)) ?? []);
  const narrowings = diffRecords({ manifests: [], assets: before }, { manifests: [], assets }).changes;
  return {
    batch: { manifests: [], assets: assets.map(sealed), withdrawals: batch.withdrawals },
    changes: [...changes.filter(({ kind }) => kind === 'withdrawn'), ...narrowings],
  };
}
