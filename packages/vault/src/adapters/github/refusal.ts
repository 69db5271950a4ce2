// What a failed reply from GitHub means for us.
import { TransientError, RateLimited, VaultError } from '../../errors.ts';

/** What a request is for, in words that follow "could not", and the permission that it needs. */
export interface Purpose {
  to: string;
  needs: `${'metadata' | 'contents' | 'issues' | 'pull-requests'}: ${'read' | 'write'}`;
}

export interface FailedReply {
  status: number;
  headers: Record<string, unknown>;
  data: unknown;
}

/** An error reply that trying again cannot change. */
class GitHubRefusal extends VaultError {
  readonly status: number;
  private readonly details: { field?: string; code?: string }[];

  constructor(message: string, status: number, details: GitHubRefusal['details']) {
    super(message);
    this.status = status;
    this.details = details;
  }

  /** GitHub keeps the fields and codes of a 422 stable, and not its words. */
  concerns(field: string, code?: string): boolean {
    return this.details.some(
      (detail) => detail.field === field && (code === undefined || detail.code === code),
    );
  }
}

export function isRefusal(error: unknown, ...statuses: number[]): error is GitHubRefusal {
  return error instanceof GitHubRefusal && statuses.includes(error.status);
}

/** Returns undefined in place of a 404. */
export async function unlessAbsent<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (isRefusal(error, 404)) return undefined;
    throw error;
  }
}

function rateLimitWait({ status, headers }: FailedReply, message: string, now: number): number | undefined {
  if (status !== 403 && status !== 429) return undefined;
  const retryAfter = Number(headers['retry-after']);
  if (retryAfter >= 0) return Math.max(1, retryAfter) * 1000;
  const reset = Number(headers['x-ratelimit-reset']);
  if (headers['x-ratelimit-remaining'] === '0' && reset > 0) return Math.max(0, reset * 1000 - now) + 1000;
  return status === 429 || /rate limit|abuse/i.test(message) ? 60_000 : undefined;
}

export function failureOf(reply: FailedReply, { to, needs }: Purpose, now: number): VaultError {
  const { status } = reply;
  // A body that is not GitHub's JSON, such as a gateway's HTML page, is never quoted.
  const { message, errors } = Object(reply.data) as { message?: unknown; errors?: unknown };
  const said = typeof message === 'string' ? message.slice(0, 200).replace(/\.$/, '') : '';
  const wait = rateLimitWait(reply, said, now);
  if (wait !== undefined) return new RateLimited("GitHub's rate limit has been reached.", wait);
  if (status >= 500 || status === 408) {
    return new TransientError(`Could not ${to}: GitHub answered ${status}.`);
  }

  const details = Array.isArray(errors)
    ? errors.map((detail) => Object(detail) as { field?: string; code?: string })
    : [];
  const fields = details.flatMap(({ field, code = '' }) => (field ? ` (${field}: ${code})` : [])).join('');
  const remedies: Record<number, string> = {
    401: ' The token is wrong or has expired: make a new one.',
    403: ` The token needs the permission "${needs}".`,
    404: ` Check that it exists, and that the token has the permission "${needs}" on this repository.`,
  };
  return new GitHubRefusal(
    `Could not ${to}: GitHub answered ${status}${said && `, ${said}`}${fields}.${remedies[status] ?? ''}`,
    status,
    details,
  );
}
