// From one file on disk to the files that fans get, and the record that will name them once they are stored.
import { createHash } from 'node:crypto';
import { open, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { hashFile, sha256Of, type Stored } from '@label-vault/manifest';
import { checkVideo, prepareAudio, prepareCover, UndecodableError, type Ffmpeg } from '@label-vault/media';
import { chunkSize, mostChunksInline, type ChunkList, type Cut } from '@label-vault/protocol';
import { messageOf, VaultError } from '../../errors.ts';
import { localFile, type HashedFile } from '../../stored-files/local-file.ts';
import { copyName, type CopyKind } from '../../stored-files/prepared/names.ts';
import type { PreparedRecord } from '../../stored-files/prepared/records.ts';
import type { Work } from './work.ts';

export type MadeFile = HashedFile & { name: string };

/** A value that names files, which have no `stored` block until they are on a release. */
type OnceStored<T> = (storedAs: (file: MadeFile) => Stored) => T;

export interface Made {
  files: MadeFile[];
  record: OnceStored<PreparedRecord>;
}

/** Far longer than a file of 2 GiB takes. An ffmpeg that hangs must not use up the job. */
const longestDecodeMs = 30 * 60_000;

async function hashChunks(path: string): Promise<Buffer[]> {
  const file = await open(path);
  try {
    const hashes: Buffer[] = [];
    const chunk = Buffer.allocUnsafe(chunkSize);
    for (;;) {
      const { bytesRead } = await file.read(chunk, 0, chunkSize, hashes.length * chunkSize);
      if (bytesRead === 0) return hashes;
      hashes.push(createHash('sha256').update(chunk.subarray(0, bytesRead)).digest());
    }
  } finally {
    await file.close();
  }
}

/** Collects the files that are made from one source. */
class Outputs {
  readonly files: MadeFile[] = [];
  readonly folder: string;
  private readonly source: string;

  constructor(source: string, folder: string) {
    this.source = source;
    this.folder = folder;
  }

  async add(path: string, kind: CopyKind): Promise<MadeFile> {
    const { sha256 } = await hashFile(path);
    const file = { ...localFile(path, await stat(path)), sha256, name: copyName(this.source, sha256, kind) };
    this.files.push(file);
    return file;
  }

  async listChunks(path: string): Promise<OnceStored<ChunkList>> {
    const hashes = await hashChunks(path);
    const list = Buffer.concat(hashes);
    const root = sha256Of(list);
    if (hashes.length <= mostChunksInline) return () => ({ root, base64: list.toString('base64') });
    const listPath = join(this.folder, `${root}.bin`);
    await writeFile(listPath, list);
    const file = await this.add(listPath, 'chunks.bin');
    return (storedAs) => ({ root, stored: storedAs(file) });
  }
}

type Parts = OnceStored<Partial<PreparedRecord>>;

async function decodeAudio(ffmpeg: Ffmpeg, work: Work, input: Input, outputs: Outputs): Promise<Parts> {
  const { kept, starts, source } = work;
  const audio = await prepareAudio(ffmpeg, { ...input, copy: work.copy, previewStarts: starts });
  const copy = audio.copy === undefined ? undefined : await outputs.add(audio.copy, 'copy.mp3');
  const chunks = copy && (await outputs.listChunks(copy.path));
  const cuts: OnceStored<Cut>[] = [];
  for (const { start, path } of audio.previews) {
    const [file, list] = [await outputs.add(path, 'preview.mp3'), await outputs.listChunks(path)];
    cuts.push((storedAs) => ({ start, stored: storedAs(file), chunks: list(storedAs) }));
  }
  // Each start that gave no clip has a finding, in the same order.
  const refusals = audio.findings.filter(({ kind }) => kind === 'preview');
  const uncut = starts
    .filter((start) => !audio.previews.some((preview) => preview.start === start))
    .map((start, index) => ({ start, text: refusals[index]?.text ?? '' }));
  const isMaster = source.slots.some(({ role }) => role === 'master');
  return (storedAs) => ({
    ...(copy && chunks && { copy: storedAs(copy), chunks: chunks(storedAs) }),
    ...(isMaster && { waveform: Buffer.from(audio.waveform).toString('base64'), loudness: audio.loudness }),
    ...(cuts.length > 0 && { cuts: [...(kept.cuts ?? []), ...cuts.map((cut) => cut(storedAs))] }),
    ...(uncut.length > 0 && { uncut: [...(kept.uncut ?? []), ...uncut] }),
    findings: audio.findings.filter((finding) => !refusals.includes(finding)),
  });
}

interface Input {
  path: string;
  folder: string;
  signal: AbortSignal;
}

async function decode(ffmpeg: Ffmpeg, work: Work, path: string, outputs: Outputs): Promise<Parts> {
  const input = { path, folder: outputs.folder, signal: AbortSignal.timeout(longestDecodeMs) };
  try {
    switch (work.source.treatment) {
      case 'audio':
        return await decodeAudio(ffmpeg, work, input, outputs);
      case 'cover': {
        const { copy, findings } = await prepareCover(ffmpeg, input);
        const file = await outputs.add(copy, 'cover.jpg');
        return (storedAs) => ({ copy: storedAs(file), findings });
      }
      case 'video': {
        const { findings } = await checkVideo(ffmpeg, input);
        return () => ({ findings });
      }
    }
  } catch (error) {
    if (error instanceof UndecodableError) return () => ({ undecodable: error.message });
    // A full disk, or an ffmpeg that was killed or lacks an encoder, says nothing about the file.
    throw new VaultError(
      input.signal.aborted
        ? 'ffmpeg did not finish in half an hour. The next run tries again.'
        : messageOf(error),
    );
  }
}

/** `path` is the source, and `folder` takes what is made. Without ffmpeg, only the list of the source's own chunks. */
export async function make(
  ffmpeg: Ffmpeg | undefined,
  work: Work,
  { path, folder }: Omit<Input, 'signal'>,
): Promise<Made> {
  const outputs = new Outputs(work.source.sha256, folder);
  const decoded = ffmpeg && work.needsFfmpeg ? await decode(ffmpeg, work, path, outputs) : undefined;
  const hasCopy = outputs.files.some(({ name }) => name.endsWith('.copy.mp3'));
  const ownChunks = work.needsList && !hasCopy ? await outputs.listChunks(path) : undefined;
  return {
    files: outputs.files,
    record: (storedAs) => ({
      ...work.kept,
      ...(decoded && { undecodable: undefined, ...decoded(storedAs) }),
      ...(ownChunks && { chunks: ownChunks(storedAs) }),
    }),
  };
}
