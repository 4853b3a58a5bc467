import type { Operation } from "effection";
import { type Labels, type Recorder, TelemetryContext } from "./context.js";
import { isTracing } from "./providers.js";
import { traced } from "./spans.js";
import { readTraceParent, type TraceFields, writeTraceParent } from "./trace-parent.js";

const MOST_MEASUREMENTS = 10_000;

/** What a request's parameters gain. A peer that does not know these fields ignores them. */
export interface TelemetryFields extends TraceFields {
  /** Asks for `measurements` beside the result. */
  measure?: unknown;
}

export type Measurement = [name: string, value: number, labels?: Labels];

/**
 * The caller's half of a remote call: adds this scope's trace context to its parameters, and, if anything here keeps
 * metrics, gives the function that takes the answer's `measurements`.
 * @example const take = yield* sendTelemetry(request.params);
 */
export function* sendTelemetry(params: TelemetryFields): Operation<((measurements: unknown) => void) | undefined> {
  const { parent, recorder } = yield* TelemetryContext.expect();
  if (parent) Object.assign(params, writeTraceParent(parent));
  if (!recorder) return undefined;
  params.measure = true;
  return (measurements) => {
    if (!Array.isArray(measurements)) return;
    for (const one of measurements.slice(0, MOST_MEASUREMENTS)) {
      if (Array.isArray(one)) recorder.record(one[0], one[1], one[2] ?? undefined);
    }
  };
}

function* answer<T>(
  name: string,
  params: TelemetryFields,
  into: Measurement[],
  body: () => Operation<T>,
): Operation<T> {
  const own = (yield* TelemetryContext.expect()).recorder;
  const collector: Recorder = {
    record(...measurement) {
      if (into.length < MOST_MEASUREMENTS) into.push(measurement);
    },
  };
  yield* TelemetryContext.set({ parent: readTraceParent(params), recorder: params.measure === true ? collector : own });
  return yield* traced(name, body, { server: true });
}

/**
 * The agent's half: runs a handler in the caller's trace, and puts what it records `into` a list for the answer.
 * Give it a scope of its own.
 * @example yield* scoped(() => receiveTelemetry("tides.height", request.params, measurements, handler));
 */
export function receiveTelemetry<T>(
  name: string,
  params: TelemetryFields,
  into: Measurement[],
  body: () => Operation<T>,
): Operation<T> {
  return params.traceparent || params.measure || isTracing() ? answer(name, params, into, body) : body();
}
