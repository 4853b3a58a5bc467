// Durable appends from 64 writers, against bare batched inserts of the same JSON through the same driver.
// Usage: npm run bench -- trail/bench/append [ROUNDS]
import { withPrograms } from "./built.js";

const rounds = Number(process.argv[2] ?? 15);
await withPrograms((run) => {
  const loads = ["short", "turn", "uuid"];
  console.table(Object.fromEntries(loads.map((load) => [load, run("append", [load, rounds])])));
});
