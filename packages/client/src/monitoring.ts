import type { Connection } from "./connection.js";
import { ClientError } from "./error.js";
import { type CallOptions, send } from "./send.js";

export interface Health {
  status: "ok" | "draining" | "stopped";
}

/** The parts of `GET /metrics` that every server has. */
export interface Metrics {
  timestamp: string;
  server: { uptime_seconds: number; requests_total: number };
  cache: { hits: number; misses: number; evictions: number; entries: number; hitRate: number };
  scheduler: {
    enabled: boolean;
    activeCount?: number;
    queuedCount?: number;
    totalSubmitted?: number;
    totalCompleted?: number;
  };
  [part: string]: unknown;
}

export async function health(connection: Connection, options?: CallOptions): Promise<Health> {
  try {
    return await send(connection, { method: "GET", path: "/health" }, false, options);
  } catch (error) {
    const status: unknown = error instanceof ClientError && Object(error.body).status;
    if (status === "draining" || status === "stopped") return { status };
    throw error;
  }
}
