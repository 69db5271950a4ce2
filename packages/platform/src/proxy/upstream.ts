// Requests to GitHub, and what a fan is told when one fails. The cause goes to the operator's log alone.
import { isSecureUrl } from '@label-vault/protocol/wire';
import { ApiError, unavailable } from '../errors.ts';

const headersTimeoutMs = 20_000;

/** Retry-After is a number of seconds, or a date. */
function secondsToWait(retryAfter: string): number {
  const seconds = /^[\d.]+$/.test(retryAfter)
    ? Number(retryAfter)
    : (Date.parse(retryAfter) - Date.now()) / 1000;
  return seconds > 0 ? Math.min(86_400, Math.ceil(seconds)) : 60;
}

export const storageIsBusy = (retrySeconds: number): ApiError =>
  unavailable("The label's storage is busy. Try again shortly.", retrySeconds);

export class UpstreamError extends Error {
  /** Absent when there was no reply. */
  readonly status: number | undefined;
  readonly retrySeconds: number | undefined;
  /** Whether GitHub asked for a pause, which a bare 503 does not. */
  readonly isRateLimit: boolean;

  constructor(action: string, response?: Response) {
    super(`Could not ${action}: ${response ? `GitHub answered ${response.status}` : 'no reply'}.`);
    this.status = response?.status;
    const { headers, status } = response ?? {};
    const retryAfter = headers?.get('retry-after') ?? '';
    this.isRateLimit = status === 429 || retryAfter !== '' || headers?.get('x-ratelimit-remaining') === '0';
    this.retrySeconds = this.isRateLimit || status === 503 ? secondsToWait(retryAfter) : undefined;
    void response?.body?.cancel().catch(() => undefined);
  }

  forFans(): ApiError {
    if (this.retrySeconds) return storageIsBusy(this.retrySeconds);
    return new ApiError(502, 'upstream', "The file could not be fetched from the label's storage.");
  }
}

/** Times out on waiting for the headers alone: a body may take as long as its listener likes. */
export async function fetchUpstream(action: string, url: string, init: RequestInit): Promise<Response> {
  if (!isSecureUrl(url)) throw new UpstreamError(action);
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = setTimeout(abort, headersTimeoutMs);
  init.signal?.addEventListener('abort', abort);
  try {
    init.signal?.throwIfAborted();
    const response = await fetch(url, { ...init, redirect: 'manual', signal: controller.signal });
    // A renamed repository redirects within the API's own origin.
    const moved = response.status === 301 && new URL(response.headers.get('location') ?? '', url);
    if (!moved || moved.origin !== new URL(url).origin) return response;
    await response.body?.cancel();
    return await fetch(moved, { ...init, redirect: 'manual', signal: controller.signal });
  } catch {
    // fetch's own error can quote the URL, which may be signed.
    throw new UpstreamError(action);
  } finally {
    clearTimeout(timer);
    init.signal?.removeEventListener('abort', abort);
  }
}

export function apiHeaders(token: string, accept = 'application/vnd.github+json'): Record<string, string> {
  return { accept, authorization: `Bearer ${token}`, 'user-agent': 'label-vault-platform' };
}
