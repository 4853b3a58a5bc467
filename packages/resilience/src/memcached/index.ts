import { type Operation, resource, spawn, suspend, withResolvers } from "effection";
import type { CacheBackend } from "../cache/backend.js";
import { remoteBackend, type Shelf } from "../remote/backend.js";
import { useLink } from "../remote/link.js";
import { type OpenCache, open } from "../remote/open.js";
import { type RemoteOptions, settingsOf } from "../remote/options.js";
import { endpointOf } from "./endpoint.js";
import { checkPrefix, memcachedShelf } from "./shelf.js";
import { spread } from "./spread.js";

export type { OpenCache };

export interface MemcachedOptions extends RemoteOptions {
  /** Each is `host[:port]`. Default `["localhost:11211"]`. */
  addresses?: string[];
}

const DEFAULT_ADDRESS = "localhost:11211";

/**
 * The options for one server.
 * @example useMemcached({ ...single("cache.internal:11211"), keyPrefix: "shop" });
 */
export function single(address = DEFAULT_ADDRESS): MemcachedOptions {
  return { addresses: [address] };
}

/**
 * The options for several servers, over which keys are spread by hash.
 * @example useMemcached(cluster("one.internal", "two.internal"));
 */
export function cluster(...addresses: string[]): MemcachedOptions {
  return { addresses };
}

/**
 * A cache back end on Memcached. It fails if an address does not resolve, but not if a server is down: that server's keys
 * are misses until it is back.
 * @example caches.register("memcached", yield* useMemcached(single()));
 */
export function useMemcached(options: MemcachedOptions = {}): Operation<CacheBackend> {
  return resource(function* (provide) {
    const { addresses = [DEFAULT_ADDRESS] } = options;
    const settings = settingsOf(options);
    checkPrefix(settings.keyPrefix);
    if (!Array.isArray(addresses) || addresses.length === 0) {
      throw new RangeError("addresses must be a list of at least one Memcached server");
    }
    // Each link has a task of its own, so that they connect side by side and outlive their connecting.
    const connecting = new Map<string, Operation<Shelf>>();
    for (const endpoint of addresses.map(endpointOf)) {
      const shelf = withResolvers<Shelf>();
      connecting.set(endpoint.name, shelf.operation);
      yield* spawn(function* () {
        try {
          shelf.resolve(memcachedShelf(yield* useLink(endpoint, settings), settings.keyPrefix));
        } catch (error) {
          return shelf.reject(error as Error);
        }
        yield* suspend();
      });
    }
    const shelves = new Map<string, Shelf>();
    for (const [name, shelf] of connecting) shelves.set(name, yield* shelf);
    yield* provide(remoteBackend(spread(shelves), settings.serializer));
  });
}

/**
 * `useMemcached` with promises.
 * @example const cache = await openMemcached(single()); await cache.set("a", 1, 60_000); await cache.close();
 */
export function openMemcached(options?: MemcachedOptions): Promise<OpenCache> {
  return open(useMemcached(options));
}
