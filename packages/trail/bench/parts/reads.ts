import { useSqlite } from "@earthcloud/database/sqlite";
import { type Operation, scoped, sleep } from "effection";
import { costOf, median, scaled } from "../../../../scripts/bench/measure.js";
import { figure, report } from "../../../../scripts/bench/report.js";
import { databaseStore, type TrailHandlers, useTrail } from "../../src/index.js";
import type { Input } from "../../src/log/calls.js";
import { testKey as key } from "../../src/testing/harness.js";

type Log = { file: string; trail: TrailHandlers; size: number };
/** `at` is an index in the first two fifths of the log, so that a page of the rarest events from there is full. */
type Read = (log: Log, at: number) => Operation<unknown>;

const [ROUNDS, CALLS] = [scaled(5), 8];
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

/** Reports the CPU time of each kind of read from two files that `fill` made, which take turns. */
export function* reportReads(small: string, large: string): Operation<void> {
  const logs: Log[] = [];
  for (const file of [small, large]) {
    const trail = yield* open(file);
    logs.push({ file, trail, size: (yield* trail.checkpoint({})).checkpoint.size });
  }
  const [few, many] = logs.map(({ size }) => `${figure(size)} events`);
  let calls = 0;
  function* spread(read: Read, log: Log): Operation<void> {
    for (let n = 0; n < CALLS; n++) yield* read(log, Math.floor(((++calls * 0.618034) % 1) * log.size * 0.4));
  }
  for (const [name, read] of Object.entries(READS)) {
    const times = logs.map((): number[] => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [which, log] of logs.entries()) {
        times[which]?.push((yield* costOf(spread(read, log), CALLS)).cpu / 1000);
        yield* sleep(0);
      }
    }
    const [theirs = 0, ours = 0] = times.map(median);
    report({ what: `${many}: ${name}`, unit: "ms", ours, peer: `${few}`, theirs, target: { of: "ratio", atMost: 2 } });
  }
}
