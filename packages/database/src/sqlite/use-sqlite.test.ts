import { existsSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { all, run, sleep, spawn, suspend, withResolvers } from "effection";
import { afterEach, beforeEach, expect, test } from "vitest";
import { useSqlite } from "./index.js";

let dir: string;
let file: string;
beforeEach(() => {
  dir = mkdtempSync(join(tmpdir(), "sqlite-"));
  file = join(dir, "home", "a.db");
});
afterEach(() => rmSync(dir, { recursive: true, force: true }));

function* counter(options?) {
  const db = yield* useSqlite(file, options);
  yield* db.write((sql) => sql.run("CREATE TABLE IF NOT EXISTS t (n INTEGER)"));
  return db;
}
const values = (db) => db.read((sql) => sql.all("SELECT n FROM t ORDER BY n"));

function* holdLock(db) {
  const held = withResolvers<void>();
  const task = yield* spawn(() =>
    db.write(function* (sql) {
      yield* sql.run("INSERT INTO t VALUES (1)");
      held.resolve();
      yield* suspend();
    }),
  );
  yield* held.operation;
  return task;
}

test("makes a private, durable file and leaves its journal empty", async () => {
  await run(function* () {
    const db = yield* counter();
    expect(yield* db.read((sql) => sql.all("PRAGMA synchronous"))).toEqual([{ synchronous: 2 }]);
    expect(yield* db.read((sql) => sql.all("PRAGMA journal_mode"))).toEqual([{ journal_mode: "wal" }]);
    if (process.platform !== "win32") for (const f of [file, `${file}-wal`]) expect(statSync(f).mode & 0o77).toBe(0);
  });
  expect(statSync(`${file}-wal`, { throwIfNoEntry: false })?.size ?? 0).toBe(0);
});

test.each([
  [true, 1, "integer"],
  [7, 7, "integer"],
  [0.5, 0.5, "real"],
  ["你好😀", "你好😀", "text"],
  [Buffer.of(1, 2), Uint8Array.of(1, 2), "blob"],
  [null, null, "null"],
])("binds %o as the only parameter", (given, value, type) =>
  run(function* () {
    const db = yield* useSqlite(":memory:");
    expect(yield* db.read((sql) => sql.all("SELECT ?1 AS value, typeof(?1) AS type", [given]))).toEqual([
      { value, type },
    ]);
  }),
);

test.each([undefined, {}, Number.NaN, 2n ** 64n, "a\0b", "\ud800"])("refuses the parameter %o", async (value) => {
  const query = run(function* () {
    yield* (yield* useSqlite(":memory:")).read((sql) => sql.all("SELECT ?, ?", [1, value as any]));
  });
  await expect(query).rejects.toThrow("SQL parameter 2");
});

test("a write that throws or is halted leaves nothing, and frees the connection", () =>
  run(function* () {
    const db = yield* counter();
    let failure: unknown;
    try {
      yield* db.write(function* (sql) {
        yield* sql.run("INSERT INTO t VALUES (1)");
        yield* sql.run("INSERT INTO absent VALUES (1)");
      });
    } catch (error) {
      failure = error;
    }
    expect(String(failure)).toContain("absent");
    const holder = yield* holdLock(db);
    const [dropped, reader] = [yield* spawn(() => values(db)), yield* spawn(() => values(db))];
    yield* sleep(0);
    yield* dropped.halt();
    yield* holder.halt();
    expect(yield* reader).toEqual([]);
  }));

test("writers that pause do not interleave, on one connection or several", () =>
  run(function* () {
    const dbs = [yield* counter(), yield* counter()];
    const next = (db) =>
      db.write(function* (sql) {
        const [{ n }] = yield* sql.all("SELECT count(*) AS n FROM t");
        yield* sleep(1);
        yield* sql.run("INSERT INTO t VALUES (?)", [n]);
      });
    const numbers = [...Array(20).keys()];
    yield* all(numbers.map((n) => next(dbs[n % 2])));
    expect(yield* values(dbs[0])).toEqual(numbers.map((n) => ({ n })));
  }));

test("reads go on while a write waits for another connection", () =>
  run(function* () {
    const [db, other] = [yield* counter(), yield* counter()];
    const holder = yield* holdLock(other);
    const writer = yield* spawn(() => db.write((sql) => sql.run("INSERT INTO t VALUES (2)")));
    yield* sleep(10);
    expect(yield* values(db)).toEqual([]);
    yield* holder.halt();
    yield* writer;
    expect(yield* values(db)).toEqual([{ n: 2 }]);
  }));

test("gives up on a lock that is never released", async () => {
  const stuck = run(function* () {
    yield* holdLock(yield* counter());
    yield* counter({ busyTimeout: 20 });
  });
  await expect(stuck).rejects.toMatchObject({ code: "unavailable", message: expect.stringContaining(file) });
});

test("a full disk is unavailable, and the connection outlives it", () =>
  run(function* () {
    const db = yield* counter();
    yield* db.read((sql) => sql.all("PRAGMA max_page_count = 4"));
    let failure: unknown;
    try {
      yield* db.write((sql) => sql.run("INSERT INTO t VALUES (zeroblob(100000))"));
    } catch (error) {
      failure = error;
    }
    expect(failure).toMatchObject({ code: "unavailable", message: expect.stringContaining("full") });
    expect(yield* db.write((sql) => sql.run("INSERT INTO t VALUES (1)"))).toBe(1);
  }));

test("without create, nothing is made", async () => {
  await expect(run(() => useSqlite(file, { create: false }))).rejects.toMatchObject({ code: "not_found" });
  expect(readdirSync(dir)).toEqual([]);
});

test("names a path that is not a database", async () => {
  const text = join(dir, "notes.txt");
  writeFileSync(text, "plain words ".repeat(100));
  for (const path of [text, dir]) {
    await expect(run(() => useSqlite(path))).rejects.toMatchObject({
      code: "unavailable",
      message: expect.stringContaining(path),
    });
  }
  expect(existsSync(`${text}-wal`)).toBe(false);
});
