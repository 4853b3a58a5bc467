// Usage: counts FILE, made by `fill`. Counts all its turns twice, beside one SQL statement that does the same.
import { monitorEventLoopDelay } from "node:perf_hooks";
import { useSqlite } from "@earthcloud/database/sqlite";
import { type Operation, run, sleep } from "effection";
import { databaseStore, useTrail } from "../../src/index.js";
import { testKey as key } from "../../src/testing/harness.js";

const QUESTION = { since: "1970-01-01T00:00:00Z", step_seconds: 21_600, steps: 56 };
const STATEMENT =
  "SELECT time_ms / 21600000, lang, intent, count(*) FROM trail_events WHERE type = 'turn' GROUP BY 1, 2, 3";

function* measure(body: () => Operation<unknown>): Operation<object> {
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  yield* sleep(5);
  const before = process.cpuUsage();
  yield* body();
  const { user, system } = process.cpuUsage(before);
  yield* sleep(5);
  delay.disable();
  return { "CPU ms": Math.round((user + system) / 1000), "longest stall, ms": Math.round(delay.max / 1e6) };
}

await run(function* () {
  const db = yield* useSqlite(process.argv[2] ?? "");
  const trail = yield* useTrail({ store: yield* databaseStore(db), key });
  const table = {
    "one statement": yield* measure(() => db.read((sql) => sql.all(STATEMENT))),
    count: yield* measure(() => trail.count(QUESTION)),
    "count again": yield* measure(() => trail.count(QUESTION)),
    "count, none in range": yield* measure(() => trail.count({ ...QUESTION, since: "2000-01-01T00:00:00Z" })),
  };
  console.log(JSON.stringify(table));
});
