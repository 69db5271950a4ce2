// Where one server keeps whole files: a folder, or its memory.
import type { ByteRange } from '../proxy/serve-file.ts';
import type { FileKey } from './files.ts';

/** Stays readable until it is closed, also if the file is removed. */
export interface OpenFile {
  /** Gives from 1 to `length` bytes, and `length` is at most `readSize`. */
  read(position: number, length: number): Promise<Uint8Array>;
  /** Never rejects. */
  close(): Promise<void>;
}

/** Changes when the file is written to. */
export type Version = string;

/** A file that is being written, and is not in the store until it is kept. */
export interface Draft extends OpenFile {
  append(bytes: Uint8Array): Promise<void>;
  keep(): Promise<Version>;
  /** Never rejects. */
  discard(): Promise<void>;
}

export interface Store {
  /** Least recently used first. Removes the drafts of an earlier run. */
  load(): Promise<(FileKey & { size: number })[]>;
  /** Counts as a use. */
  open(key: FileKey): Promise<OpenFile & { version: Version }>;
  create(key: FileKey, size: number): Promise<Draft>;
  remove(key: FileKey): Promise<void>;
}

/** Larger reads are faster, and each slow listener holds a few of them in memory. */
export const readSize = 128 * 1024;

export async function* chunksOf(file: OpenFile, { start, end }: ByteRange): AsyncGenerator<Uint8Array> {
  try {
    for (let position = start; position <= end;) {
      const chunk = await file.read(position, Math.min(readSize, end + 1 - position));
      position += chunk.length;
      yield chunk;
    }
  } finally {
    await file.close();
  }
}
