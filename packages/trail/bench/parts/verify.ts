// Usage: verify FILE. It has a process to itself, so that the peak memory is its own.
import { useSqlite } from "@earthcloud/database/sqlite";
import { run } from "effection";
import { peakMb, stopwatch } from "../../../../scripts/bench/measure.js";
import { databaseStore, verifyStore } from "../../src/index.js";
import { testKey as key } from "../../src/testing/harness.js";

await run(function* () {
  const store = yield* databaseStore(yield* useSqlite(process.argv[2] ?? ""));
  const elapsed = stopwatch();
  const { ok, size, problems } = yield* verifyStore({ store, key });
  if (!ok) throw new Error(problems[0]?.message);
  console.log(JSON.stringify({ each: elapsed(size).cpu, peak: peakMb() }));
});
