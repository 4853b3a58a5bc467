import type { Value } from "@earthcloud/pipeline-lang";
import { decode, encode } from "@earthcloud/pipeline-lang/runtime";
import { type CacheBackend, type CacheRegistry, cached, cacheKey, memoryCache } from "@earthcloud/resilience";
import { type Operation, until } from "effection";
import type { LogRecord } from "../modules/module.js";
import type { Call } from "./call.js";

const DEFAULT_ENTRIES = 10_000;
const STAND_IN_ENTRIES = 1000;
const MOST_STAND_INS = 32;

type ResultCache = (call: Call, args: Value[], ttlMs: number, work: () => Operation<Value>) => Operation<Value>;

/** Keeps calls' successful results as plain JSON, so that any back end can hold them. */
export function createResultCache(caches: CacheRegistry, log: (record: LogRecord) => void): ResultCache {
  let standIns = 0;
  let lastStandIn: CacheBackend | undefined;

  /** Programs choose the names, so past a limit the unknown ones share a cache. */
  function backendNamed(name: string | undefined): CacheBackend {
    if (caches.list().length === 0) caches.register("memory", memoryCache({ maxSize: DEFAULT_ENTRIES }));
    if (name === undefined) return caches.default;
    const known = caches.get(name);
    if (known) return known;
    if (lastStandIn && standIns >= MOST_STAND_INS) return lastStandIn;
    lastStandIn = memoryCache({ maxSize: STAND_IN_ENTRIES });
    standIns++;
    caches.register(name, lastStandIn);
    log({ level: "warn", message: `Unknown cache back end '${name}': using ${STAND_IN_ENTRIES} entries of memory` });
    return lastStandIn;
  }

  return function* (call, args, ttlMs, work) {
    const { returns, version } = call.target;
    const backend = backendNamed(call.options.cacheBackend);
    const key = cacheKey(call.qualifiedName, call.named(args), version);
    function* compute(): Operation<unknown> {
      return encode(yield* work(), returns);
    }
    const stored = yield* cached(backend, key, ttlMs, compute);
    try {
      return decode(stored, returns, "result");
    } catch {
      // It was stored when the module had another type, so it counts for nothing.
      const value = yield* work();
      yield* until(backend.set(key, encode(value, returns), ttlMs).catch(() => {}));
      return value;
    }
  };
}
