// Usage: append LOAD ROUNDS. The trail and its peer take turns, after three rounds that are not counted.
import { useSqlite } from "@earthcloud/database/sqlite";
import { run } from "effection";
import { databaseStore, useTrail } from "../../src/index.js";
import { testKey as key } from "../../src/testing/harness.js";
import { type Cost, cost, median } from "./cost.js";
import { LOADS, writers } from "./load.js";

const [WRITERS, ROUND, WARM_UP] = [64, 4096, 3];
const [load, rounds] = [process.argv[2] as keyof typeof LOADS, Number(process.argv[3])];

await run(function* () {
  const bare = yield* useSqlite(`bare-${load}.db`);
  yield* bare.write((sql) => sql.run("CREATE TABLE rows (body TEXT)"));
  const trail = yield* useTrail({ store: yield* databaseStore(yield* useSqlite(`trail-${load}.db`)), key });
  const costs: { insert: Cost; append: Cost }[] = [];
  for (let round = 0; round < WARM_UP + rounds; round++) {
    const inputs = Array.from({ length: ROUND }, (_, n) => LOADS[load](round * ROUND + n));
    const bodies = inputs.map((input) => JSON.stringify(input));
    const insert = yield* cost(ROUND, function* () {
      for (let n = 0; n < ROUND; n += WRITERS) {
        yield* bare.write(function* (sql) {
          for (const body of bodies.slice(n, n + WRITERS)) yield* sql.run("INSERT INTO rows VALUES (?)", [body]);
        });
      }
    });
    const append = yield* cost(ROUND, () => writers(WRITERS, inputs, (input) => trail.append(input)));
    if (round >= WARM_UP) costs.push({ insert, append });
  }
  const { size } = (yield* trail.checkpoint({})).checkpoint;
  if (size !== (WARM_UP + rounds) * ROUND) throw new Error(`The log has ${size} events`);
  const figures = {
    bytes: JSON.stringify(LOADS[load](0)).length,
    "append µs": median(costs.map(({ append }) => append.wall)),
    "insert µs": median(costs.map(({ insert }) => insert.wall)),
    "rate ratio": median(costs.map(({ append, insert }) => insert.wall / append.wall)),
    "append CPU µs": median(costs.map(({ append }) => append.cpu)),
    "insert CPU µs": median(costs.map(({ insert }) => insert.cpu)),
    "CPU ratio": median(costs.map(({ append, insert }) => insert.cpu / append.cpu)),
  };
  console.log(JSON.stringify(figures));
});
