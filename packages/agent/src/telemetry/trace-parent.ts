/** The span that new spans are children of. */
export interface TraceParent {
  readonly traceId: string;
  readonly spanId: string;
  readonly traceFlags: number;
  readonly isRemote?: boolean;
  readonly tracestate?: string;
}

/** The two fields of W3C Trace Context, as HTTP headers or as a message's parameters. */
export interface TraceFields {
  traceparent?: unknown;
  tracestate?: unknown;
}

const TRACEPARENT = /^(?!ff)([\da-f]{2})-(?!0{32})([\da-f]{32})-(?!0{16})([\da-f]{16})-([\da-f]{2})(-|$)/;
const TRACESTATE = /^[ -~]{1,512}$/;

/**
 * Reads a caller's trace context. One that is malformed is ignored, as the standard asks.
 * @example const parent = readTraceParent({ traceparent: request.headers.traceparent });
 */
export function readTraceParent({ traceparent, tracestate }: TraceFields): TraceParent | undefined {
  const [, version, traceId, spanId, flags = "", more] =
    (typeof traceparent === "string" && TRACEPARENT.exec(traceparent)) || [];
  if (!traceId || !spanId || (version === "00" && more)) return undefined;
  const state = typeof tracestate === "string" && TRACESTATE.test(tracestate) ? tracestate : undefined;
  return { traceId, spanId, traceFlags: Number.parseInt(flags, 16), isRemote: true, tracestate: state };
}

export function writeTraceParent({ traceId, spanId, traceFlags, tracestate }: TraceParent): TraceFields {
  const traceparent = `00-${traceId}-${spanId}-${traceFlags.toString(16).padStart(2, "0")}`;
  return tracestate ? { traceparent, tracestate } : { traceparent };
}
