import { LRUCache } from "lru-cache";
import { checkCount, checkDuration } from "../numbers.js";
import { type CacheEntry, type CacheStats, statsOf } from "./backend.js";

export interface MemoryOptions<T = unknown> {
  /** Entries kept, after which the least recently used go. Default: no limit. */
  maxSize?: number;
  /** How much of `maxSize` an entry takes, as a whole number above 0. Default 1. */
  weigh?(value: T, key: string): number;
}

const FEWEST_USES_BETWEEN_SWEEPS = 64;

/**
 * The memory cache without promises, for look-ups on a hot path. Values are kept as they are, not copied.
 * @example const store = new MemoryStore({ maxSize: 100 }); store.set("a", 1, 60_000); store.get("a")?.value;
 */
export class MemoryStore<T = unknown> {
  private readonly entries: LRUCache<string, CacheEntry<T>>;
  private readonly counts = { hits: 0, misses: 0, evictions: 0 };
  private readonly limit: { maxSize?: number };
  /** No entry expires before this. */
  private soonest = Infinity;
  private usesUntilSweep = FEWEST_USES_BETWEEN_SWEEPS;

  constructor({ maxSize = Infinity, weigh = () => 1 }: MemoryOptions<T> = {}) {
    checkCount("maxSize", maxSize);
    this.limit = maxSize === Infinity ? {} : { maxSize };
    this.entries = new LRUCache({
      maxSize: Math.min(maxSize, Number.MAX_SAFE_INTEGER),
      sizeCalculation: ({ value }, key) => weigh(value, key),
      dispose: (_entry, _key, reason) => {
        if (reason === "evict") this.counts.evictions++;
      },
    });
  }

  get(key: string): CacheEntry<T> | undefined {
    this.used();
    const entry = this.alive(key, this.entries.get(key));
    if (entry) this.counts.hits++;
    else this.counts.misses++;
    return entry;
  }

  /** Without `ttlMs` it never expires. */
  set(key: string, value: T, ttlMs = Infinity): void {
    checkDuration("a time to live", ttlMs);
    this.used();
    const createdAt = Date.now();
    this.entries.set(key, { value, createdAt, expiresAt: createdAt + ttlMs });
    this.soonest = Math.min(this.soonest, createdAt + ttlMs);
  }

  contains(key: string): boolean {
    return this.alive(key, this.entries.peek(key)) !== undefined;
  }

  delete(key: string): boolean {
    return this.contains(key) && this.entries.delete(key);
  }

  clear(): void {
    this.entries.clear();
  }

  stats(): CacheStats {
    this.sweep();
    return statsOf({ ...this.counts, size: this.entries.size, ...this.limit });
  }

  private alive(key: string, entry: CacheEntry<T> | undefined): CacheEntry<T> | undefined {
    if (!entry || entry.expiresAt === Infinity || entry.expiresAt > Date.now()) return entry;
    this.entries.delete(key);
    this.counts.evictions++;
    return undefined;
  }

  /** Sweeps once in as many uses as there are entries, which costs each use a constant and needs no timer. */
  private used(): void {
    if (--this.usesUntilSweep > 0) return;
    this.sweep();
    this.usesUntilSweep = Math.max(FEWEST_USES_BETWEEN_SWEEPS, this.entries.size);
  }

  private sweep(): void {
    if (this.soonest > Date.now()) return;
    this.soonest = Infinity;
    for (const [key, entry] of [...this.entries.entries()]) {
      if (this.alive(key, entry)) this.soonest = Math.min(this.soonest, entry.expiresAt);
    }
  }
}
