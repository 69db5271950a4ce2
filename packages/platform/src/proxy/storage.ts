// The bytes of a file on a release.
import type { Stored } from '@label-vault/protocol/wire';
import type { Services } from '../services.ts';
import { ExpiringCache } from './expiring-cache.ts';
import { mintToken, type VaultRepository } from './github-app.ts';
import type { ByteRange } from './serve-file.ts';
import { apiHeaders, fetchUpstream, UpstreamError } from './upstream.ts';

/** Signed URLs have been seen to expire after 300 seconds. */
const linkLifeMs = 240_000;

interface FileRead {
  vault: VaultRepository;
  stored: Stored;
  range: ByteRange;
  signal: AbortSignal;
}

interface Link {
  url: string;
  /** Empty for a signed URL, which must not be sent the token. */
  headers: Record<string, string>;
}

/** Whether the reply is the bytes that were asked for, of a file of the recorded size. */
function matchesRange({ status, headers }: Response, { start, end }: ByteRange, size: number): boolean {
  if (status === 206) return headers.get('content-range') === `bytes ${start}-${end}/${size}`;
  return status === 200 && end - start + 1 === size && headers.get('content-length') === String(size);
}

/** Reads only as fast as the listener does, and hides upstream errors, which may quote a signed URL. */
function passThrough(body: ReadableStream<Uint8Array>): ReadableStream<Uint8Array> {
  const reader = body.getReader();
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await reader
          .read()
          .catch(() => Promise.reject(new Error("The label's storage broke off.")));
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: () => reader.cancel().catch(() => undefined),
    },
    { highWaterMark: 0 },
  );
}

function failureLifeMs(error: unknown): number {
  if (!(error instanceof UpstreamError) || error.status === 401) return 0;
  return (error.retrySeconds ?? (error.status === 404 ? 60 : 5)) * 1000;
}

export class ReleaseStorage {
  /** By repository id: GitHub's request to wait holds for all of a label's files. */
  private readonly pauses = new Map<number, { until: number; failure: UpstreamError }>();
  private readonly services: Services;
  private readonly tokens: ExpiringCache<string>;
  private readonly links: ExpiringCache<Link>;

  constructor(services: Services) {
    this.services = services;
    this.tokens = new ExpiringCache(services.now, failureLifeMs);
    this.links = new ExpiringCache(services.now, failureLifeMs);
  }

  /** A token or a URL can go stale early, so each is renewed once before a fan is told of a failure. */
  async read(file: FileRead): Promise<ReadableStream<Uint8Array>> {
    const { signal } = file;
    for (let isRepeat = false; ; isRepeat = true) {
      try {
        return await this.readOnce(file);
      } catch (error) {
        if (!(error instanceof UpstreamError)) throw error;
        if (!isRepeat && !signal.aborted && !error.retrySeconds && error.status !== 404) continue;
        if (!signal.aborted) this.services.log(error.message);
        throw error.forFans();
      }
    }
  }

  private async readOnce({ vault, stored, range, signal }: FileRead): Promise<ReadableStream<Uint8Array>> {
    const action = `read file ${stored.github_asset_id} of ${vault.name}`;
    const key = `${vault.id}/${stored.github_asset_id}`;
    const link = await this.links.get(key, async () => ({
      value: await this.lookUp(vault, stored),
      until: this.services.now() + linkLifeMs,
    }));
    // GitHub's storage does not support suffix ranges, so both ends are always given.
    const headers = {
      ...link.headers,
      range: `bytes=${range.start}-${range.end}`,
      'accept-encoding': 'identity',
    };
    const response = await fetchUpstream(action, link.url, { headers, signal });
    if (response.body && matchesRange(response, range, stored.size)) return passThrough(response.body);
    // A file of the wrong size is no better by a new URL, and asking for one each time would use up the quota.
    if (!response.ok && response.status !== 416) this.links.drop(key, link);
    throw new UpstreamError(action, response);
  }

  private async lookUp(vault: VaultRepository, { github_asset_id: id }: Stored): Promise<Link> {
    const action = `look up file ${id} of ${vault.name}`;
    const pause = this.pauses.get(vault.id);
    if (pause && pause.until > this.services.now()) throw pause.failure;
    const token = await this.tokens.get(String(vault.id), () => mintToken(this.services, vault));
    const url = `${this.services.config.githubApiUrl}/repos/${vault.name}/releases/assets/${id}`;
    const headers = apiHeaders(token, 'application/octet-stream');
    const response = await fetchUpstream(action, url, { headers });
    const location = response.headers.get('location');
    const servesItself = response.ok && !response.headers.get('content-type')?.includes('json');
    if (response.status === 401) this.tokens.drop(String(vault.id), token);
    if (!location && !servesItself) {
      const failure = new UpstreamError(action, response);
      if (failure.retrySeconds) {
        this.pauses.set(vault.id, { until: this.services.now() + failureLifeMs(failure), failure });
      }
      throw failure;
    }
    await response.body?.cancel();
    return location ? { url: location, headers: {} } : { url, headers };
  }
}
