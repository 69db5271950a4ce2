// What is made from a file so that fans can play it at once, with every byte checked.
import type { Stored } from '@label-vault/manifest/schema';

/** A file is checked in chunks of this many bytes. The last may be shorter. */
export const chunkSize = 65_536;

/** A list of up to this many chunks is kept in its record, which saves a write to GitHub for each preview. */
export const mostChunksInline = 16;

/** The SHA-256 of each chunk of a file, 32 bytes each and in order. `root` is the SHA-256 of that list. */
export type ChunkList = { root: string } & ({ stored: Stored } | { base64: string });

export interface Loudness {
  /** EBU R128 integrated loudness. */
  lufs: number;
  /** In dBTP. */
  true_peak: number;
}

export interface Prepared {
  /** What fans get in place of the file: the MP3 listening copy of audio, or the small JPEG of a cover. */
  copy?: Stored;
  /** Of `copy` or, where there is none, of the file itself. A cover has no list. */
  chunks?: ChunkList;
  /** In base64: one byte for each equal part of the playing time, 255 for the loudest. */
  waveform?: string;
  loudness?: Loudness;
}

/** A preview that was cut from a master. */
export interface Cut {
  /** Seconds into the master. */
  start: number;
  stored: Stored;
  chunks: ChunkList;
}

/** By the SHA-256 of the file that it was made from. */
export type PreparedByHash = ReadonlyMap<string, Prepared & { cuts?: Cut[] }>;

/** Those files of a record that are on a release. */
export function filesOfPrepared({ copy, chunks, cuts = [] }: Prepared & { cuts?: Cut[] }): Stored[] {
  const lists = [chunks, ...cuts.map((cut) => cut.chunks)];
  return [
    ...(copy ? [copy] : []),
    ...cuts.map(({ stored }) => stored),
    ...lists.flatMap((list) => (list && 'stored' in list ? [list.stored] : [])),
  ];
}
