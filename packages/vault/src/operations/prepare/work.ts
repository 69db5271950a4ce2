// What each file still needs: its record, less what is gone, bad or superseded, against what its entries ask for.
import type { Stored } from '@label-vault/manifest';
import { filesOfPrepared, type ChunkList } from '@label-vault/protocol';
import type { Adapters } from '../../adapters/connect.ts';
import { Inventory } from '../../stored-files/inventory.ts';
import { badCopies } from '../../stored-files/prepared/bad-copies.ts';
import type { PreparedRecord } from '../../stored-files/prepared/records.ts';
import { metadataVerdict } from '../../stored-files/soundness.ts';
import type { Source } from './sources.ts';

export interface Work {
  source: Source;
  /** The parts of its record that stay. */
  kept: PreparedRecord;
  /** The record's files, by their own hash, as they are: remade bytes reuse a sound one and must replace a bad one. */
  earlier: Map<string, { stored: Stored; isBad: boolean }>;
  /** Whether audio needs its listening copy, or a cover its small one. */
  copy: boolean;
  /** The previews to cut. */
  starts: number[];
  needsFfmpeg: boolean;
  /** Whether it has no list of chunks, which can be made without ffmpeg. */
  needsList: boolean;
}

/** The GitHub ids of the records' files that are gone, on a draft, or known from an audit to be bad. */
export async function unusableFiles(adapters: Adapters, records: PreparedRecord[]): Promise<Set<number>> {
  const unusable = await badCopies(adapters, new Map(records.map((record) => [record.sha256, record])));
  const files = records.flatMap(filesOfPrepared);
  const inventory = new Inventory(adapters.releases, files);
  for (const stored of files) {
    const { outcome } = metadataVerdict(stored, await inventory.locate(stored));
    if (outcome !== 'present') unusable.add(stored.github_asset_id);
  }
  return unusable;
}

function keptParts(record: PreparedRecord, { keptStarts }: Source, unusable: Set<number>): PreparedRecord {
  const areSound = (file: Stored | undefined, chunks: ChunkList | undefined): boolean =>
    !filesOfPrepared({ copy: file, chunks }).some(({ github_asset_id }) => unusable.has(github_asset_id));
  const cuts = record.cuts?.filter(
    ({ start, stored, chunks }) => keptStarts.includes(start) && areSound(stored, chunks),
  );
  const uncut = record.uncut?.filter(({ start }) => keptStarts.includes(start));
  return {
    ...record,
    // A list is of the copy, so neither is of use without the other.
    ...(!areSound(record.copy, record.chunks) && { copy: undefined, chunks: undefined }),
    cuts: cuts?.length ? cuts : undefined,
    uncut: uncut?.length ? uncut : undefined,
  };
}

export function workFor(
  source: Source,
  record: PreparedRecord | undefined,
  { unusable, retries }: { unusable: Set<number>; retries: boolean },
): Work {
  const { sha256, treatment, slots } = source;
  const kept = keptParts(record ?? { sha256 }, source, unusable);
  const earlier: Work['earlier'] = new Map(
    filesOfPrepared(record ?? {}).map((stored) => [
      stored.sha256,
      { stored, isBad: unusable.has(stored.github_asset_id) },
    ]),
  );
  const tried = [...(kept.cuts ?? []), ...(kept.uncut ?? [])].map(({ start }) => start);
  const starts = treatment === 'audio' ? source.starts.filter((start) => !tried.includes(start)) : [];
  const copy = treatment !== 'video' && !kept.copy;
  const lacksWaveform =
    treatment === 'audio' && !kept.waveform && slots.some(({ role }) => role === 'master');
  const isIncomplete = copy || starts.length > 0 || lacksWaveform || !kept.findings;
  return {
    source,
    kept,
    earlier,
    copy,
    starts,
    needsFfmpeg: isIncomplete && (retries || kept.undecodable === undefined),
    needsList: treatment !== 'cover' && !kept.chunks,
  };
}

export const isToDo = ({ needsFfmpeg, needsList }: Work): boolean => needsFfmpeg || needsList;
