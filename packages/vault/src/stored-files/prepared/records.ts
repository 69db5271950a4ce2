// What was made from each file for fans. A record is keyed by that file's SHA-256, so a renamed or moved track keeps
// it and a replaced one never plays a stale copy. Each is a file of its own, so two pull requests seldom conflict.
import { groupBy } from '@label-vault/manifest';
import type { Finding } from '@label-vault/media';
import { isPrepared, type Cut, type Prepared } from '@label-vault/protocol';
import type { Git } from '../../adapters/git/git.ts';
import { eachBlob, listTree } from '../../adapters/git/snapshot.ts';

const format = 1;

export interface PreparedRecord extends Prepared {
  /** Of the master, or uploaded preview, that all this was made from. */
  sha256: string;
  cuts?: Cut[];
  /** What a full decode found. Absent until ffmpeg has decoded the file. */
  findings?: Finding[];
  /** Why ffmpeg could not decode it. It is not tried again unless its manifest is named. */
  undecodable?: string;
  /** Previews that were asked for and could not be cut, each with the reason. */
  uncut?: { start: number; text: string }[];
}

export type PreparedRecords = Map<string, PreparedRecord>;

export const preparedFolder = 'vault/prepared';

/** Folders by the first two digits keep git's trees small. */
export const preparedPath = (sha256: string): string =>
  `${preparedFolder}/${sha256.slice(0, 2)}/${sha256}.json`;

export function preparedFile(record: PreparedRecord): Uint8Array {
  return Buffer.from(`${JSON.stringify({ format, ...record }, null, 2)}\n`);
}

function hasReadableNotes({ findings = [], undecodable = '', uncut = [] }: PreparedRecord): boolean {
  const texts = [undecodable, ...[...findings, ...uncut].map(({ text }) => text)];
  return texts.every((text) => typeof text === 'string');
}

/** Returns undefined for a file that is damaged, in a newer format or about another hash. Its copies are made again. */
export function parsePrepared(path: string, bytes: Buffer): PreparedRecord | undefined {
  try {
    const { format: found, ...record } = JSON.parse(bytes.toString()) as PreparedRecord & { format: unknown };
    const isWhole = isPrepared(record) && hasReadableNotes(record);
    return found === format && path === preparedPath(record.sha256) && isWhole ? record : undefined;
  } catch {
    return undefined;
  }
}

/** The records in a commit, by hash. */
export async function readPrepared(git: Git, commit: string | undefined): Promise<PreparedRecords> {
  const entries = commit === undefined ? [] : await listTree(git, commit, preparedFolder);
  const paths = groupBy(entries, ({ blob }) => blob);
  const records: PreparedRecords = new Map();
  for await (const [blob, bytes] of eachBlob(git, [...paths.keys()])) {
    for (const { path } of paths.get(blob) ?? []) {
      const record = parsePrepared(path, bytes);
      if (record) records.set(record.sha256, record);
    }
  }
  return records;
}
