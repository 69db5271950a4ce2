// RATE_LIMIT, for the fans' routes. Each server counts for itself.
import type { Context } from 'hono';
import type { Caller } from '../auth/fan-auth.ts';
import { ApiError } from '../errors.ts';
import type { Services } from '../services.ts';
import { addressOf, isProxyTakenForCaller } from './address.ts';

/** Some 10 MB. With more callers than this in a minute, the counts start again. */
const maxCallers = 100_000;

/** Requests by caller, in this minute of the clock. */
export class MinuteCounts {
  private readonly counts = new Map<string, number>();
  private minute = 0;

  /** Returns the count with this request. */
  add(key: string, now: number): number {
    const minute = Math.floor(now / 60_000);
    if (minute !== this.minute || this.counts.size >= maxCallers) this.counts.clear();
    this.minute = minute;
    const count = (this.counts.get(key) ?? 0) + 1;
    this.counts.set(key, count);
    return count;
  }
}

/** Anyone can make anonymous accounts, so one counts as a stranger does. */
function identityOf({ link, user, anonymous }: Caller): string | undefined {
  if (link) return `link ${link.id}`;
  return user === undefined || anonymous ? undefined : `user ${user}`;
}

/** The function counts a request of a verified caller, or of a stranger, and throws 429 beyond the limit. */
export function rateLimiter({ config, now, log }: Services): (c: Context, caller: Caller) => void {
  const counts = new MinuteCounts();
  let hasWarned = false;

  function warnOfProxy(c: Context): void {
    if (hasWarned || !isProxyTakenForCaller(c, config)) return;
    hasWarned = true;
    log(
      "A request seems to have come through a proxy, and its caller's address is not known. All strangers behind that proxy share one rate limit and one limit on wrong codes. Set TRUSTED_PROXIES to the number of proxies that add to X-Forwarded-For.",
    );
  }

  return (c, caller) => {
    warnOfProxy(c);
    if (config.rateLimit === 0) return;
    const time = now();
    if (counts.add(identityOf(caller) ?? addressOf(c, config), time) <= config.rateLimit) return;
    throw new ApiError(429, 'too_many', 'Too many requests. Wait a minute, then try again.', {
      'retry-after': String(60 - (Math.floor(time / 1000) % 60)),
    });
  };
}
