// One request to the platform.
import { ConnectionError, PlatformError } from './errors.ts';

export interface Connection {
  /** The platform's address. */
  apiUrl: string;
  label: string;
  /** The fan's Supabase Auth token, or a private link's. Without one the fan is anonymous. */
  token?: string;
  /** Called if the platform refuses the token. The request is sent again with the connection that it gives. */
  ifRefused?: () => Connection | Promise<Connection>;
}

/** A function is called before each request, so that a token can be renewed in the middle of a track. */
export type ConnectionSource = Connection | (() => Connection | Promise<Connection>);

interface RequestOptions extends Pick<RequestInit, 'method' | 'body' | 'signal' | 'cache' | 'keepalive'> {
  headers?: Record<string, string>;
}

export const connectionFailed = (cause: unknown): ConnectionError =>
  new ConnectionError('The connection to the platform failed.', { cause });

/** The header holds seconds or a date. */
function secondsToWait(header: string | null): number | undefined {
  const seconds = /^\d+$/.test(header ?? '')
    ? Number(header)
    : (Date.parse(header ?? '') - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}

async function refusalOf(response: Response): Promise<PlatformError> {
  const retryAfter = secondsToWait(response.headers.get('retry-after'));
  const body = (await response.json().catch(() => null)) as { error?: string; message?: string } | null;
  // A bucket's 403 or 404 says that its address has expired or its file was evicted, and nothing of the fan's access.
  if (response.redirected && !body?.error) {
    const message = `The platform's storage answered ${response.status}.`;
    return new PlatformError(502, message, { code: 'upstream', retryAfter });
  }
  const message = body?.message ?? `The platform answered ${response.status}.`;
  return new PlatformError(response.status, message, { code: body?.error, retryAfter });
}

/** `fetch` itself drops the token when it follows a redirect to another origin, such as a bucket's. */
export async function request(
  connection: ConnectionSource,
  path: string,
  options: RequestOptions = {},
): Promise<Response> {
  const { apiUrl, label, token, ifRefused } =
    typeof connection === 'function' ? await connection() : connection;
  const url = new URL(`${apiUrl.replace(/\/+$/, '')}/v1/labels/${encodeURIComponent(label)}${path}`);
  // The client imports no other package. Hence this copy of the protocol's rule.
  const secure = url.protocol === 'https:' || /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
  if (!secure) throw new Error(`${url.origin} is not an https:// address.`);
  const headers = new Headers(options.headers);
  if (token) headers.set('authorization', `Bearer ${token}`);
  const response = await fetch(url, { ...options, headers }).catch((error: unknown) => {
    throw options.signal?.aborted ? error : connectionFailed(error);
  });
  if (response.ok) return response;
  const refusal = await refusalOf(response);
  if (refusal.status === 401 && ifRefused) return request(ifRefused, path, options);
  throw refusal;
}

export async function requestJson<T>(connection: ConnectionSource, path: string, method = 'GET'): Promise<T> {
  const response = await request(connection, path, { method });
  return (await response.json()) as T;
}
