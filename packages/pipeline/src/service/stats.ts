import type { CacheBackend, CacheStats } from "@earthcloud/resilience";
import type { CacheFigures, PipelineStats } from "./contract/service.js";
import type { Parts } from "./parts.js";

function sumOf(caches: CacheFigures[]): CacheFigures {
  const total = (field: keyof CacheFigures): number => caches.reduce((sum, cache) => sum + cache[field], 0);
  const [hits, misses, size] = [total("hits"), total("misses"), total("size")];
  const hitRate = hits / (hits + misses || 1);
  return { hits, misses, evictions: total("evictions"), entries: size, size, hitRate, hitRatio: hitRate };
}

/** Gives a host's figures without waiting for any server. */
export function createStats({ engine, runner }: Parts): () => PipelineStats {
  const heard = new WeakMap<CacheBackend, CacheStats>();
  const asking = new WeakSet<CacheBackend>();

  function figuresOf(backend: CacheBackend): CacheStats | undefined {
    if (backend.statsNow) return backend.statsNow();
    if (!asking.has(backend)) {
      asking.add(backend);
      // One that cannot be reached keeps its last figures.
      const answer = backend.stats().then((stats) => heard.set(backend, stats));
      Promise.allSettled([answer]).then(() => asking.delete(backend));
    }
    return heard.get(backend);
  }

  return () => {
    const { scheduler, caches } = engine;
    const backends = new Set(caches.list().flatMap((name) => caches.get(name) ?? []));
    const compile = sumOf([engine.compileStats()]);
    const results = sumOf([...backends].flatMap((backend) => figuresOf(backend) ?? []));
    return {
      scheduler: scheduler ? { enabled: true, ...scheduler.stats() } : { enabled: false },
      cache: { ...sumOf([compile, results]), compile, results },
      executions: { ...runner.counts },
    };
  };
}
