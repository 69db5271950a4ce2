// What an asset's record says of its kind, and of who gets its master.
import { isAudio, kindsIn, mediumOf, type Kind } from '@label-vault/manifest/schema';
import type { AssetRecord } from './records.ts';

type Entry = Pick<AssetRecord, 'id' | 'title' | 'format' | 'kind' | 'stored'>;

/** A record leaves out a kind that its format implies. An image's is always stated, since it depends on the others. */
export function kindToSend({ kind, ...entry }: Entry): Kind | undefined {
  return mediumOf(entry.format) !== 'image' && kindsIn([entry])(entry) === kind ? undefined : kind;
}

/** The kind of each of one manifest's records, which are in playing order. Version 1.0.0 states none. */
export const kindsOfRecords: (records: Entry[]) => (record: Entry) => Kind = kindsIn;

/** Whether those who may play it, and may not save it, get the listening copy alone. */
export const keepsMaster = (record: Pick<AssetRecord, 'playback' | 'kind' | 'format' | 'stored'>): boolean =>
  record.playback === 'copy' && isAudio(record);

/** Whether `playback` keeps its master from any fan. Under any other `download`, whoever may play it may save it. */
export const withholdsMaster = (
  record: Parameters<typeof keepsMaster>[0] & Pick<AssetRecord, 'visibility' | 'download'>,
): boolean => keepsMaster(record) && record.visibility !== 'label_only' && record.download === 'stream_only';

/** Whether it is heard or watched, as a cover and a booklet are not. */
export const isPlayable = (record: Entry): boolean =>
  isAudio(record) || kindsIn([record])(record) === 'video';
