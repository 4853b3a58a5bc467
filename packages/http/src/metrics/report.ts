import { type Labels, type Metrics, OPERATIONS } from "@earthcloud/agent/telemetry";
import { instruments } from "@earthcloud/contracts";
import type { PipelineStats } from "@earthcloud/pipeline/service";
import type { z } from "zod";
import { recordCaches } from "./pipelines.js";
import type { Cache, Calls, Latency, Report } from "./schema.js";

const share = (part: number, whole: number): number => (whole > 0 ? part / whole : 0);
const milliseconds = (seconds: number): number => Number((seconds * 1000).toPrecision(3));

/** Something about each value that a label has in these instruments. */
function by<T>(metrics: Metrics, names: string[], label: string, describe: (labels: Labels) => T): Record<string, T> {
  const values = new Set(names.flatMap((name) => metrics.series(name).map(({ labels }) => labels[label] as string)));
  return Object.fromEntries([...values].sort().map((value) => [value, describe({ [label]: value })]));
}

function latency(metrics: Metrics, name: string, labels?: Labels): z.infer<typeof Latency> {
  const tally = metrics.total(name, labels);
  const at = (percent: number): number => milliseconds(tally.percentile(percent));
  return { mean: milliseconds(share(tally.value, tally.count)), p50: at(50), p95: at(95), p99: at(99) };
}

function calls(metrics: Metrics, name: string, labels: Labels): z.infer<typeof Calls> {
  const count = (more?: Labels): number => metrics.total(name, { ...labels, ...more }).count;
  return {
    calls: count(),
    errors: count({ outcome: "error" }),
    cancelled: count({ outcome: "cancelled" }),
    latency_ms: latency(metrics, name, labels),
  };
}

function caches(metrics: Metrics): Report["cache"] {
  const { cacheHits, cacheMisses, cacheEvictions, cacheEntries } = instruments;
  const names = [cacheHits, cacheMisses, cacheEvictions, cacheEntries].map(({ name }) => name);
  function cache(labels?: Labels): z.infer<typeof Cache> {
    const [hits = 0, misses = 0, evictions = 0, entries = 0] = names.map((name) => metrics.total(name, labels).value);
    const hitRate = share(hits, hits + misses);
    return { hits, misses, evictions, entries, size: entries, hitRate, hitRatio: hitRate };
  }
  return { ...cache(), parts: by(metrics, names, "cache", cache) };
}

function requests(metrics: Metrics): Report["http"] {
  const { name } = instruments.requests;
  const routes = by(metrics, [name], "route", (labels) => {
    const own = metrics.series(name).filter((series) => series.labels.route === labels.route);
    return {
      requests: metrics.total(name, labels).count,
      statuses: Object.fromEntries(own.map((series) => [series.labels.status, series.tally.count])),
      latency_ms: latency(metrics, name, labels),
    };
  });
  return { latency_ms: latency(metrics, name), routes };
}

function turns(metrics: Metrics): Report["turns"] {
  const { name } = instruments.turns;
  const count = (labels?: Labels): number => metrics.total(name, labels).value;
  const [total, unknown] = [count(), metrics.total(instruments.unknownTurns.name).value];
  const [intents, languages] = [by(metrics, [name], "intent", count), by(metrics, [name], "language", count)];
  return { total, unknown, unknown_share: share(unknown, total), intents, languages };
}

function translators(metrics: Metrics): Report["translators"] {
  const { translator, translations } = instruments;
  return by(metrics, [translator.name, translations.name], "provider", (labels) => {
    const sentences = (result: string): number => metrics.total(translations.name, { ...labels, result }).value;
    return {
      ...calls(metrics, translator.name, labels),
      translated: sentences("translated"),
      cached: sentences("cached"),
      rejected: sentences("rejected"),
    };
  });
}

/** The JSON form of a host's metrics. */
export function reportOf(metrics: Metrics, uptime_seconds: number, pipelines?: PipelineStats): Report {
  if (pipelines) recordCaches(metrics, pipelines.cache);
  const callsBy = (name: string, label: string): Report["operations"] =>
    by(metrics, [name], label, (labels) => calls(metrics, name, labels));
  return {
    timestamp: new Date().toISOString(),
    server: { uptime_seconds, requests_total: metrics.total(instruments.requests.name).count },
    cache: caches(metrics),
    scheduler: { ...(pipelines?.scheduler ?? { enabled: false }) },
    ...(pipelines && { executions: pipelines.executions }),
    http: requests(metrics),
    operations: callsBy(OPERATIONS.name, "operation"),
    turns: turns(metrics),
    translators: translators(metrics),
    assistants: callsBy(instruments.assistant.name, "provider"),
    ...Object.fromEntries([...metrics.sections].map(([name, read]) => [name, read()])),
  };
}
