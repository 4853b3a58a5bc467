import { useSqlite } from "@earthcloud/database/sqlite";
import { all, run, spawn } from "effection";
import { expect, test } from "vitest";
import { databaseStore, memoryStore, useTrail, verifyStore } from "../index.js";
import { signingKey } from "../keys/signing-key.js";
import { COLUMNS } from "../store/columns.js";
import { testKey as key, outcome, said } from "../testing/harness.js";
import { Frontier } from "../tree/frontier.js";
import { leafHash } from "../tree/hashes.js";

const stranger = signingKey(Buffer.alloc(32, 9), key.origin);

/** Events e0 to e7 at indexes 0 to 7, the erasure of e1 at 8, and e9, which has no payload, at 9. */
function* tampered(...steps) {
  const db = yield* useSqlite(":memory:");
  const store = yield* databaseStore(db);
  const trail = yield* useTrail({ store, key });
  for (let n = 0; n < 8; n++) yield* trail.append(said(`r${n}`, `text ${n}`, { event_id: `e${n}`, intent: "greet" }));
  yield* trail.erase({ event_id: "e1" });
  yield* trail.append({ event: { trail_id: "chat", event_id: "e9" } });
  for (const step of steps) yield* db.write((sql) => (typeof step === "string" ? sql.run(step) : step(sql)));
  return { store, trail };
}

function* problemsAfter(...steps) {
  const { ok, problems } = yield* verifyStore({ store: (yield* tampered(...steps)).store, key });
  expect(ok).toBe(problems.length === 0);
  return problems;
}

const EDIT = "UPDATE trail_events SET body = replace(body, 'greet', 'thank'), intent = 'thank' WHERE idx = 4";
const TABLES = ["trail_events", "trail_leaves", "trail_payloads"];
const remove = (index) => TABLES.map((table) => `DELETE FROM ${table} WHERE idx = ${index}`);
const swap = (table) =>
  [
    [3, -1],
    [5, 3],
    [-1, 5],
  ].map(([a, b]) => `UPDATE ${table} SET idx = ${b} WHERE idx = ${a}`);

/** Makes every hash and the checkpoint agree with the events again, as well as one can without the key. */
function* rehash(sql) {
  const tree = new Frontier();
  for (const { idx, body } of yield* sql.all("SELECT idx, body FROM trail_events ORDER BY idx")) {
    yield* sql.run("UPDATE trail_leaves SET hashes = ? WHERE idx = ?", [tree.push(leafHash(body)).join(" "), idx]);
  }
  yield* sql.run("UPDATE trail_checkpoint SET note = ?", [stranger.checkpoint(tree.size, tree.root)]);
}

test.each([
  ["an edited event", [EDIT], 4, "was changed"],
  ["an event that is not JSON", ["UPDATE trail_events SET body = '{' WHERE idx = 4"], 4, "was changed"],
  ["bytes that are not UTF-8", ["UPDATE trail_events SET body = CAST(x'ff' AS TEXT) WHERE idx = 4"], 4, "was changed"],
  ["text after a NUL", ["UPDATE trail_events SET body = body || char(0) || 'x' WHERE idx = 4"], 4, "was changed"],
  ["a removed event", ["DELETE FROM trail_events WHERE idx = 4"], 4, "was removed"],
  ["a removed last event", ["DELETE FROM trail_events WHERE idx = 9"], 9, "was removed"],
  ["a removed leaf", ["DELETE FROM trail_leaves WHERE idx = 4"], 4, "seal removed"],
  ["an edited node", ["UPDATE trail_leaves SET hashes = substr(hashes, 1, 44) WHERE idx = 3"], 3, "tree's hashes"],
  ["an edited payload", ["UPDATE trail_payloads SET body = '{}' WHERE idx = 4"], 4, "payload changed"],
  ["an edited salt", ["UPDATE trail_payloads SET salt = 'AAAA' WHERE idx = 4"], 4, "payload changed"],
  ["a padded salt", ["UPDATE trail_payloads SET salt = salt || '!' WHERE idx = 4"], 4, "payload changed"],
  ["a removed payload", ["DELETE FROM trail_payloads WHERE idx = 4"], 4, "no logged erasure"],
  ["a hidden payload", ["INSERT INTO trail_erased VALUES (4, 9)"], 4, "no logged erasure"],
  [
    "a borrowed erasure",
    ["UPDATE trail_payloads SET body = '', salt = '' WHERE idx = 4", "INSERT INTO trail_erased VALUES (4, 8)"],
    4,
    "no logged erasure",
  ],
  ["text put back after erasure", ["UPDATE trail_payloads SET body = '{}' WHERE idx = 1"], 1, "holds text"],
  ["an added payload", ["INSERT INTO trail_payloads VALUES (9, '', '{}')"], 9, "never had"],
  ...COLUMNS.map((column) => [
    `the column ${column}`,
    [`UPDATE trail_events SET ${column} = 77 WHERE idx = 4`],
    4,
    `column '${column}'`,
  ]),
] as any[])("names just the event for %s", async (_, steps, index, fault) => {
  expect(await run(() => problemsAfter(...steps))).toEqual([
    {
      index,
      event_id: `e${index}`,
      message: expect.stringMatching(new RegExp(`"e${index}" at index ${index}.*${fault}`)),
    },
  ]);
});

