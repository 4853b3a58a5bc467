import { AsyncLocalStorage } from "node:async_hooks";
import { inspect } from "node:util";
import { agent, dispatch, operation } from "@earthcloud/agent";
import { continueTrace, installTelemetry, Metrics, readTraceParent, traced } from "@earthcloud/agent/telemetry";
import { inprocessTransport, installRemoteAgent } from "@earthcloud/transport";
import { type Context, context, metrics, ROOT_CONTEXT, trace } from "@opentelemetry/api";
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-base";
import { all, run, sleep, spawn } from "effection";
import { afterAll, beforeEach, expect, it, onTestFinished } from "vitest";
import { freshPath } from "../fixtures/home.js";
import { createHost } from "../index.js";

const exporter = new InMemorySpanExporter();
trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }));
beforeEach(() => exporter.reset());
afterAll(() => {
  for (const api of [trace, context, metrics]) api.disable();
});

/** Each span's name after those of its ancestors. */
function paths() {
  const spans = exporter.getFinishedSpans();
  const pathOf = (id?: string): string[] => {
    const span = spans.find((one) => one.spanContext().spanId === id);
    return span ? [...pathOf(span.parentSpanContext?.spanId), span.name] : [];
  };
  return spans.map((span) => pathOf(span.spanContext().spanId).join(" > ")).sort();
}

const Lab = agent("lab", { echo: operation<string, string>() });
const lab = inprocessTransport(Lab, { echo: (name) => traced(name, () => sleep(1)) as never });

it("keeps concurrent calls apart, over a transport too", async () => {
  await run(function* () {
    yield* installTelemetry();
    yield* installRemoteAgent(Lab, lab);
    const earlier = yield* spawn(function* () {
      yield* sleep(0);
      yield* traced("earlier", () => sleep(0));
    });
    yield* traced("both", function* () {
      yield* all(["a", "b"].map((name) => traced(name, () => dispatch("lab.echo", `in ${name}`))));
      yield* earlier;
    });
  });
  expect(paths().filter((path) => /in |earlier/.test(path))).toEqual([
    "both > a > lab.echo > lab.echo > in a",
    "both > b > lab.echo > lab.echo > in b",
    "earlier",
  ]);
});

it("records nothing of a trace that the caller did not sample", async () => {
  await run(function* () {
    yield* installTelemetry();
    yield* installRemoteAgent(Lab, lab);
    yield* continueTrace(readTraceParent({ traceparent: `00-${"1".repeat(32)}-${"2".repeat(16)}-00` }));
    yield* dispatch("lab.echo", "inner");
  });
  expect(paths()).toEqual([]);
});

it("puts a turn under the program's active span, with none of its words", async () => {
  const storage = new AsyncLocalStorage<Context>();
  const manager = {
    active: () => storage.getStore() ?? ROOT_CONTEXT,
    with: (active: Context, call: (span: unknown) => unknown, _: unknown, span: unknown) =>
      storage.run(active, call, span),
    disable() {},
  };
  context.setGlobalContextManager(manager as never);
  const handle = ({ glyphir_block }: any): never => {
    throw new RangeError(glyphir_block.surface.text);
  };
  const host = await createHost({
    home: freshPath(),
    env: {},
    chain: [],
    targets: [{ id: "agent:orders", intents: ["order_status"], handle }],
  });
  onTestFinished(() => host.close());
  await trace.getTracer("program").startActiveSpan("mine", async (span) => {
    await host.turn({ request: { turn: { text: "Where is my order of quinces?" } }, dispatch: true });
    span.end();
  });
  expect(paths()).toEqual(expect.arrayContaining(["mine > turn > parse.parse", "mine > turn > trail.append"]));
  const spans = exporter.getFinishedSpans();
  expect(spans.find(({ name }) => name === "agent:orders.handle")).toMatchObject({
    status: { code: 2 },
    attributes: { "error.type": "RangeError" },
  });
  const told = spans.map(({ name, attributes, events, status }) => [name, attributes, events, status]);
  expect(inspect(told, { depth: 9 })).not.toContain("quinces");
});

it("gives measurements to a registered meter provider", () => {
  const added: unknown[] = [];
  const createCounter = (name: string) => ({ add: (...values: unknown[]) => added.push(name, ...values) });
  metrics.setGlobalMeterProvider({ getMeter: () => ({ createCounter }) as never });
  new Metrics([{ name: "n_total", kind: "counter", help: "", labels: ["a"] }]).record("n_total", 2, { a: "b" });
  metrics.disable();
  expect(added).toEqual(["n_total", 2, { a: "b" }]);
});
