// The bytes of a file on a release.
import type { Stored } from '@label-vault/protocol/wire';
import type { BaseServices } from '../services.ts';
import { ExpiringCache } from './expiring-cache.ts';
import { mintToken, type VaultRepository } from './github-app.ts';
import type { ByteRange } from './serve-file.ts';
import { apiHeaders, fetchUpstream, storageIsBusy, UpstreamError } from './upstream.ts';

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
export function matchesRange(
  { status, headers }: Response,
  { start, end }: ByteRange,
  size: number,
): boolean {
  if (status === 206) return headers.get('content-range') === `bytes ${start}-${end}/${size}`;
  return status === 200 && end - start + 1 === size && headers.get('content-length') === String(size);
}

/** Reads only as fast as the listener does, and hides upstream errors, which may quote a signed URL. */
export function passThrough(body: ReadableStream<Uint8Array>): ReadableStream<Uint8Array> {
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

/** When GitHub asks for a pause, that holds for all of a label's files. */
class Pauses {
  private readonly ends = new Map<number, number>();
  private readonly now: () => number;

  constructor(now: () => number) {
    this.now = now;
  }

  obey(vault: VaultRepository): void {
    const left = (this.ends.get(vault.id) ?? 0) - this.now();
    if (left > 0) throw storageIsBusy(Math.ceil(left / 1000));
  }

  note(vault: VaultRepository, failure: UpstreamError): void {
    if (!failure.isRateLimit) return;
    this.ends.set(vault.id, Math.max(this.ends.get(vault.id) ?? 0, this.now() + failureLifeMs(failure)));
  }
}

function failureLifeMs(error: unknown): number {
  if (!(error instanceof UpstreamError) || error.status === 401) return 0;
  return (error.retrySeconds ?? (error.status === 404 ? 60 : 5)) * 1000;
}

export class ReleaseStorage {
  /** Apart, since a signed URL still works while the API's quota is spent. */
  private readonly apiPauses: Pauses;
  private readonly storagePauses: Pauses;
  private readonly services: BaseServices;
  private readonly tokens: ExpiringCache<string>;
  private readonly links: ExpiringCache<Link>;

  constructor(services: BaseServices) {
    this.services = services;
    this.apiPauses = new Pauses(services.now);
    this.storagePauses = new Pauses(services.now);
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
    this.storagePauses.obey(vault);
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
    const failure = new UpstreamError(action, response);
    this.storagePauses.note(vault, failure);
    // A file of the wrong size is no better by a new URL, and asking for one each time would use up the quota.
    if (!response.ok && response.status !== 416 && !failure.isRateLimit) this.links.drop(key, link);
    throw failure;
  }

  private async lookUp(vault: VaultRepository, { github_asset_id: id }: Stored): Promise<Link> {
    const action = `look up file ${id} of ${vault.name}`;
    this.apiPauses.obey(vault);
    const token = await this.tokens.get(String(vault.id), () => mintToken(this.services, vault));
    const url = `${this.services.config.githubApiUrl}/repos/${vault.name}/releases/assets/${id}`;
    const headers = apiHeaders(token, 'application/octet-stream');
    const response = await fetchUpstream(action, url, { headers });
    const location = response.headers.get('location');
    const servesItself = response.ok && !response.headers.get('content-type')?.includes('json');
    if (response.status === 401) this.tokens.drop(String(vault.id), token);
    if (!location && !servesItself) {
      const failure = new UpstreamError(action, response);
      this.apiPauses.note(vault, failure);
      throw failure;
    }
    await response.body?.cancel();
    return location ? { url: location, headers: {} } : { url, headers };
  }
}
