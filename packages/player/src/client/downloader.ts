// Unchecked bytes from the platform, carried on through a cut connection or a busy server.
import { abortedWith, sleep } from './abort.ts';
import { ConnectionError, PlatformError } from './errors.ts';
import type { ByteRange } from './ranges.ts';
import { connectionFailed, request, type ConnectionSource } from './request.ts';
import type { RemoteFile } from './source.ts';

/** A connection that has gone dead often raises no error. */
const silenceMs = 30_000;
/** The pause after each failure in a row. The last is repeated. */
const pausesMs = [0, 500, 1000, 2000, 5000];
const longestRetryAfter = 60;

export interface DownloaderOptions {
  /** How often in a row to try again when the connection fails. */
  networkRetries?: number;
  /** The same, when the platform says that it is busy or that its storage has failed. */
  platformRetries?: number;
  /** Called once when a wait begins, and `onResume` once when bytes arrive again. */
  onWait?: (error: ConnectionError) => void;
  onResume?: () => void;
}

export interface ReadOptions {
  signal?: AbortSignal;
  /** Pass the browser's cache by, since it may hold what has just failed its check. */
  fresh?: boolean;
}

function isTransient({ status, code, retryAfter = 0 }: PlatformError): boolean {
  if (code === 'corrupt' || code === 'preparing' || retryAfter > longestRetryAfter) return false;
  return status === 429 || status >= 500;
}

export class Downloader {
  private readonly connection: ConnectionSource;
  private readonly options: DownloaderOptions;
  /** It holds for every read, so that a seek cannot cut a Retry-After short. */
  private notBefore = 0;
  private isWaiting = false;

  constructor(connection: ConnectionSource, options: DownloaderOptions = {}) {
    this.connection = connection;
    this.options = options;
  }

  /** Never yields more than the range. It yields less if the server's file is shorter. */
  async *read(file: RemoteFile, range: ByteRange, options: ReadOptions): AsyncGenerator<Uint8Array> {
    let { start } = range;
    let failures = 0;
    while (start < range.end) {
      await sleep(this.notBefore - Date.now(), options.signal);
      try {
        for await (const part of this.readOnce(file, { start, end: range.end }, options)) {
          start += part.length;
          failures = 0;
          if (this.isWaiting) this.options.onResume?.();
          this.isWaiting = false;
          yield part;
        }
        return;
      } catch (error) {
        options.signal?.throwIfAborted();
        if (!this.mayRetry(error, failures)) throw error;
        await sleep(this.noteFailure(error, failures++), options.signal);
      }
    }
  }

  private mayRetry(error: unknown, failures: number): error is ConnectionError | PlatformError {
    const { networkRetries = 3, platformRetries = 3 } = this.options;
    if (error instanceof ConnectionError) return failures < networkRetries;
    if (!(error instanceof PlatformError)) return false;
    // The token may have run out on its way, and a function can give a newer one.
    if (error.status === 401) return failures === 0 && typeof this.connection === 'function';
    return isTransient(error) && failures < platformRetries;
  }

  /** Returns the milliseconds to pause for. */
  private noteFailure(error: ConnectionError | PlatformError, failures: number): number {
    const askedMs = error instanceof PlatformError ? (error.retryAfter ?? 0) * 1000 : 0;
    this.notBefore = Math.max(this.notBefore, Date.now() + askedMs);
    const pauseMs = Math.max(askedMs, pausesMs[Math.min(failures, pausesMs.length - 1)] ?? 0);
    if (pauseMs > 0 && !this.isWaiting) {
      this.isWaiting = true;
      const isCut = error instanceof ConnectionError;
      this.options.onWait?.(isCut ? error : new ConnectionError(error.message, { cause: error }));
    }
    return pauseMs;
  }

  private async *readOnce(
    { path, size }: RemoteFile,
    { start, end }: ByteRange,
    { signal, fresh }: ReadOptions,
  ): AsyncGenerator<Uint8Array> {
    const controller = abortedWith(signal);
    const abort = (): void => controller.abort();
    async function unlessSilent<T>(step: Promise<T>): Promise<T> {
      const timer = setTimeout(abort, silenceMs);
      try {
        return await step;
      } catch (error) {
        throw controller.signal.aborted ? connectionFailed(error) : error;
      } finally {
        clearTimeout(timer);
      }
    }

    try {
      const response = await unlessSilent(
        request(this.connection, path, {
          signal: controller.signal,
          headers: end - start < size ? { range: `bytes=${start}-${end - 1}` } : {},
          cache: fresh ? 'reload' : 'default',
        }),
      );
      const reader = response.body?.getReader();
      if (!reader) return;
      // A server may ignore the range. Content-Range is not read: a bucket may hide it, and the hashes decide.
      let offset = response.status === 206 ? start : 0;
      // Reading on to the end of the reply keeps its connection open for the next request.
      while (offset <= end) {
        const { done, value } = await unlessSilent(
          reader.read().catch((error: unknown) => Promise.reject(connectionFailed(error))),
        );
        if (done) return;
        const part = value.subarray(Math.max(0, start - offset), end - offset);
        offset += value.length;
        if (part.length > 0) yield part;
      }
    } finally {
      abort();
    }
  }
}
