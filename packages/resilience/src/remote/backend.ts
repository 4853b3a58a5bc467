import { type CacheBackend, type CacheEntry, statsOf } from "../cache/backend.js";
import { withGetOrCompute } from "../cache/cached.js";
import type { Serializer } from "../cache/serializer.js";
import { checkDuration } from "../numbers.js";
import { readRecord, writeRecord } from "./record.js";

/** Records on a server. Each method rejects while the server is down. */
export interface Shelf {
  /** What is under the key, and the owner whose mark it must bear to be ours. */
  read(key: string): Promise<{ text: string; owner: string } | undefined>;
  /** Stores the record behind the owner's mark. */
  write(key: string, record: string, ttlMs: number): Promise<void>;
  remove(key: string): Promise<void>;
  clear(): Promise<void>;
}

/** A back end on a server. Hits and misses are counted here; the server's size and evictions are not known. */
export function remoteBackend(shelf: Shelf, serializer: Serializer): CacheBackend {
  const counts = { hits: 0, misses: 0, evictions: 0, size: 0 };

  async function find(key: string): Promise<CacheEntry | undefined> {
    const found = await shelf.read(key);
    if (!found) return undefined;
    const entry = readRecord(found.text, found.owner, serializer);
    if (!entry) await shelf.remove(key);
    return entry && entry.expiresAt > Date.now() ? entry : undefined;
  }
  const findOrMiss = (key: string): Promise<CacheEntry | undefined> => find(key).catch(() => undefined);

  return withGetOrCompute({
    async get<T>(key: string) {
      const entry = await findOrMiss(key);
      counts[entry ? "hits" : "misses"]++;
      return entry as CacheEntry<T> | undefined;
    },
    async set(key, value, ttlMs) {
      checkDuration("a time to live", ttlMs);
      await shelf.write(key, writeRecord(value, ttlMs, serializer), ttlMs);
    },
    async delete(key) {
      const entry = await find(key);
      await shelf.remove(key);
      return entry !== undefined;
    },
    clear: () => shelf.clear(),
    contains: async (key) => (await findOrMiss(key)) !== undefined,
    stats: async () => statsOf(counts),
  });
}
