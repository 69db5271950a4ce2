export interface Expiring<T> {
  value: T;
  until: number;
}

interface Entry<T> {
  loading: Promise<Expiring<T>>;
  value?: T;
  /** Infinite while it loads. */
  until: number;
  /** A value that replaced a dropped one is not itself dropped before this. */
  keptUntil: number;
}

const maxEntries = 10_000;
const renewalGapMs = 10_000;

/**
 * Callers who ask for one key at the same time share one load. A failure is kept too, for as long as
 * `failureLifeMs` says: otherwise anyone could spend the quota by asking for a broken file again and again.
 */
export class ExpiringCache<T> {
  private readonly entries = new Map<string, Entry<T>>();
  private readonly now: () => number;
  private readonly failureLifeMs: (error: unknown) => number;

  constructor(now: () => number, failureLifeMs: (error: unknown) => number) {
    this.now = now;
    this.failureLifeMs = failureLifeMs;
  }

  async get(key: string, load: () => Promise<Expiring<T>>): Promise<T> {
    const held = this.entries.get(key);
    if (held && held.until > this.now()) return (await held.loading).value;

    const entry: Entry<T> = {
      loading: load(),
      until: Infinity,
      keptUntil: held?.until === 0 ? this.now() + renewalGapMs : 0,
    };
    this.entries.delete(key);
    this.entries.set(key, entry);
    const [oldest] = this.entries.keys();
    if (oldest !== undefined && this.entries.size > maxEntries) this.entries.delete(oldest);
    try {
      const loaded = await entry.loading;
      Object.assign(entry, loaded);
      return loaded.value;
    } catch (error) {
      entry.until = this.now() + this.failureLifeMs(error);
      throw error;
    }
  }

  forget(key: string): void {
    this.entries.delete(key);
  }

  /** Only if it is still the value held: many callers may find the same one stale, and one renewal serves all. */
  drop(key: string, stale: T): void {
    const entry = this.entries.get(key);
    if (entry?.value === stale && entry.keptUntil <= this.now()) entry.until = 0;
  }
}
