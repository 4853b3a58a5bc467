import { type Operation, run } from "effection";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { Module } from "../modules/module.js";
import { createCallCounter } from "./call-counter.js";
import { simulatedModules } from "./index.js";

let modules: Module[];

beforeEach(() => {
  vi.useFakeTimers();
  modules = simulatedModules();
});
afterEach(() => vi.useRealTimers());

function start(name: string, args: Record<string, string>) {
  const module = modules.find((module) => module.name === name)!;
  return run(() => module.run(args, { signal: new AbortController().signal, log() {} }) as Operation<string>);
}

async function timed(name: string, args: Record<string, string>) {
  const began = Date.now();
  const task = start(name, args);
  await vi.runAllTimersAsync();
  return [await task, Date.now() - began];
}

test.each([
  ["RateLimitedApi", "request", 50, "rate limited response: x"],
  ["ResourceIntensiveTask", "task", 200, "intensive result: x"],
  ["SlowQuery", "query", 500, "query result for: x"],
  ["SlowApiCall", "endpoint", 1000, "api response from: x"],
  ["ExpensiveCompute", "data", 2000, "computed: x"],
  ["QuickCheck", "data", 10, "quick check: x"],
  ["DeepAnalysis", "data", 1500, "deep analysis: x"],
])("%s(%s) answers after %i ms", async (name, param, latency, answer) => {
  expect(await timed(name, { [param]: "x" })).toEqual([answer, latency]);
});

test("TimeoutProneService is slow once, and a halt clears its timer", async () => {
  expect(await timed("TimeoutProneService", { request: "a" })).toEqual(["timeout prone result: a", 3000]);
  await start("TimeoutProneService", { request: "b" }).halt();
  expect(vi.getTimerCount()).toBe(0);
  expect(await timed("TimeoutProneService", { request: "b" })).toEqual(["timeout prone result: b", 100]);
});

test("FlakyService answers every third call of each request", async () => {
  const answers = [];
  for (const request of "abaabbaaa") answers.push(await start("FlakyService", { request }).catch(() => ""));
  const [a, b] = ["flaky service result: a", "flaky service result: b"];
  expect(answers).toEqual(["", "", "", a, "", b, "", "", a]);
});

test("AlwaysFailsService fails", async () => {
  await expect(start("AlwaysFailsService", { request: "x" })).rejects.toThrow("always fails");
});

test("the counter forgets the arguments that were used longest ago", () => {
  const count = createCallCounter();
  count("old");
  for (let n = 0; n < 10_000; n++) count(String(n));
  expect([count("9999"), count("old")]).toEqual([2, 1]);
});
