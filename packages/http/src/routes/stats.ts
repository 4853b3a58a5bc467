import { invoke } from "@earthcloud/agent";
import { Trail } from "@earthcloud/contracts";
import type { Operation } from "effection";
import { z } from "zod";
import { Calls, Latency } from "../metrics/schema.js";
import { type Route, route } from "./route.js";

const Range = z.enum(["hour", "day", "week"]);
const Steps = Trail.operations.count.input;
const Counts = Trail.operations.count.output;

const Timing = Latency.nullable().describe("Null where no turn was answered. Percentiles are within 5%.");
const OwnTurns = Counts.extend({
  started_at: z.string().describe("The host knows nothing earlier."),
  latency_ms: Timing,
  step_latency_ms: z.array(Timing),
});

const Part = Calls.extend({
  name: z.string(),
  last: z
    .object({ outcome: z.enum(["ok", "refused", "error", "cancelled"]), at: z.string() })
    .nullable()
    .describe("Null until it has been called. A call that was refused was the caller's fault."),
  breaker_open: z.boolean(),
});
const Agents = z.object({
  agents: z.array(
    Part.extend({
      kind: z.enum(["agent", "target"]),
      place: z.string().describe("host, or the kind of its transport or target."),
      connected: z.boolean().optional().describe("Only where the host keeps a connection."),
    }),
  ),
  providers: z.array(Part),
});

export interface Stats {
  /** The steps of a range. The last holds the present. */
  steps(range: z.infer<typeof Range>): z.infer<typeof Steps>;
  turns(range: z.infer<typeof Range>): z.infer<typeof Steps> & z.infer<typeof OwnTurns>;
  agents(): Operation<z.infer<typeof Agents>>;
}

export function statsRoutes(stats: Stats): Route[] {
  return [
    route({
      method: "GET",
      path: "/v1/stats/turns",
      summary: "Turns over time, by language and intent: those of the trail, or this host's own with their latency",
      input: z.object({ source: z.enum(["trail", "host"]).optional(), range: Range.optional() }),
      output: z.object({ ...Steps.shape, ...OwnTurns.partial().shape, ...Counts.shape }),
      *run({ source = "trail", range = "hour" }) {
        if (source === "host") return stats.turns(range);
        const steps = stats.steps(range);
        return { ...steps, ...(yield* invoke(Trail.count(steps))) };
      },
    }),
    route({
      method: "GET",
      path: "/v1/stats/agents",
      summary: "What this host has seen of its agents, route targets and providers",
      input: z.object({}),
      output: Agents,
      run: () => stats.agents(),
    }),
  ];
}
