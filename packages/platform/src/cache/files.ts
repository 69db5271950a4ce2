// Where the routes get a file's bytes from.
import type { Stored } from '@label-vault/protocol/wire';
import type { VaultRepository } from '../proxy/github-app.ts';
import type { ByteRange } from '../proxy/serve-file.ts';

export interface WantedFile {
  labelId: string;
  vault: VaultRepository;
  stored: Stored;
  mediaType: string;
  /** False for what must never be kept: a label_only master. */
  mayKeep: boolean;
}

/** The caller has checked access. */
export interface Files {
  read(file: WantedFile, range: ByteRange, signal: AbortSignal): Promise<ReadableStream<Uint8Array>>;
  /** A short-lived address that gives the bytes. Returns undefined unless the file is in a bucket. */
  signedAddress(file: WantedFile): Promise<string | undefined>;
}
