export interface Expiring<T> {
  value: T;
  until: number;
}

const mostEntries = 10_000;

/** Callers who ask for one key at the same time share one load. A failed load is not kept. */
export class ExpiringCache<T> {
  private readonly entries = new Map<string, { loading: Promise<Expiring<T>>; loaded?: Expiring<T> }>();
  private readonly now: () => number;

  constructor(now: () => number) {
    this.now = now;
  }

  async get(key: string, load: () => Promise<Expiring<T>>): Promise<T> {
    let entry = this.entries.get(key);
    if (!entry || (entry.loaded && entry.loaded.until <= this.now())) {
      entry = { loading: load() };
      this.entries.delete(key);
      this.entries.set(key, entry);
      const [oldest] = this.entries.keys();
      if (oldest !== undefined && this.entries.size > mostEntries) this.entries.delete(oldest);
    }
    try {
      return (entry.loaded = await entry.loading).value;
    } catch (error) {
      if (this.entries.get(key) === entry) this.entries.delete(key);
      throw error;
    }
  }

  /** Only if it is still the value held: many callers may find the same one stale, and one renewal serves all. */
  drop(key: string, stale: T): void {
    if (this.entries.get(key)?.loaded?.value === stale) this.entries.delete(key);
  }
}
