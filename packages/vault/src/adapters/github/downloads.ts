// A stored file's bytes. They pass through memory a chunk at a time, and never touch the disk.
import { hashStream, type Fingerprint } from '@label-vault/manifest';
import type { ByteSource } from '@label-vault/media';
import { TransientError } from '../../errors.ts';
import { DirectBody } from '../http/direct-body.ts';
import { connectionFailure } from '../http/transport.ts';
import type { GitHubApi } from './api.ts';

export interface Wanted {
  id: number;
  name: string;
  size: number;
}

export interface DownloadOptions {
  /** Where to start, and the last byte to read. */
  from?: number;
  to?: number;
  signal?: AbortSignal;
  /** Holds a signed URL from one read to the next. A failure drops it. */
  link?: { url?: string };
}

/** A connection that keeps breaking is given up on, even if each one brings a few bytes. */
const mostResumes = 200;

/** From this size, reading straight from the socket is worth a connection of its own. */
const largeDownload = 8 * 1024 * 1024;

export class Downloads {
  private readonly api: GitHubApi;

  constructor(api: GitHubApi) {
    this.api = api;
  }

  /**
   * A download that is cut goes on from where it stopped, with a fresh URL. A chunk is valid only until the
   * next one is asked for.
   */
  async *stream(
    file: Wanted,
    { from = 0, to, signal, link = {} }: DownloadOptions = {},
  ): AsyncGenerator<Buffer> {
    const { retrier } = this.api.network;
    let position = from;
    for (let failures = 0, resumes = 0; ; resumes++) {
      const start = position;
      const { chunks, offset } = await retrier.run(() => this.open(file, { from: start, to, signal, link }));
      try {
        let next = offset;
        for await (const chunk of chunks ?? []) {
          // A server may ignore Range and start from the top.
          const wanted = chunk.subarray(
            Math.max(0, position - next),
            Math.max(0, (to ?? Infinity) + 1 - next),
          );
          next += chunk.length;
          position += wanted.length;
          yield wanted;
          if (to !== undefined && next > to + 1) return;
        }
        return;
      } catch (error) {
        signal?.throwIfAborted();
        link.url = undefined;
        failures = position > start && resumes < mostResumes ? 1 : failures + 1;
        await retrier.pause(
          new TransientError(
            `The download of ${file.name} broke off. ${connectionFailure('GitHub', error).message}`,
          ),
          failures,
        );
      }
    }
  }

  fingerprint(
    file: Wanted,
    options?: DownloadOptions,
    onBytes?: (count: number) => void,
  ): Promise<Fingerprint> {
    return hashStream(this.stream(file, options), onBytes);
  }

  /** Reads at any place. Only the first costs an API request, or none if `link` is known. */
  byteSource(file: Wanted, link: DownloadOptions['link'] = {}): ByteSource {
    return {
      size: file.size,
      read: async (from, length) => {
        const chunks: Buffer[] = [];
        for await (const chunk of this.stream(file, { from, to: from + length - 1, link })) {
          chunks.push(Buffer.from(chunk));
        }
        return Buffer.concat(chunks);
      },
    };
  }

  private async open(
    file: Wanted,
    { from = 0, to, signal, link = {} }: DownloadOptions,
  ): Promise<{ chunks?: AsyncIterable<Buffer>; offset: number }> {
    signal?.throwIfAborted();
    const headers = {
      accept: 'application/octet-stream',
      ...((from > 0 || to !== undefined) && { range: `bytes=${from}-${to ?? ''}` }),
    };
    let { url } = link;
    link.url = undefined;
    let response = url
      ? undefined
      : await this.api.open(
          { to: `download ${file.name}`, needs: 'contents: read' },
          `/releases/assets/${file.id}`,
          { headers, signal },
        );
    let direct: DirectBody | undefined;
    for (let hops = 0; !response || (response.headers.location && hops < 3); hops++) {
      url = response?.resume().headers.location ?? url ?? '';
      direct = (to ?? file.size) - from >= largeDownload ? new DirectBody() : undefined;
      // The signature is the credential here, and storage refuses a request that also has our token.
      response = await this.api.network.transport.send(url, { headers, signal, direct });
    }

    const status = response.statusCode ?? 0;
    const offset =
      status === 206 ? Number(/^bytes (\d+)-/.exec(response.headers['content-range'] ?? '')?.[1]) : 0;
    const length =
      status === 206 ? response.headers['content-range']?.split('/')[1] : response.headers['content-length'];
    const isPage = /json|html/.test(response.headers['content-type'] ?? '') && Number(length) !== file.size;
    if ((status === 200 || status === 206) && offset <= from && !isPage) {
      link.url = url;
      return { chunks: direct?.chunksOf(response) ?? response, offset };
    }
    response.destroy();
    if (status === 416) return { offset };
    throw new TransientError(
      `Could not download ${file.name}: ${status < 300 ? 'GitHub sent something else in place of its bytes' : `GitHub's storage answered ${status}`}.`,
    );
  }
}
