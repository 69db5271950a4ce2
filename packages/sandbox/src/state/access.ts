// Tokens, their permissions and their rate limits.
import { randomBytes } from 'node:crypto';
import { HttpError } from '../http/exchange.ts';

export type Scope = 'metadata' | 'contents' | 'issues' | 'pull-requests' | 'id-token';
export type Permissions = Partial<Record<Scope, 'none' | 'read' | 'write'>>;

export interface Account {
  login: string;
  id: number;
  type: 'User' | 'Bot' | 'Organization';
}

export const actionsBot: Account = { login: 'github-actions[bot]', id: 41898282, type: 'Bot' };

export interface Limits {
  writesPerMinute: number;
  writesPerHour: number;
  concurrent: number;
}

/** The hourly allowance that one or more tokens draw on, and their recent writes. */
export class Quota {
  limit: number;
  used = 0;
  active = 0;
  private resetsAt = 0;
  private writes: number[] = [];

  constructor(limit: number) {
    this.limit = limit;
  }

  /** Counts a request, and gives the headers for its reply. */
  spend(now: number, isWrite: boolean, limits: Limits): Record<string, string> {
    if (now >= this.resetsAt) {
      // The first hour keeps whatever a test has set `used` to.
      if (this.resetsAt > 0) this.used = 0;
      this.resetsAt = now + 3_600_000;
    }
    const headers = (): Record<string, string> => ({
      'x-ratelimit-limit': String(this.limit),
      'x-ratelimit-remaining': String(Math.max(0, this.limit - this.used)),
      'x-ratelimit-reset': String(Math.ceil(this.resetsAt / 1000)),
    });
    if (this.used >= this.limit) throw new HttpError(403, 'API rate limit exceeded', {}, headers());
    this.used++;

    this.writes = this.writes.filter((time) => time > now - 3_600_000);
    const lastMinute = this.writes.filter((time) => time > now - 60_000).length;
    const tooManyWrites = lastMinute >= limits.writesPerMinute || this.writes.length >= limits.writesPerHour;
    if (this.active >= limits.concurrent || (isWrite && tooManyWrites)) {
      const withWait = { ...headers(), 'retry-after': '60' };
      throw new HttpError(403, 'You have exceeded a secondary rate limit.', {}, withWait);
    }
    if (isWrite) this.writes.push(now);
    return headers();
  }
}

export interface Grant {
  kind: 'workflow' | 'user' | 'installation';
  account: Account;
  repositoryIds: number[];
  permissions: Permissions;
  quota: Quota;
  expiresAt?: number;
}

export function allows({ permissions }: Grant, scope: Scope, level: 'read' | 'write'): boolean {
  return scope === 'metadata' || permissions[scope] === 'write' || permissions[scope] === level;
}

export class Tokens {
  readonly grants = new Map<string, Grant>();

  issue(grant: Grant): string {
    const token = `${grant.kind === 'user' ? 'ghp' : 'ghs'}_${randomBytes(grant.kind === 'installation' ? 200 : 18).toString('hex')}`;
    this.grants.set(token, grant);
    return token;
  }

  /** Takes `token …`, `Bearer …`, and the Basic form that git sends. */
  find(authorization: string | undefined, now: number): Grant | undefined {
    const [scheme = '', value = ''] = authorization?.split(' ') ?? [];
    const token = /^basic$/i.test(scheme) ? Buffer.from(value, 'base64').toString().split(':')[1] : value;
    const grant = this.grants.get(token ?? '');
    return grant && (grant.expiresAt ?? Infinity) > now ? grant : undefined;
  }
}
