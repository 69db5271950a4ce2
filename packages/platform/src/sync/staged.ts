// The SQL for reading a sync's staged batches. In each fragment $1 is the label and $2 the sync.
import type { SyncBatch } from '@label-vault/protocol/wire';

export const ofThisSync = 'label_id = $1 and sync = $2::text::uuid';

export const staged = (list: keyof SyncBatch): string =>
  `(select jsonb_array_elements(body -> '${list}') as item from label_vault.sync_batches where ${ofThisSync}) staged`;

/** Whether the sync withdraws the asset `a`, by itself or with its manifest. */
export const isWithdrawnNow = `(
  (a.manifest, a.id) in (select item ->> 'manifest', item ->> 'asset' from ${staged('withdrawals')} where item -> 'asset' is not null)
  or a.manifest in (select item ->> 'manifest' from ${staged('withdrawals')} where item -> 'asset' is null))`;
