import { useSqlite } from "@earthcloud/database/sqlite";
import { run } from "effection";
import { expect, test } from "vitest";
import { databaseStore, useTrail } from "../index.js";
import { testKey as key, said } from "../testing/harness.js";

/** The steps of SQLite's plans that touch the events, for all the queries of one call. */
function* stepsOf(call) {
  const db = yield* useSqlite(":memory:");
  let steps: string[] = [];
  const explained = (body) => (sql) =>
    body({
      run: sql.run,
      *all(query, params) {
        for (const { detail } of yield* sql.all(`EXPLAIN QUERY PLAN ${query}`, params)) steps.push(detail);
        return yield* sql.all(query, params);
      },
    });
  const watched = { ...db, read: (body) => db.read(explained(body)), write: (body) => db.write(explained(body)) };
  const trail = yield* useTrail({ store: yield* databaseStore(watched as any), key });
  yield* trail.append(said("r", "hello"));
  steps = [];
  yield* call(trail);
  return steps.filter((step) => /trail_events|TEMP B-TREE/.test(step));
}

const since = "2020-01-01T00:00:00Z";

test.each([
  ...["trail_id", "session_id", "world", "room", "intent", "card_id", "type", "lang"].map((name) => [
    { [name]: "en" },
    name,
  ]),
  [{ of: "trails" }, "first"],
  [{ of: "trails", type: "turn", lang: "en", session_id: "s", order: "desc" }, "session_id"],
  [{ since }, "time_ms"],
  [{ since, room: "r", type: "turn" }, "room"],
] as any[])("a list by %j seeks in the index on %s", async (filter, index) => {
  const steps = await run(() => stepsOf((trail) => trail.list({ of: "events", ...filter })));
  expect(steps.join()).toContain(`INDEX trail_events_${index} `);
  expect(steps.filter((step) => !/^SEARCH trail_events USING .*\(/.test(step))).toEqual([]);
});

test("an append seeks each of its ids", async () => {
  const steps = await run(() => stepsOf((trail) => trail.append(said("s", "x", { trail_id: "new", event_id: "e" }))));
  for (const id of ["trail_id", "request_id", "event_id"])
    expect(steps.join()).toContain(`trail_events_${id} (${id}=?)`);
});
