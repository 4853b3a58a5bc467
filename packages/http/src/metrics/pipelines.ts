import type { Metrics } from "@earthcloud/agent/telemetry";
import { instruments } from "@earthcloud/contracts";
import type { PipelineStats } from "@earthcloud/pipeline/service";

const COUNTERS = [
  ["hits", instruments.cacheHits.name],
  ["misses", instruments.cacheMisses.name],
  ["evictions", instruments.cacheEvictions.name],
] as const;

/** Brings the instruments of caches up to the service's own counts, so that its caches are summed with the others. */
export function recordCaches(metrics: Metrics, { compile, results }: PipelineStats["cache"]): void {
  for (const [cache, figures] of Object.entries({ compile, results })) {
    for (const [field, name] of COUNTERS)
      metrics.record(name, figures[field] - metrics.total(name, { cache }).value, { cache });
    metrics.record(instruments.cacheEntries.name, figures.entries, { cache, part: "all" });
  }
}
