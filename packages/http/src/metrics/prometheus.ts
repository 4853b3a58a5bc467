import type { Instrument, Labels, Metrics } from "@earthcloud/agent/telemetry";
import type { Report } from "./schema.js";

export const PROMETHEUS_TYPE = "text/plain; version=0.0.4; charset=utf-8";

/** Constellation's names for fields of the JSON report. A field that the report lacks is left out. */
const CONSTELLATION: [name: string, part: "server" | "cache" | "scheduler", field: string, help: string][] = [
  ["server_uptime_seconds", "server", "uptime_seconds", "Seconds since the server started."],
  ["requests_total", "server", "requests_total", "HTTP requests."],
  ["server_requests_total", "server", "requests_total", "HTTP requests."],
  ["cache_hits_total", "cache", "hits", "Hits of all caches."],
  ["cache_misses_total", "cache", "misses", "Misses of all caches."],
  ["cache_evictions_total", "cache", "evictions", "Evictions from all caches."],
  ["cache_hit_rate", "cache", "hitRate", "The share of look-ups that were hits."],
  ["cache_entries", "cache", "entries", "Entries in all caches."],
  ["scheduler_active_count", "scheduler", "activeCount", "Tasks running."],
  ["scheduler_queued_count", "scheduler", "queuedCount", "Tasks waiting."],
  ["scheduler_submitted_total", "scheduler", "totalSubmitted", "Tasks submitted."],
  ["scheduler_completed_total", "scheduler", "totalCompleted", "Tasks completed."],
  ["scheduler_starvation_promotions_total", "scheduler", "starvationPromotions", "Priorities raised by waiting."],
];

const escaped = (text: string): string => text.replace(/[\\"]/g, "\\$&").replaceAll("\n", "\\n");

function sample(name: string, labels: Labels, value: number): string {
  const pairs = Object.entries(labels).map(([label, text]) => `${label}="${escaped(text)}"`);
  return `${name}${pairs.length > 0 ? `{${pairs.join(",")}}` : ""} ${value}`;
}

const heading = (name: string, kind: string, help: string): string[] => [
  `# HELP ${name} ${help}`,
  `# TYPE ${name} ${kind}`,
];

function samplesOf(metrics: Metrics, { name, kind, labels: names }: Instrument): string[] {
  if (kind !== "histogram" && names.length === 0) return [sample(name, {}, metrics.total(name).value)];
  return metrics.series(name).flatMap(({ labels, tally }) => {
    if (kind !== "histogram") return sample(name, labels, tally.value);
    return [
      ...tally.buckets().map(([bound, count]) => sample(`${name}_bucket`, { ...labels, le: String(bound) }, count)),
      sample(`${name}_bucket`, { ...labels, le: "+Inf" }, tally.count),
      sample(`${name}_sum`, labels, tally.value),
      sample(`${name}_count`, labels, tally.count),
    ];
  });
}

function executions({ running, ...ended }: NonNullable<Report["executions"]>): string[] {
  const [total, now] = ["earthcloud_pipeline_executions_total", "earthcloud_pipeline_executions_running"];
  return [
    ...heading(total, "counter", "Runs of pipelines, by how they ended."),
    ...Object.entries(ended).map(([status, count]) => sample(total, { status }, count)),
    ...heading(now, "gauge", "Runs of pipelines under way."),
    sample(now, {}, running),
  ];
}

/** Prometheus's text format, version 0.0.4. */
export function prometheusText(metrics: Metrics, report: Report): string {
  const theirs = CONSTELLATION.flatMap(([short, part, field, help]) => {
    const name = `constellation_${short}`;
    const value: unknown = Reflect.get(report[part], field);
    const kind = name.endsWith("_total") ? "counter" : "gauge";
    return typeof value === "number" ? [...heading(name, kind, help), sample(name, {}, value)] : [];
  });
  const ours = metrics.instruments.flatMap((one) => [
    ...heading(one.name, one.kind, one.help),
    ...samplesOf(metrics, one),
  ]);
  const runs = report.executions ? executions(report.executions) : [];
  return `${[...theirs, ...ours, ...runs].join("\n")}\n`;
}
