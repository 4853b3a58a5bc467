import { z } from "zod";

const count = z.number();
const counts = z.record(z.string(), count);

export const Latency = z
  .object({ mean: z.number(), p50: z.number(), p95: z.number(), p99: z.number() })
  .describe("Since the host started. Percentiles are within 5%.");

export const Calls = z.object({ calls: count, errors: count, cancelled: count, latency_ms: Latency });

export const Cache = z.object({
  hits: count,
  misses: count,
  evictions: count,
  entries: count,
  size: count.describe("The same as entries."),
  hitRate: z.number(),
  hitRatio: z.number().describe("The same as hitRate."),
});

export const Report = z.looseObject({
  timestamp: z.string(),
  server: z.object({ uptime_seconds: z.number(), requests_total: count }),
  cache: Cache.extend({ parts: z.record(z.string(), Cache) }),
  scheduler: z.looseObject({ enabled: z.boolean() }),
  executions: z
    .object({ running: count, completed: count, suspended: count, failed: count, cancelled: count })
    .optional(),
  http: z.object({
    latency_ms: Latency,
    routes: z.record(z.string(), z.object({ requests: count, statuses: counts, latency_ms: Latency })),
  }),
  operations: z.record(z.string(), Calls),
  turns: z.object({ total: count, unknown: count, unknown_share: z.number(), intents: counts, languages: counts }),
  translators: z.record(z.string(), Calls.extend({ translated: count, cached: count, rejected: count })),
  assistants: z.record(z.string(), Calls),
});
export type Report = z.infer<typeof Report>;
