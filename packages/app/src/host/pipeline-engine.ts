import { createEngine, type DescribedAgent, type Engine, modulesOf, turnModules } from "@earthcloud/pipeline";
import { qualifiedName } from "@earthcloud/pipeline-lang";
import { CacheRegistry, memoryCache } from "@earthcloud/resilience";
import { type Operation, until } from "effection";
import type { Settings } from "./options.js";
import { allowedHostsOf, countVariable, list, schedulerOf, variable } from "./pipeline-variables.js";
import type { ServerWishes } from "./pipelines.js";

const KEY_PREFIX = "earthcloud";

function* useCaches(settings: Settings): Operation<CacheRegistry> {
  const caches = new CacheRegistry();
  caches.register("memory", memoryCache({ maxSize: countVariable(settings, "PIPELINE_CACHE_SIZE", 1) ?? 10_000 }));
  const addresses = variable(settings, "MEMCACHED", list);
  if (addresses) {
    const { useMemcached } = yield* until(import("@earthcloud/resilience/memcached"));
    caches.register("memcached", yield* useMemcached({ addresses, keyPrefix: KEY_PREFIX }));
  }
  const url = variable(settings, "REDIS_URL", String);
  if (url) {
    const { useRedis } = yield* until(import("@earthcloud/resilience/redis"));
    caches.register("redis", yield* useRedis({ url, keyPrefix: `${KEY_PREFIX}:cache` }));
  }
  const named = (text: string): string | undefined => caches.list().find((name) => name === text.toLowerCase());
  const wanted = "memory, or memcached with EARTHCLOUD_MEMCACHED set, or redis with EARTHCLOUD_REDIS_URL set";
  caches.setDefault(variable(settings, "PIPELINE_CACHE", named, wanted) ?? "memory");
  return caches;
}

/** A host's engine. Of two modules with one full name the later stays: ours, the agents', the configuration's, the option's. */
export function* useEngine(settings: Settings, agents: DescribedAgent[], server: ServerWishes = {}): Operation<Engine> {
  const { topology, pipelines: { modules: given = [], simulated, env, secrets, log = server.log } = {} } = settings;
  const scheduler = schedulerOf(settings, server.scheduler);
  const configured = topology?.config.pipelines && (yield* until(import("../config/modules.js")));
  const all = [
    ...turnModules,
    ...(simulated ? (yield* until(import("@earthcloud/pipeline/simulated"))).simulatedModules() : []),
    ...agents.flatMap((agent) => modulesOf(agent)),
    ...(topology && configured ? yield* until(configured.modulesIn(topology)) : []),
    ...given,
  ];
  const distinct = [...new Map(all.map((module) => [qualifiedName(module), module])).values()];
  const names = topology?.config.pipelines?.published;
  const modules =
    configured && names ? configured.publish(createEngine({ modules: distinct }).modules, names) : distinct;
  const allowedHosts = allowedHostsOf(settings);
  return createEngine({ modules, caches: yield* useCaches(settings), scheduler, allowedHosts, env, secrets, log });
}
