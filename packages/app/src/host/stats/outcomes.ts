import { type Labels, type Metrics, OPERATIONS, Tally } from "@earthcloud/agent/telemetry";
import { instruments } from "@earthcloud/contracts";
import { type Latency, latencyOf } from "./latency.js";

type Outcome = "ok" | "refused" | "error" | "cancelled";

export interface Seen {
  name: string;
  calls: number;
  errors: number;
  cancelled: number;
  latency_ms: Latency;
  last: { outcome: Outcome; at: string } | null;
  breaker_open: boolean;
}

/** The calls of one kind of part: agents and targets, or providers. */
export interface Outcomes {
  /** Those that have been called. */
  names(): string[];
  of(name: string): Seen;
}

/** An agent that answers with one of these works: the call was at fault. */
const REFUSALS = new Set(["invalid_request", "not_found", "conflict", "gone", "payload_too_large"]);

function outcomeOf({ outcome, operation }: Labels, { code = "" }: Labels): Outcome {
  if (outcome === "ok" || outcome === "cancelled") return outcome;
  return operation !== undefined && REFUSALS.has(code) ? "refused" : "error";
}

function watch(
  metrics: Metrics,
  histograms: string[],
  breakers: string[],
  nameOf: (labels: Labels) => string,
): Outcomes {
  // By the series' own labels, which are one lasting object, so that a call costs no work on strings.
  const latest = new Map<Labels, { outcome: Outcome; at: number; order: number }>();
  let order = 0;
  for (const histogram of histograms) {
    metrics.watch(histogram, (_, series, given) => {
      latest.set(series, { outcome: outcomeOf(series, given), at: Date.now(), order: order++ });
    });
  }
  return {
    names: () => [...new Set([...latest.keys()].map(nameOf))],
    of(name) {
      const own = histograms.flatMap((each) => metrics.series(each)).filter(({ labels }) => nameOf(labels) === name);
      const total = (outcome?: string): Tally =>
        Tally.merge(own.filter(({ labels }) => !outcome || labels.outcome === outcome).map(({ tally }) => tally));
      const [last] = own.flatMap(({ labels }) => latest.get(labels) ?? []).sort((a, b) => b.order - a.order);
      return {
        name,
        calls: total().count,
        errors: total("error").count,
        cancelled: total("cancelled").count,
        latency_ms: latencyOf(total()),
        last: last ? { outcome: last.outcome, at: new Date(last.at).toISOString() } : null,
        breaker_open: breakers.some((kind) => metrics.total(instruments.breakerOpen.name, { kind, name }).value > 0),
      };
    },
  };
}

/** A dot in the id of a target is escaped in the names of its operations. */
export const watchAgents = (metrics: Metrics): Outcomes =>
  watch(metrics, [OPERATIONS.name], ["target"], ({ operation = "" }) =>
    operation.replace(/\..*/s, "").replaceAll("%2E", "."),
  );

export const watchProviders = (metrics: Metrics): Outcomes =>
  watch(
    metrics,
    [instruments.translator.name, instruments.assistant.name],
    ["translator", "llm"],
    ({ provider = "" }) => provider,
  );
