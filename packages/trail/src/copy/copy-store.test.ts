import { usePostgres } from "@earthcloud/database/postgres";
import { useSqlite } from "@earthcloud/database/sqlite";
import { all, run } from "effection";
import { describe, expect, onTestFinished, test } from "vitest";
import { lacks, startPostgres } from "../../../../scripts/servers.js";
import { copyStore, databaseStore, loadSigningKey, memoryStore, useTrail } from "../index.js";
import { testKey as key, outcome, said } from "../testing/harness.js";

function* sqliteStore() {
  return yield* databaseStore(yield* useSqlite(":memory:"));
}

/** 600 turns of three speakers, an event with no payload, and two erasures that overlap. */
function* filled() {
  const from = yield* sqliteStore();
  const trail = yield* useTrail({ store: from, key });
  const speak = (start) =>
    all([...Array(300).keys()].map((n) => trail.append(said(`r${start + n}`, `说 ${n}`, { card_id: `c${n % 3}` }))));
  const [first] = yield* speak(0);
  yield* trail.erase({ event_id: first.trail_event.event_id });
  yield* trail.append({ event: { trail_id: "bare" } });
  yield* trail.erase({ card_id: "c0" });
  yield* speak(300);
  return { from, trail };
}

function* expectSame(trail, store) {
  const copy = yield* useTrail({ store, key });
  expect(yield* copy.checkpoint({})).toEqual(yield* trail.checkpoint({}));
  for (const request_id of ["r0", "r1", "r3", "r300", "r599"]) {
    expect(yield* copy.find({ request_id })).toEqual(yield* trail.find({ request_id }));
  }
  return copy;
}

describe.skipIf(lacks("postgres"))("PostgreSQL", () => {
  test("takes a copy with its erasures, carries the log on, and gives it back", async () => {
    const server = await startPostgres();
    onTestFinished(() => server.close());
    await run(function* () {
      const { from, trail } = yield* filled();
      const to = yield* databaseStore(yield* usePostgres(`${server.url}/postgres`));
      expect(yield* copyStore({ from, to, key })).toMatchObject({ copied: 603, size: 603 });
      const copy = yield* expectSame(trail, to);
      expect((yield* copy.append(said("new", "hello"))).trail_event.index).toBe(603);
      expect(yield* copyStore({ from, to, key })).toMatchObject({ copied: 0, size: 604 });
      const back = yield* sqliteStore();
      yield* copyStore({ from: to, to: back, key });
      yield* expectSame(copy, back);
    });
  });
});

test("a copy that is cut short cannot be opened, and goes on with what was added and erased since", () =>
  run(function* () {
    const [{ from, trail }, to] = [yield* filled(), yield* sqliteStore()];
    let writes = 0;
    const failing = {
      ...to,
      *write(plan) {
        if (++writes > 1) throw new Error("cut short");
        return yield* to.write(plan);
      },
    } as typeof to;
    expect(yield* outcome(copyStore({ from, to: failing, key }))).toContain("cut short");
    expect(yield* outcome(useTrail({ store: to, key }))).toMatch(/^unavailable.*copy.*not finished/);
    yield* trail.erase({ card_id: "c1" });
    expect(yield* copyStore({ from, to, key })).toMatchObject({ copied: 604 - 256, size: 604 });
    yield* expectSame(trail, to);
    yield* trail.append(said("later", "hello"));
    expect(yield* copyStore({ from, to, key })).toMatchObject({ copied: 1, size: 605 });
  }));

test("refuses a target that holds another log, and leaves it as it is", () =>
  run(function* () {
    const [from, forked, foreign] = [memoryStore(), memoryStore(), memoryStore()];
    const trail = yield* useTrail({ store: from, key });
    expect(yield* copyStore({ from, to: forked, key })).toMatchObject({ copied: 0, size: 0 });
    yield* all(["a", "b"].map((id) => trail.append(said(id, "hello"))));
    const fork = yield* useTrail({ store: forked, key });
    yield* fork.append(said("c", "hello"));
    yield* useTrail({ store: foreign, key: loadSigningKey({ file: "", key: "ab".repeat(32) }) });
    expect(yield* outcome(copyStore({ from, to: forked, key }))).toMatch(/^conflict.*events are not the source's/);
    expect(yield* outcome(copyStore({ from, to: foreign, key }))).toMatch(/^conflict.*this key did not sign it/);
    expect((yield* fork.checkpoint({})).checkpoint.size).toBe(1);
  }));

test("copies nothing from a source that was tampered with", () =>
  run(function* () {
    const db = yield* useSqlite(":memory:");
    const [from, to] = [yield* databaseStore(db), memoryStore()];
    yield* (yield* useTrail({ store: from, key })).append(said("a", "hello"));
    yield* db.write((sql) => sql.run("UPDATE trail_payloads SET body = '{}'"));
    expect(yield* outcome(copyStore({ from, to, key }))).toMatch(/source fails verification.*payload changed/);
    expect(yield* to.read((snapshot) => snapshot.checkpoint())).toBeUndefined();
  }));
