// An address from which a media element plays checked bytes.
import { abortedWith } from './abort.ts';
import { ChunkBuffer } from './chunk-buffer.ts';
import { refuseIfTooLarge } from './chunks.ts';
import { Downloader } from './downloader.ts';
import { reportPlay } from './listening.ts';
import type { ConnectionSource } from './request.ts';
import { isChunked, streamOf, type ChunkedSource, type Source, type StreamRequest } from './source.ts';
import { readBlob } from './whole-file.ts';
import { offerStream, serviceWorkers, startWorker } from './worker-link.ts';

export interface StreamOptions extends StreamRequest {
  /** The address of `worker.js`, in the page's folder or above it. Without it the whole file is checked first. */
  worker?: URL | string;
  /** The part of the file that is on the device. At 1, the line is free for the next track. */
  onProgress?: (fraction: number) => void;
  /**
   * A `ConnectionError` means that the stream is waiting, and will go on by itself. Any other error ends it; the media
   * element may then raise an `error` of its own, which says less.
   */
  onProblem?: (error: Error) => void;
  /** Bytes are arriving again after a `ConnectionError`. */
  onResume?: () => void;
}

export interface OpenedStream {
  /** For the `src` of an audio or video element of this page. */
  url: string;
  /** For the element's `playing` event. Its first call counts a play, and later ones do nothing. */
  onPlaying: () => void;
  /** Stops fetching, and frees the memory. Aborting `signal` does the same. */
  close(): void;
}

/** Returns undefined if the worker does not start. */
async function openByWorker(
  downloader: Downloader,
  source: ChunkedSource,
  { worker, onProgress, onProblem }: StreamOptions,
  closed: AbortSignal,
): Promise<string | undefined> {
  if (!worker || !serviceWorkers()) return undefined;
  const controller = abortedWith(closed);
  const { signal } = controller;
  let failure: Error | undefined;
  let report = (error: Error): void => void (failure = error);
  // The first bytes travel while the worker starts.
  const buffer = new ChunkBuffer(downloader, source, {
    signal,
    onProgress,
    onFailure: (error) => report(error),
  });
  const hasWorker = await startWorker(worker);
  signal.throwIfAborted();
  if (failure) throw failure;
  if (!hasWorker) {
    controller.abort();
    return undefined;
  }
  report = (error) => onProblem?.(error);
  return offerStream(worker, { source, buffer }, signal);
}

async function openWhole(
  downloader: Downloader,
  source: Source,
  { onProgress }: StreamOptions,
  signal: AbortSignal,
): Promise<string> {
  refuseIfTooLarge(source);
  const blob = await readBlob(downloader, source, { signal, onProgress });
  signal.throwIfAborted();
  const url = URL.createObjectURL(blob);
  signal.addEventListener('abort', () => URL.revokeObjectURL(url));
  return url;
}

/**
 * Fetching starts at once, so opening the next track early warms it. What goes wrong before this resolves rejects it,
 * and what goes wrong later is given to `onProblem`.
 */
export async function openStream(
  connection: ConnectionSource,
  options: StreamOptions,
): Promise<OpenedStream> {
  const source = streamOf(options);
  const { onProblem: onWait, onResume } = options;
  const downloader = new Downloader(connection, { networkRetries: Infinity, onWait, onResume });
  const controller = abortedWith(options.signal);
  const { signal } = controller;
  let isCounted = false;
  function onPlaying(): void {
    if (isCounted || signal.aborted) return;
    isCounted = true;
    void reportPlay(connection, options);
  }

  try {
    const streamed = isChunked(source) ? await openByWorker(downloader, source, options, signal) : undefined;
    const url = streamed ?? (await openWhole(downloader, source, options, signal));
    return { url, onPlaying, close: () => controller.abort() };
  } catch (error) {
    controller.abort();
    throw error;
  }
}
