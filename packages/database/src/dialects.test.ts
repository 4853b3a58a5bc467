import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { all, run, sleep, spawn } from "effection";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { lacks, startPostgres } from "../../../scripts/servers.js";
import { counter, failure, holdLock, newSchema, values } from "./fixtures/counter.js";
import { migrate, schemaVersion } from "./index.js";
import { usePostgres } from "./postgres/index.js";
import { useSqlite } from "./sqlite/index.js";

const first = ["CREATE TABLE notes (text TEXT)", "INSERT INTO notes VALUES ('kept')"];
const v1 = { name: "notes", versions: [first] };
const v2 = { name: "notes", versions: [first, ["ALTER TABLE notes ADD stars INTEGER"]] };

for (const dialect of ["sqlite", "postgres"]) {
  describe.skipIf(dialect === "postgres" && lacks("postgres"))(dialect, () => {
    const sqlite = dialect === "sqlite";
    let [server, dir, place]: any[] = [];
    beforeAll(async () => {
      if (sqlite) dir = mkdtempSync(join(tmpdir(), "dialects-"));
      else server = await startPostgres();
    });
    afterAll(() => (sqlite ? rmSync(dir, { recursive: true, force: true }) : server.close()));
    beforeEach(async () => {
      place = sqlite ? join(mkdtempSync(join(dir, "db-")), "a.db") : await newSchema(server);
    });
    const open = () => (sqlite ? useSqlite(place) : usePostgres(place));

    test("values come back as they went in", () =>
      run(function* () {
        const db = yield* open();
        expect(db.dialect).toBe(dialect);
        const blob = sqlite ? "BLOB" : "BYTEA";
        yield* db.write(function* (sql) {
          yield* sql.run(`CREATE TABLE v (a INTEGER, b BIGINT, c BIGINT, d FLOAT, e TEXT, f ${blob}, g TEXT)`);
          const given = [true, 2 ** 53 - 1, -5n, 0.1, "你好😀 '?\\", Uint8Array.of(9, 0, 255).subarray(1), null];
          expect(yield* sql.run("INSERT INTO v VALUES (?, ?, ?, ?, ?, ?, ?)", given)).toBe(1);
        });
        expect(yield* db.read((sql) => sql.all("SELECT *, a = 1 AS h, (SELECT sum(c) FROM v) AS i FROM v"))).toEqual([
          { a: 1, b: 2 ** 53 - 1, c: -5, d: 0.1, e: "你好😀 '?\\", f: Uint8Array.of(0, 255), g: null, h: 1, i: -5 },
        ]);
      }));

    test("a question mark in quotes or a comment is no parameter", () =>
      run(function* () {
        const query = `SELECT 'it''s?' || ? AS "a?", /* ? ' */ ?1 || ? AS b -- ?`;
        expect(yield* (yield* open()).read((sql) => sql.all(query, ["x", "y"]))).toEqual([{ "a?": "it's?x", b: "xy" }]);
      }));

    test("refuses a parameter that would not be stored as it is", () =>
      run(function* () {
        const db = yield* open();
        for (const value of [undefined, {}, Number.NaN, 2n ** 64n, "a\0b", "\ud800"]) {
          const error = yield* failure(db.read((sql) => sql.all("SELECT ?, ?", [1, value as any])));
          expect(String(error)).toContain("SQL parameter 2");
        }
      }));

    test("a write that throws or is halted leaves nothing, and frees the connection", () =>
      run(function* () {
        const db = yield* counter(open());
        const broken = db.write(function* (sql) {
          yield* sql.run("INSERT INTO t VALUES (1)");
          yield* sql.run("INSERT INTO absent VALUES (1)");
        });
        expect(String(yield* failure(broken))).toContain("absent");
        const holder = yield* holdLock(db);
        const [dropped, reader] = [yield* spawn(() => values(db)), yield* spawn(() => values(db))];
        yield* sleep(0);
        yield* dropped.halt();
        yield* holder.halt();
        expect(yield* reader).toEqual([]);
        yield* db.write((sql) => sql.run("INSERT INTO t VALUES (2)"));
        expect(yield* values(db)).toEqual([2]);
      }));

    test("writers that pause do not interleave, on one connection or several", () =>
      run(function* () {
        const dbs = [yield* counter(open()), yield* counter(open())];
        const next = (db) =>
          db.write(function* (sql) {
            const [{ n }] = yield* sql.all("SELECT count(*) AS n FROM t");
            yield* sleep(1);
            yield* sql.run("INSERT INTO t VALUES (?)", [n]);
          });
        const numbers = [...Array(30).keys()];
        yield* all(numbers.map((n) => next(dbs[n % 2])));
        expect(yield* values(dbs[0])).toEqual(numbers);
      }));

    test("reads go on while a write waits for another connection", () =>
      run(function* () {
        const [db, other] = [yield* counter(open()), yield* counter(open())];
        const holder = yield* holdLock(other);
        const writer = yield* spawn(() => db.write((sql) => sql.run("INSERT INTO t VALUES (2)")));
        yield* sleep(10);
        expect(yield* values(db)).toEqual([]);
        yield* holder.halt();
        yield* writer;
        expect(yield* values(db)).toEqual([2]);
      }));

    test("a read sees one state throughout", () =>
      run(function* () {
        const [db, other] = [yield* counter(open()), yield* open()];
        yield* db.read(function* (sql) {
          yield* sql.all("SELECT n FROM t");
          yield* other.write((sql) => sql.run("INSERT INTO t VALUES (1)"));
          expect(yield* sql.all("SELECT n FROM t")).toEqual([]);
        });
        expect(yield* values(db)).toEqual([1]);
        expect(yield* db.check()).toEqual([]);
      }));

    test("runs each version once however many try, and keeps schemas apart", () =>
      run(function* () {
        const [db, ...others] = [yield* open(), yield* open(), yield* open()];
        yield* all([db, db, ...others].map((each) => migrate(each, v1)));
        yield* migrate(db, { name: "tags", versions: [["CREATE TABLE tags (name TEXT)"]] });
        yield* all([db, ...others].map((each) => migrate(each, v2)));
        expect(yield* db.read((sql) => sql.all("SELECT * FROM notes"))).toEqual([{ text: "kept", stars: null }]);
        expect(yield* db.hasTable("tags")).toBe(true);
      }));

    test("a migration that fails changes nothing", () =>
      run(function* () {
        const db = yield* open();
        yield* migrate(db, v1);
        const broken = { name: "notes", versions: [first, ["DROP TABLE notes"], ["NONSENSE"]] };
        expect(String(yield* failure(migrate(db, broken)))).toContain("NONSENSE");
        expect(yield* db.hasTable("notes")).toBe(true);
        expect(yield* db.read((sql) => schemaVersion(sql, v1))).toBe(1);
      }));

    test("refuses a newer version by name, and a missing schema when told not to create", () =>
      run(function* () {
        const db = yield* open();
        expect(yield* failure(migrate(db, v1, { create: false }))).toMatchObject({ code: "not_found" });
        expect(yield* db.hasTable("schema_versions")).toBe(false);
        yield* migrate(db, v2);
        expect(String(yield* failure(migrate(db, v1)))).toMatch(/notes store has format version 2.*up to version 1/);
      }));
  });
}
