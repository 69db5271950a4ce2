// Where the routes get a file's bytes from.
import type { Stored } from '@label-vault/protocol/wire';
import type { VaultRepository } from '../proxy/github-app.ts';
import type { ByteRange } from '../proxy/serve-file.ts';

export interface WantedFile {
  labelId: string;
  vault: VaultRepository;
  stored: Stored;
  mediaType: string;
  /** False for what must never be kept: the files of a label_only asset. */
  mayKeep: boolean;
}

/** The caller has checked access. */
export interface Files {
  read(file: WantedFile, range: ByteRange, signal: AbortSignal): Promise<ReadableStream<Uint8Array>>;
  /** A short-lived address that gives the bytes. Returns undefined unless the file is in a bucket. */
  signedAddress(file: WantedFile): Promise<string | undefined>;
  /** Drops the cached files that no open asset has any longer: one label's, or every label's. Never rejects. */
  sweep(labelId?: string): Promise<void>;
  /** Stops the downloads that are under way. */
  close(): void;
}

/** One place where files are kept. */
export interface Cache extends Pick<Files, 'read' | 'close'> {
  /** The labels that have a file there, or on its way there. */
  labels(): Promise<string[]>;
  hashesOf(labelId: string): Promise<string[]>;
  drop(labelId: string, hashes: string[]): Promise<void>;
}

/** The label is part of it, or one label could get another's bytes by naming their hash. */
export interface FileKey {
  labelId: string;
  sha256: string;
}

export const keyOf = ({ labelId, stored }: WantedFile): FileKey => ({ labelId, sha256: stored.sha256 });

/** On disk and in a bucket. */
export const nameOf = ({ labelId, sha256 }: FileKey): string => `${labelId}.${sha256}.cached`;

export const wholeOf = ({ stored }: WantedFile): ByteRange => ({ start: 0, end: stored.size - 1 });
