import { useSqlite } from "@earthcloud/database/sqlite";
import { type Operation, sleep } from "effection";
import { stopwatch } from "../../../../scripts/bench/measure.js";
import { report } from "../../../../scripts/bench/report.js";
import { databaseStore, useTrail } from "../../src/index.js";
import { testKey as key } from "../../src/testing/harness.js";

const QUESTION = { since: "1970-01-01T00:00:00Z", step_seconds: 21_600, steps: 56 };
const STATEMENT =
  "SELECT time_ms / 21600000, lang, intent, count(*) FROM trail_events WHERE type = 'turn' GROUP BY 1, 2, 3";

/** The stall is the most CPU time between two ticks of a timer, which other programs on the machine do not lengthen. */
function* measure(body: () => Operation<unknown>): Operation<{ spent: number; stall: number }> {
  const elapsed = stopwatch();
  const cpuMs = (): number => elapsed().cpu / 1000;
  let [tick, stall] = [0, 0];
  const timer = setInterval(() => {
    stall = Math.max(stall, cpuMs() - tick);
    tick = cpuMs();
  }, 1);
  try {
    yield* body();
    const spent = cpuMs();
    yield* sleep(5);
    return { spent, stall };
  } finally {
    clearInterval(timer);
  }
}

/** Counts all the turns of a file that `fill` made, twice, beside one SQL statement that does the same. */
export function* reportCounts(file: string): Operation<void> {
  const db = yield* useSqlite(file);
  const trail = yield* useTrail({ store: yield* databaseStore(db), key });
  const bare = yield* measure(() => db.read((sql) => sql.all(STATEMENT)));
  const first = yield* measure(() => trail.count(QUESTION));
  const again = yield* measure(() => trail.count(QUESTION));
  const none = yield* measure(() => trail.count({ ...QUESTION, since: "2000-01-01T00:00:00Z" }));
  const beside = { unit: "ms", peer: "one SQL statement", theirs: bare.spent };
  report({ what: "Counting all turns", ours: first.spent, ...beside });
  report({ what: "Counting all turns, longest stall", ours: first.stall, ...beside, theirs: bare.stall });
  report({ what: "Counting them again", ours: again.spent, ...beside });
  report({ what: "Counting, with none in range", ours: none.spent, ...beside });
}
