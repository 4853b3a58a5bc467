import { type Operation, sleep } from "effection";
import { type BuiltIn, builtIns, STRING } from "../library/built-in.js";
import type { Module } from "../modules/module.js";
import { createCallCounter } from "./call-counter.js";

/**
 * Slow and failing services with which to try `retry`, `timeout`, `cache` and the other options. Each set counts its
 * own calls.
 *
 * @example
 * const engine = createEngine({ modules: simulatedModules() });
 * engine.compile('answer = FlakyService("ping") with retry: 2\nout answer');
 */
export function simulatedModules(): Module[] {
  const countFlaky = createCallCounter();
  const countTimeoutProne = createCallCounter();
  return builtIns({ tags: ["simulated"] }, [
    slow("RateLimitedApi", "request", 50, "rate limited response: "),
    slow("ResourceIntensiveTask", "task", 200, "intensive result: "),
    slow("SlowQuery", "query", 500, "query result for: "),
    slow("SlowApiCall", "endpoint", 1000, "api response from: "),
    slow("ExpensiveCompute", "data", 2000, "computed: "),
    slow("QuickCheck", "data", 10, "quick check: "),
    slow("DeepAnalysis", "data", 1500, "deep analysis: "),
    service("FlakyService", "request", "Succeeds on every third call with the same request", function* (request) {
      const call = countFlaky(request);
      if (call % 3 !== 0) throw new Error(`Simulated failure on call ${call}`);
      return `flaky service result: ${request}`;
    }),
    service(
      "TimeoutProneService",
      "request",
      "Takes 3 s the first time that it sees a request, then 100 ms",
      function* (request) {
        yield* sleep(countTimeoutProne(request) === 1 ? 3000 : 100);
        return `timeout prone result: ${request}`;
      },
    ),
    service("AlwaysFailsService", "request", "Fails on every call", function* () {
      throw new Error("Simulated failure: this service always fails");
    }),
  ]);
}

function slow(name: string, param: string, latencyMs: number, prefix: string): BuiltIn {
  return service(name, param, `Answers after ${latencyMs} ms`, function* (argument) {
    yield* sleep(latencyMs);
    return prefix + argument;
  });
}

function service(
  name: string,
  param: string,
  description: string,
  answer: (argument: string) => Operation<string>,
): BuiltIn {
  return {
    name,
    description,
    params: { [param]: STRING },
    returns: STRING,
    run: (args: Record<string, string>) => answer(args[param] as string),
  };
}
