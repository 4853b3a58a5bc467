import type { Attributes, Context, SpanContext } from "@opentelemetry/api";
import { type Operation, scoped, until } from "effection";
import { TelemetryContext } from "./context.js";
import { isTracing, registered, SCOPE } from "./providers.js";
import type { TraceParent } from "./trace-parent.js";

type Api = typeof import("@opentelemetry/api");

export interface SpanOptions {
  /** Whether the span answers a caller from elsewhere. */
  server?: boolean;
  /** Names and numbers only: never what a user said. */
  attributes?: Attributes;
}

export interface OpenSpan {
  readonly parent?: TraceParent;
  /** With `failure`, a short name of what went wrong, the span's status is an error. */
  end(attributes?: Attributes, failure?: string): void;
}

let api: Api | undefined;
const loadApi = async (): Promise<Api> => (api ??= await import("@opentelemetry/api"));

function asParent({ trace }: Api, span: SpanContext | undefined): TraceParent | undefined {
  if (!span || !trace.isSpanContextValid(span)) return undefined;
  const { traceId, spanId, traceFlags } = span;
  return { traceId, spanId, traceFlags, tracestate: span.traceState?.serialize() };
}

function start(loaded: Api, name: string, { server, attributes }: SpanOptions, parent?: TraceParent): OpenSpan {
  const { trace, createTraceState, ROOT_CONTEXT, SpanKind, SpanStatusCode } = loaded;
  const traceState = parent?.tracestate ? createTraceState(parent.tracestate) : undefined;
  // Never the active context: one callback may step the tasks of many callers.
  const context = parent ? trace.setSpanContext(ROOT_CONTEXT, { ...parent, traceState }) : ROOT_CONTEXT;
  const kind = server ? SpanKind.SERVER : SpanKind.INTERNAL;
  const span = (registered().trace ?? trace).getTracer(SCOPE).startSpan(name, { kind, attributes }, context);
  return {
    parent: asParent(loaded, span.spanContext()) ?? parent,
    end(more = {}, failure) {
      span.setAttributes(more);
      if (failure) span.setAttribute("error.type", failure).setStatus({ code: SpanStatusCode.ERROR });
      span.end();
    },
  };
}

/** An error's code or class. Its message may quote the turn, so neither that nor its stack is used. */
function failureOf(error: unknown): string {
  const { code, name } = Object(error);
  return [code, name].find((word) => typeof word === "string" && /^[A-Za-z]\w{0,47}$/.test(word)) ?? "_OTHER";
}

/**
 * Starts a span whose life is not an operation's. Ask `isTracing()` first.
 * @example const span = await openSpan("GET /tides", { server: true }, readTraceParent(headers));
 */
export async function openSpan(name: string, options: SpanOptions, parent?: TraceParent): Promise<OpenSpan> {
  return start(await loadApi(), name, options, parent);
}

/**
 * Makes this the parent of the spans, and remote calls, of this scope and those below it.
 * @example yield* continueTrace(readTraceParent(headers));
 */
export function* continueTrace(parent: TraceParent | undefined): Operation<void> {
  yield* TelemetryContext.set({ ...(yield* TelemetryContext.expect()), parent });
}

function* inSpan<T>(name: string, options: SpanOptions, body: () => Operation<T>): Operation<T> {
  const loaded = api ?? (yield* until(loadApi()));
  const span = start(loaded, name, options, (yield* TelemetryContext.expect()).parent);
  let attributes: Attributes | undefined = { "earthcloud.cancelled": true };
  let failure: string | undefined;
  try {
    // In the caller's own scope, tasks that it had spawned earlier would take this span for their parent.
    const value = yield* scoped(function* () {
      yield* continueTrace(span.parent);
      return yield* body();
    });
    attributes = undefined;
    return value;
  } catch (error) {
    attributes = undefined;
    failure = failureOf(error);
    throw error;
  } finally {
    span.end(attributes, failure);
  }
}

/**
 * Runs an operation in a span and a scope of its own. With no tracer provider it is only `body()`.
 * @example const metres = yield* traced("interpolate", () => interpolate(table));
 */
export function traced<T>(name: string, body: () => Operation<T>, options: SpanOptions = {}): Operation<T> {
  return isTracing() ? inSpan(name, options, body) : body();
}

function* under<T>(active: Context, body: () => Operation<T>): Operation<T> {
  const loaded = api ?? (yield* until(loadApi()));
  yield* continueTrace(asParent(loaded, loaded.trace.getSpanContext(active)));
  return yield* body();
}

/**
 * Ties an operation to the span that is active now, for where plain code starts a task.
 * @example scope.run(underActiveSpan(() => invoke(Tides.height({ port }))));
 */
export function underActiveSpan<T>(body: () => Operation<T>): () => Operation<T> {
  const active = registered().context?.active();
  return active ? () => under(active, body) : body;
}
