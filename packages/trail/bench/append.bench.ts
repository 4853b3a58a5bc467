// Durable appends from 64 writers, against bare batched inserts of the same JSON through the same driver.
// The trail and its peer take turns, after three rounds that are not counted.
import { join } from "node:path";
import { useSqlite } from "@earthcloud/database/sqlite";
import { type Operation, run } from "effection";
import { type Cost, costOf, median, scaled } from "../../../scripts/bench/measure.js";
import { report } from "../../../scripts/bench/report.js";
import { scratchFolder } from "../../../scripts/bench/scratch.js";
import { databaseStore, useTrail } from "../src/index.js";
import { testKey as key } from "../src/testing/harness.js";
import { LOADS, writers } from "./parts/load.js";

const [WRITERS, ROUND, WARM_UP, ROUNDS] = [64, scaled(4096, 64), 3, scaled(15)];
const NAMES = { short: "a request", turn: "a whole turn", uuid: "random request ids" };

function* measure(load: keyof typeof LOADS): Operation<void> {
  const folder = scratchFolder();
  const bare = yield* useSqlite(join(folder, "bare.db"));
  yield* bare.write((sql) => sql.run("CREATE TABLE rows (body TEXT)"));
  function* insert(bodies: string[]): Operation<void> {
    for (let n = 0; n < bodies.length; n += WRITERS) {
      yield* bare.write(function* (sql) {
        for (const body of bodies.slice(n, n + WRITERS)) yield* sql.run("INSERT INTO rows VALUES (?)", [body]);
      });
    }
  }
  const trail = yield* useTrail({ store: yield* databaseStore(yield* useSqlite(join(folder, "trail.db"))), key });
  const [inserts, appends]: [Cost[], Cost[]] = [[], []];
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    const inputs = Array.from({ length: ROUND }, (_, n) => LOADS[load](round * ROUND + n));
    inserts.push(yield* costOf(insert(inputs.map((input) => JSON.stringify(input))), ROUND));
    appends.push(
      yield* costOf(
        writers(WRITERS, inputs, (input) => trail.append(input)),
        ROUND,
      ),
    );
  }
  const { size } = (yield* trail.checkpoint({})).checkpoint;
  if (size !== (WARM_UP + ROUNDS) * ROUND) throw new Error(`The log has ${size} events`);

  const what = `Durable appends, ${NAMES[load]} (${JSON.stringify(LOADS[load](0)).length} bytes)`;
  const rates = (by: keyof Cost): { ours: number; peer: string; theirs: number } => {
    const rate = (costs: Cost[]): number => 1e6 / median(costs.slice(WARM_UP).map((cost) => cost[by]));
    return { ours: rate(appends), peer: "bare inserts", theirs: rate(inserts) };
  };
  report({ what, unit: "a second", ...rates("wall"), target: { of: "ratio", atLeast: 0.2 } });
  report({ what, unit: "a CPU second", ...rates("cpu") });
}

for (const load of ["short", "turn", "uuid"] as const) await run(() => measure(load));
