import type { Operation } from "effection";
import { type Labels, type Recorder, TelemetryContext } from "./context.js";
import { traced } from "./spans.js";

/**
 * Gives a value to an instrument of the host on whose behalf this runs, even from another process.
 * @example yield* record("tides_lookups_total", 1, { table: "atlantic" });
 */
export function* record(name: string, value: number, labels?: Labels): Operation<void> {
  (yield* TelemetryContext.expect()).recorder?.record(name, value, labels);
}

/**
 * Runs an operation in a span, and records its seconds with one more label: `outcome`, "ok", "error" or "cancelled".
 * Those who watch the instrument also get the error's `code`, if it has one.
 * @example yield* timed({ span: "look up", histogram: "tides_lookup_seconds", labels: { table } }, lookUp);
 */
export function* timed<T>(
  { span, histogram, labels }: { span: string; histogram: string; labels: Labels },
  body: () => Operation<T>,
): Operation<T> {
  return yield* timedFor((yield* TelemetryContext.expect()).recorder, { span, histogram, labels }, body);
}

/** `timed`, for a caller who has the recorder at hand. */
export function* timedFor<T>(
  recorder: Recorder | undefined,
  { span, histogram, labels }: Parameters<typeof timed>[0],
  body: () => Operation<T>,
): Operation<T> {
  const began = performance.now();
  let outcome = "cancelled";
  let given = labels;
  try {
    const value = yield* traced(span, body, { attributes: labels });
    outcome = "ok";
    return value;
  } catch (error) {
    outcome = "error";
    const { code } = Object(error);
    if (typeof code === "string") given = { ...labels, code };
    throw error;
  } finally {
    recorder?.record(histogram, (performance.now() - began) / 1000, Object.assign({}, given, { outcome }));
  }
}
