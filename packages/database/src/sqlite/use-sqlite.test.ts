import { existsSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "effection";
import { afterEach, beforeEach, expect, test } from "vitest";
import { holdLock, counter as withTable } from "../fixtures/counter.js";
import { useSqlite } from "./index.js";

let dir: string;
let file: string;
beforeEach(() => {
  dir = mkdtempSync(join(tmpdir(), "sqlite-"));
  file = join(dir, "home", "a.db");
});
afterEach(() => rmSync(dir, { recursive: true, force: true }));

const counter = (options?) => withTable(useSqlite(file, options));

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
