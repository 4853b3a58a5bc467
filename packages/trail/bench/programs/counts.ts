// Usage: counts FILE, made by `fill`. Counts all its turns twice, beside one SQL statement that does the same.
import { useSqlite } from "@earthcloud/database/sqlite";
import { type Operation, run, sleep } from "effection";
import { databaseStore, useTrail } from "../../src/index.js";
import { testKey as key } from "../../src/testing/harness.js";

const QUESTION = { since: "1970-01-01T00:00:00Z", step_seconds: 21_600, steps: 56 };
const STATEMENT =
  "SELECT time_ms / 21600000, lang, intent, count(*) FROM trail_events WHERE type = 'turn' GROUP BY 1, 2, 3";

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The stall is the most CPU time between two ticks of a timer, which other programs on the machine do not lengthen. */
function* measure(body: () => Operation<unknown>): Operation<object> {
  const began = cpuMs();
  let [tick, stall] = [began, 0];
  const timer = setInterval(() => {
    stall = Math.max(stall, cpuMs() - tick);
    tick = cpuMs();
  }, 1);
  try {
    yield* body();
    const spent = cpuMs() - began;
    yield* sleep(5);
    return { "CPU ms": Math.round(spent), "longest stall, CPU ms": Math.round(stall) };
  } finally {
    clearInterval(timer);
  }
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
