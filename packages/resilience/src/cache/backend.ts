/** Times are milliseconds since 1970. */
export interface CacheEntry<T = unknown> {
  value: T;
  createdAt: number;
  expiresAt: number;
}

export interface CacheStats {
  hits: number;
  misses: number;
  /** Entries dropped for lack of room, or because they expired. */
  evictions: number;
  size: number;
  /** The same as `size`. */
  entries: number;
  maxSize?: number;
  /** From 0 to 1, and 0 before any look-up. */
  hitRatio: number;
  /** The same as `hitRatio`. */
  hitRate: number;
}

/** Where results are kept for a time. */
export interface CacheBackend {
  get<T = unknown>(key: string): Promise<CacheEntry<T> | undefined>;
  set(key: string, value: unknown, ttlMs: number): Promise<void>;
  /** Whether it existed. */
  delete(key: string): Promise<boolean>;
  clear(): Promise<void>;
  /** Counts as neither a hit nor a miss. */
  contains(key: string): Promise<boolean>;
  stats(): Promise<CacheStats>;
  /** The same without waiting, where the back end is in this process. */
  statsNow?(): CacheStats;
  /** The stored value, or else the computed one, which is then stored. Callers with one key share one computation. */
  getOrCompute<T>(key: string, ttlMs: number, compute: () => T | Promise<T>): Promise<T>;
}

export function statsOf(counts: Pick<CacheStats, "hits" | "misses" | "evictions" | "size" | "maxSize">): CacheStats {
  const hitRatio = counts.hits / (counts.hits + counts.misses || 1);
  return { ...counts, entries: counts.size, hitRatio, hitRate: hitRatio };
}
