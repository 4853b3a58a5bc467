import { type Operation, useScope } from "effection";
import { BoundIds } from "../dispatch/binding.js";
import { Effects } from "../dispatch/middleware.js";
import { TelemetryContext } from "./context.js";
import { timedFor } from "./measure.js";
import { Metrics, OPERATIONS } from "./metrics.js";

/**
 * Gives every effect of this scope a span, if a tracer provider is registered, and counts it in `metrics`.
 * @example yield* installTelemetry(new Metrics());
 */
export function* installTelemetry(metrics?: Metrics): Operation<void> {
  if (metrics) yield* TelemetryContext.set({ ...(yield* TelemetryContext.expect()), recorder: metrics });
  yield* Effects.around({
    *dispatch([effectId, data], next) {
      const scope = yield* useScope();
      // An id that no agent has may be a caller's own words.
      const known = effectId === "sleep" || scope.expect(BoundIds).has(effectId.slice(0, effectId.indexOf(".")));
      const operation = known ? effectId : "unbound";
      const what = { span: operation, histogram: OPERATIONS.name, labels: { operation } };
      return yield* timedFor(scope.expect(TelemetryContext).recorder, what, () => next(effectId, data));
    },
  });
}

/**
 * The metrics that were installed in this scope or above.
 * @example const metrics = (yield* installedMetrics()) ?? new Metrics();
 */
export function* installedMetrics(): Operation<Metrics | undefined> {
  const { recorder } = yield* TelemetryContext.expect();
  return recorder instanceof Metrics ? recorder : undefined;
}
