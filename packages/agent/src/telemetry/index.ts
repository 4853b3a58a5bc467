export type { Labels } from "./context.js";
export { record, timed } from "./measure.js";
export { type Instrument, Metrics, OPERATIONS } from "./metrics.js";
export { installedMetrics, installTelemetry } from "./middleware.js";
export { isTracing } from "./providers.js";
export { continueTrace, openSpan, traced, underActiveSpan } from "./spans.js";
export { Tally } from "./tally.js";
export { readTraceParent, type TraceParent } from "./trace-parent.js";
export { type Measurement, receiveTelemetry, sendTelemetry } from "./wire.js";