test.each([
  ["nothing", [], []],
  ["every row of an event", remove(4), [4]],
  ["every row of the last event", remove(9), [9]],
  ["every row", TABLES.map((table) => `DELETE FROM ${table}`), [...Array(10).keys()]],
  ["swapped events", swap("trail_events"), [3, 5]],
  ["events swapped with all their rows", TABLES.flatMap(swap), [3, 5]],
  ["an event moved far away", ["UPDATE trail_events SET idx = 1e15 WHERE idx = 4"], [4, 1e15]],
  ["an event moved below zero", ["UPDATE trail_events SET idx = -3 WHERE idx = 4"], [4, -3]],
  ["an undone erasure", ["DELETE FROM trail_erased"], [1, 8]],
  ["a removed checkpoint", ["DELETE FROM trail_checkpoint"], [undefined]],
  ["an edit, rehashed", [EDIT, rehash], [4, undefined]],
  ["a swap, rehashed", [...TABLES.flatMap(swap), rehash], [3, 5, undefined]],
])("finds the places of %s", async (_, steps, indexes) => {
  expect((await run(() => problemsAfter(...steps))).map(({ index }) => index)).toEqual(indexes);
});

test("a log cut short and signed again is caught where it ends", async () => {
  expect(await run(() => problemsAfter(...remove(9), rehash))).toEqual([
    { message: expect.stringMatching(/not signed by this key.*removed from index 9/) },
  ]);
});

test("a checkpoint that claims a vast log ends quickly", async () => {
  const problems = await run(() =>
    problemsAfter("UPDATE trail_checkpoint SET note = replace(note, '\n10\n', '\n99999999999\n')"),
  );
  expect(problems.at(-1)?.message).toContain("stopped after 100");
});

test("the wrong key is suggested, not blamed on every event", () =>
  run(function* () {
    const { problems } = yield* verifyStore({ store: (yield* tampered()).store, key: stranger });
    expect(problems).toMatchObject([{ event_id: "e0" }, { message: expect.stringContaining("wrong key") }]);
  }));

test("the log neither signs over tampering nor serves a changed payload", () =>
  run(function* () {
    const forged = yield* tampered(EDIT, rehash);
    expect(yield* outcome(forged.trail.append(said("new", "hello")))).toMatch(/not signed by this key/);
    const { store } = yield* tampered("UPDATE trail_leaves SET hashes = replace(hashes, ' ', ' A') WHERE idx = 7");
    expect(yield* outcome((yield* useTrail({ store, key })).append(said("new", "hello")))).toMatch(/damaged/);
    const edited = yield* tampered(
      "UPDATE trail_payloads SET body = '{}' WHERE idx = 4",
      "DELETE FROM trail_events WHERE idx = 9",
    );
    expect(yield* outcome(edited.trail.find({ event_id: "e4" }))).toMatch(/damaged: the payload of e4/);
    yield* edited.trail.append(said("new", "hello"));
    expect((yield* verifyStore({ store: edited.store, key })).problems).toMatchObject([{ index: 4 }, { index: 9 }]);
  }));

test("appends and erasures during verification raise no alarm", () =>
  run(function* () {
    const store = memoryStore();
    const trail = yield* useTrail({ store, key });
    yield* all(Array.from({ length: 1024 }, (_, n) => trail.append(said(`r${n}`, "hello"))));
    const verifying = yield* spawn(() => verifyStore({ store, key }));
    yield* trail.append(said("late", "hello"));
    yield* trail.erase({ trail_id: "chat" });
    expect(yield* verifying).toMatchObject({ ok: true, size: 1026 });
  }));
