import type { CacheBackend, CacheEntry } from "./backend.js";
import { withGetOrCompute } from "./cached.js";
import { type MemoryOptions, MemoryStore } from "./memory-store.js";

/**
 * A back end in this process's memory. Values are kept as they are, not copied.
 * @example const cache = memoryCache({ maxSize: 1000 }); await cache.getOrCompute("rates", 60_000, fetchRates);
 */
export function memoryCache(options?: MemoryOptions): CacheBackend {
  const store = new MemoryStore(options);
  return withGetOrCompute({
    get: async <T>(key: string) => store.get(key) as CacheEntry<T> | undefined,
    set: async (key, value, ttlMs) => store.set(key, value, ttlMs),
    delete: async (key) => store.delete(key),
    clear: async () => store.clear(),
    contains: async (key) => store.contains(key),
    stats: async () => store.stats(),
    statsNow: () => store.stats(),
  });
}
