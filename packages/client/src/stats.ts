import type { Connection } from "./connection.js";
import { type CallOptions, send } from "./send.js";

interface Latency {
  mean: number;
  p50: number;
  p95: number;
  p99: number;
}

/** Each list of numbers has one for each step of time, oldest first. */
export interface TurnStats {
  since: string;
  step_seconds: number;
  steps: number;
  turns: number[];
  languages: { name: string; counts: number[] }[];
  intents: { name: string; counts: number[] }[];
  /** This and the latencies come only from the source `host`. */
  started_at?: string;
  latency_ms?: Latency | null;
  step_latency_ms?: (Latency | null)[];
}

interface Part {
  name: string;
  calls: number;
  errors: number;
  cancelled: number;
  latency_ms: Latency;
  /** Null until it has been called. A call that was `refused` was the caller's fault. */
  last: { outcome: "ok" | "refused" | "error" | "cancelled"; at: string } | null;
  breaker_open: boolean;
}

/** What a host has seen of its parts since it started. */
export interface AgentStats {
  agents: (Part & { kind: "agent" | "target"; place: string; connected?: boolean })[];
  providers: Part[];
}

export interface StatsClient {
  turns(
    query?: { source?: "trail" | "host"; range?: "hour" | "day" | "week" },
    options?: CallOptions,
  ): Promise<TurnStats>;
  agents(options?: CallOptions): Promise<AgentStats>;
}

/** These ask once: whoever watches a server asks again soon, and should hear at once that it fails. */
export function statsClient(connection: Connection): StatsClient {
  return {
    turns: (query, options) => send(connection, { method: "GET", path: "/v1/stats/turns", query }, false, options),
    agents: (options) => send(connection, { method: "GET", path: "/v1/stats/agents" }, false, options),
  };
}
