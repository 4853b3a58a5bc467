import { hash } from "node:crypto";
import type { Shelf } from "../remote/backend.js";

/**
 * Spreads keys over named shelves by rendezvous hashing: the order of the names does not matter, and adding or removing
 * a server moves only that server's share of the keys.
 */
export function spread(shelves: ReadonlyMap<string, Shelf>): Shelf {
  function shelfOf(key: string): Shelf {
    const bids = Array.from(shelves, ([name, shelf]) => ({ shelf, bid: hash("sha256", `${name} ${key}`) }));
    return bids.reduce((best, next) => (next.bid > best.bid ? next : best)).shelf;
  }
  return {
    read: (key) => shelfOf(key).read(key),
    write: (key, record, ttlMs) => shelfOf(key).write(key, record, ttlMs),
    remove: (key) => shelfOf(key).remove(key),
    async clear() {
      const outcomes = await Promise.allSettled(Array.from(shelves.values(), (shelf) => shelf.clear()));
      for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
    },
  };
}
