import type { ContextManager, MeterProvider, TracerProvider } from "@opentelemetry/api";

const KEY = Symbol.for("opentelemetry.js.api.1");
const NONE = {};

/** The instrumentation scope of every span and meter. */
export const SCOPE = "earthcloud";

/**
 * What the program has registered with OpenTelemetry. Every 1.x copy of the API keeps that under one symbol. Reading it
 * there spares a program that registers nothing from loading the API, and works whichever copy did the registering.
 */
export function registered(): { trace?: TracerProvider; metrics?: MeterProvider; context?: ContextManager } {
  return Reflect.get(globalThis, KEY) ?? NONE;
}

/**
 * Whether a tracer provider is registered in this thread.
 * @example if (!isTracing()) trace.setGlobalTracerProvider(provider);
 */
export function isTracing(): boolean {
  return registered().trace !== undefined;
}
