// Usage: verify FILE. It has a process to itself, so that the peak memory is its own.
import { useSqlite } from "@earthcloud/database/sqlite";
import { run } from "effection";
import { databaseStore, verifyStore } from "../../src/index.js";
import { testKey as key } from "../../src/testing/harness.js";

await run(function* () {
  const store = yield* databaseStore(yield* useSqlite(process.argv[2] ?? ""));
  const began = process.cpuUsage();
  const { ok, size, problems } = yield* verifyStore({ store, key });
  if (!ok) throw new Error(problems[0]?.message);
  const { user, system } = process.cpuUsage(began);
  const peak = Math.round(process.resourceUsage().maxRSS / 1024);
  console.log(JSON.stringify({ events: size, "CPU µs each": Math.round((user + system) / size), "peak MB": peak }));
});
