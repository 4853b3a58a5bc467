import { run, sleep, spawn, suspend } from "effection";
import fc from "fast-check";
import { expect, it } from "vitest";
import { bindAgent, dispatch } from "../index.js";
import { installTelemetry, Metrics, OPERATIONS, readTraceParent, sendTelemetry } from "./index.js";
import { Tally } from "./tally.js";

const pairs = { name: "pairs_total", kind: "counter", help: "", labels: ["a", "b"] } as const;

it("counts calls by outcome, and names no effect that has no agent", async () => {
  const metrics = new Metrics();
  await run(function* () {
    yield* installTelemetry(metrics);
    yield* bindAgent("tides", function* (name) {
      if (name === "fail") throw new Error("no");
      if (name === "wait") yield* suspend();
    });
    yield* spawn(() => dispatch("tides.wait"));
    yield* sleep(0);
    for (const id of ["tides.height", "tides.height", "tides.fail", "my secret.handle"]) {
      try {
        yield* dispatch(id);
      } catch {}
    }
  });
  expect(metrics.series(OPERATIONS.name).map(({ labels, tally }) => [...Object.values(labels), tally.count])).toEqual([
    ["tides.height", "ok", 2],
    ["tides.fail", "error", 1],
    ["unbound", "error", 1],
    ["tides.wait", "cancelled", 1],
  ]);
});

it("bounds its series whatever the labels are, and loses no count", () => {
  const metrics = new Metrics([pairs]);
  for (let n = 0; n < 20_000; n++) metrics.record(pairs.name, 1, { a: `a${n % 1000}`, b: `b${n % 199}`, c: `${n}` });
  const series = metrics.series(pairs.name);
  expect(series).toHaveLength(2049);
  expect(new Set(series.map(({ labels }) => labels.a)).size).toBe(257);
  expect(metrics.total(pairs.name).value).toBe(20_000);
});

it("takes only well-formed measurements from a peer", async () => {
  const metrics = new Metrics([pairs]);
  await run(function* () {
    yield* installTelemetry(metrics);
    const take = yield* sendTelemetry({});
    take?.("nonsense");
    take?.([null, [], ["stray", 1], [pairs.name, "1"], [pairs.name, -1], [pairs.name, 1e308], [pairs.name, 1, null]]);
    take?.([[pairs.name, 2, { a: "x".repeat(101), b: {} }]]);
  });
  expect(metrics.series(pairs.name)).toMatchObject([{ labels: { a: "other", b: "other" }, tally: { value: 3 } }]);
});

it("gives percentiles within 5%, of merged series too", () => {
  const times = fc.array(fc.double({ min: 1e-5, max: 500, noNaN: true }), { minLength: 1 });
  const property = fc.property(times, fc.constantFrom(50, 95, 99), (values, percent) => {
    const parts = [new Tally(), new Tally()];
    for (const [n, value] of values.entries()) parts[n % 2]?.observe(value);
    const exact = values.toSorted((a, b) => a - b)[Math.ceil((percent * values.length) / 100) - 1] as number;
    const all = Tally.merge(parts);
    expect(Math.abs(all.percentile(percent) / exact - 1)).toBeLessThan(0.05);
    for (const [bound, count] of all.buckets()) expect(count).toBe(values.filter((value) => value <= bound).length);
  });
  fc.assert(property, { seed: 1 });
});

it("reads a traceparent as the standard says", () => {
  const [traceId, spanId] = ["ab".repeat(16), "cd".repeat(8)];
  const read = (traceparent: unknown) => readTraceParent({ traceparent });
  expect(read(`00-${traceId}-${spanId}-01`)).toMatchObject({ traceId, spanId, traceFlags: 1 });
  expect(read(`07-${traceId}-${spanId}-00-more`)).toMatchObject({ traceFlags: 0 });
  const bad = [
    7,
    `ff-${traceId}-${spanId}-01`,
    `00-${traceId}-${spanId}-01-more`,
    `00-${traceId.toUpperCase()}-${spanId}-01`,
    `00-${"0".repeat(32)}-${spanId}-01`,
    `00-${traceId}-${"0".repeat(16)}-01`,
  ];
  expect(bad.filter(read)).toEqual([]);
});
