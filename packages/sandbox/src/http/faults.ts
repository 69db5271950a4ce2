import type { Exchange, OriginName, Reply } from './exchange.ts';

export interface Fault {
  origin?: OriginName;
  method?: string;
  /** Tried against the path and query. */
  path?: RegExp;
  /** How many matching requests pass first. */
  skip?: number;
  /** How many requests it applies to. Default: 1. */
  times?: number;
  /** Runs before the request is handled, and after it, while the client waits. */
  before?: () => unknown;
  after?: () => unknown;
  /** Answers this, without reading the request. */
  reply?: Reply;
  /** Drops the connection after this many bytes of an upload or a download. */
  cutAfter?: number;
  /** Stops sending, with the connection open, after this many bytes of a download. */
  stallAfter?: number;
  /** Flips a bit in transit, leaving the sender's bytes as they are. */
  garble?: boolean;
  /** Does the work, then drops the connection or never answers. */
  loseReply?: 'reset' | 'silence';
  bytesPerSecond?: number;
}

export class Faults {
  private pending: (Fault & { skip: number; times: number; seen: number })[] = [];

  add(fault: Fault): void {
    this.pending.push({ skip: 0, times: 1, seen: 0, ...fault });
  }

  clear(): void {
    this.pending = [];
  }

  take({ origin, method, url }: Exchange): Fault {
    for (const fault of this.pending) {
      const fits =
        (fault.origin ?? origin) === origin &&
        (fault.method ?? method) === method &&
        (fault.path?.test(url.pathname + url.search) ?? true);
      if (!fits) continue;
      fault.seen++;
      if (fault.seen > fault.skip && fault.seen <= fault.skip + fault.times) return fault;
    }
    return {};
  }
}
