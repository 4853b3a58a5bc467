// Usage: reads SMALL LARGE, two files made by `fill`. Gives the CPU time of each kind of read, from both in turn.
import { useSqlite } from "@earthcloud/database/sqlite";
import { type Operation, run, scoped, sleep } from "effection";
import { databaseStore, type TrailHandlers, useTrail } from "../../src/index.js";
import type { Input } from "../../src/log/calls.js";
import { testKey as key } from "../../src/testing/harness.js";
import { cost, median } from "./cost.js";

type Log = { file: string; trail: TrailHandlers; size: number };
/** `at` is an index in the first two fifths of the log, so that a page of the rarest events from there is full. */
type Read = (log: Log, at: number) => Operation<unknown>;

const [ROUNDS, CALLS] = [5, 8];
const time = (index: number): string => new Date(index * 1000).toISOString();

function* open(file: string): Operation<TrailHandlers> {
  return yield* useTrail({ store: yield* databaseStore(yield* useSqlite(file)), key });
}

function page(filter: (at: number) => Partial<Input<"list">>, expected = 100): Read {
  return function* ({ trail }, at) {
    const { events, trails } = yield* trail.list({ of: "events", ...filter(at) });
    if ((events ?? trails)?.length !== expected) throw new Error(`A short page for ${JSON.stringify(filter(at))}`);
  };
}

const READS: Record<string, Read> = {
  "start-up": ({ file }) => scoped(() => open(file)),
  "inclusion proof": ({ trail }, index) => trail.prove({ kind: "inclusion", index }),
  "consistency proof": ({ trail }, at) => trail.prove({ kind: "consistency", from: at + 1 }),
  "page of events": page((after) => ({ after })),
  "page of trails": page((after) => ({ of: "trails", after })),
  "one session": page((at) => ({ session_id: `sess_${String(at >> 3).padStart(26, "0")}` }), 8),
  "by world and room": page((after) => ({ world: "w1", room: "r5", after })),
  "by a rare intent": page((after) => ({ intent: "refund", after })),
  "by a rare language": page((after) => ({ lang: "zh", after })),
  "by a rare type": page((after) => ({ type: "vote", after })),
  since: page((at) => ({ since: time(at) })),
  "until, latest first": page((at) => ({ until: time(at + 100), order: "desc" })),
  "an hour, by language": page((at) => ({ since: time(at), until: time(at + 3600), lang: "en" })),
};

await run(function* () {
  const logs: Log[] = [];
  for (const file of process.argv.slice(2)) {
    const trail = yield* open(file);
    logs.push({ file, trail, size: (yield* trail.checkpoint({})).checkpoint.size });
  }
  const table: Record<string, object> = {};
  let calls = 0;
  for (const [name, read] of Object.entries(READS)) {
    const times = logs.map((): number[] => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [which, log] of logs.entries()) {
        const { cpu } = yield* cost(CALLS, function* () {
          for (let n = 0; n < CALLS; n++) yield* read(log, Math.floor(((++calls * 0.618034) % 1) * log.size * 0.4));
        });
        times[which]?.push(cpu);
        yield* sleep(0);
      }
    }
    const [small = 0, large = 0] = times.map(median);
    table[name] = { "small, CPU µs": small, "large, CPU µs": large, ratio: Number((large / small).toFixed(2)) };
  }
  console.log(JSON.stringify(table));
});
