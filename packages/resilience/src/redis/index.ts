import type { Operation } from "effection";
import type { CacheBackend } from "../cache/backend.js";
import { remoteBackend } from "../remote/backend.js";
import { useLink } from "../remote/link.js";
import { type OpenCache, open } from "../remote/open.js";
import { type RemoteOptions, settingsOf } from "../remote/options.js";
import { endpointOf } from "./endpoint.js";
import { redisShelf } from "./shelf.js";

export type { OpenCache };

export interface RedisOptions extends RemoteOptions {
  /** `redis[s]://[user:password@]host[:port][/number]` */
  url: string;
}

/**
 * A cache back end on Redis 6 or later. It fails if the address does not resolve or the password is refused, but not if
 * the server is down: every key is a miss until it is back.
 * @example caches.register("redis", yield* useRedis({ url: "redis://localhost", keyPrefix: "shop" }));
 */
export function* useRedis(options: RedisOptions): Operation<CacheBackend> {
  const settings = settingsOf(options);
  const link = yield* useLink(endpointOf(options.url), settings);
  return remoteBackend(redisShelf(link, settings.keyPrefix), settings.serializer);
}

/**
 * `useRedis` with promises.
 * @example const cache = await openRedis({ url }); await cache.set("a", 1, 60_000); await cache.close();
 */
export function openRedis(options: RedisOptions): Promise<OpenCache> {
  return open(useRedis(options));
}
