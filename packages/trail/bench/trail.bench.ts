// Durable appends against bare batched inserts, and how reads and verification grow with the log.
// Usage: npm run bench -- trail [EVENTS]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { useSqlite } from "@earthcloud/database/sqlite";
import { all, type Operation, run, scoped } from "effection";
import { databaseStore, useTrail, verifyStore } from "../src/index.js";
import { testKey as key, said } from "../src/testing/harness.js";

const WRITERS = 64;
const events = Number(process.argv[2] ?? 50_000);
const dir = mkdtempSync(join(tmpdir(), "trail-bench-"));
const turn = (n: number): ReturnType<typeof said> =>
  said(`r${n}`, "Can you summarise this for my colleague?", { trail_id: `t${n >> 3}`, session_id: `s${n >> 3}` });

/** Microseconds for each of `count` items. */
function* cost(count: number, work: () => Operation<unknown>): Operation<{ cpu: number; wall: number }> {
  const [cpu, began] = [process.cpuUsage(), performance.now()];
  yield* work();
  const { user, system } = process.cpuUsage(cpu);
  return { cpu: Math.round((user + system) / count), wall: Math.round(((performance.now() - began) * 1000) / count) };
}

function* cpuOfEach(call: (n: number) => Operation<unknown>): Operation<number> {
  function* repeat(): Operation<void> {
    for (let n = 0; n < 300; n++) yield* call(n);
  }
  yield* repeat();
  return (yield* cost(300, repeat)).cpu;
}

function* measure(size: number): Operation<Record<string, number>> {
  const bare = yield* useSqlite(join(dir, `bare-${size}.db`));
  yield* bare.write((sql) => sql.run("CREATE TABLE rows (body TEXT)"));
  const body = JSON.stringify(turn(0));
  const insert = yield* cost(size, function* () {
    for (let n = 0; n < size; n += WRITERS) {
      yield* bare.write(function* (sql) {
        for (let row = 0; row < WRITERS; row++) yield* sql.run("INSERT INTO rows VALUES (?)", [body]);
      });
    }
  });

  const store = yield* databaseStore(yield* useSqlite(join(dir, `trail-${size}.db`)));
  const trail = yield* useTrail({ store, key });
  let next = 0;
  function* writer(): Operation<void> {
    while (next < size) yield* trail.append(turn(next++));
  }
  const append = yield* cost(size, () => all(Array.from({ length: WRITERS }, writer)));
  const spread = (n: number): number => (n * 7919) % size;
  const verify = yield* cost(size, function* () {
    if (!(yield* verifyStore({ store, key })).ok) throw new Error("The log does not verify");
  });
  return {
    "append, CPU µs": append.cpu,
    "append, wall µs": append.wall,
    "bare insert, CPU µs": insert.cpu,
    "bare insert, wall µs": insert.wall,
    "append rate / bare rate, wall": Number((insert.wall / append.wall).toFixed(2)),
    "proof, CPU µs": yield* cpuOfEach((n) => trail.prove({ kind: "inclusion", index: spread(n) })),
    "find, CPU µs": yield* cpuOfEach((n) => trail.find({ request_id: `r${spread(n)}` })),
    "a session's events, CPU µs": yield* cpuOfEach((n) =>
      trail.list({ of: "events", session_id: `s${spread(n) >> 3}` }),
    ),
    "one trail, CPU µs": yield* cpuOfEach((n) => trail.list({ of: "trails", trail_id: `t${spread(n) >> 3}` })),
    "20 trails, CPU µs": yield* cpuOfEach((n) => trail.list({ of: "trails", limit: 20, cursor: `${spread(n)}` })),
    "start-up, CPU µs": yield* cpuOfEach(() => scoped(() => useTrail({ store, key }))),
    "verify an event, CPU µs": verify.cpu,
    "peak memory so far, MB": Math.round(process.resourceUsage().maxRSS / 1024),
  };
}

try {
  const table: Record<string, Record<string, number>> = {};
  for (const size of [Math.ceil(events / 10), events]) {
    for (const [name, value] of Object.entries(await run(() => measure(size)))) {
      table[name] = { ...table[name], [`${size} events`]: value };
    }
  }
  console.table(table);
} finally {
  rmSync(dir, { recursive: true, force: true });
}
