import type { Tally } from "@earthcloud/agent/telemetry";

export type Latency = Record<"mean" | "p50" | "p95" | "p99", number>;

const milliseconds = (seconds: number): number => Number((seconds * 1000).toPrecision(3));

export function latencyOf(tally: Tally): Latency {
  const [p50, p95, p99] = [tally.percentile(50), tally.percentile(95), tally.percentile(99)];
  const mean = milliseconds(tally.value / (tally.count || 1));
  return { mean, p50: milliseconds(p50), p95: milliseconds(p95), p99: milliseconds(p99) };
}
