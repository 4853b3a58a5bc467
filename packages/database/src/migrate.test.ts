import { all, run } from "effection";
import { expect, test } from "vitest";
import { migrate, schemaVersion } from "./index.js";
import { useSqlite } from "./sqlite/index.js";

const first = ["CREATE TABLE notes (text TEXT)", "INSERT INTO notes VALUES ('kept')"];
const v1 = { name: "notes", versions: [first] };
const v2 = { name: "notes", versions: [first, ["ALTER TABLE notes ADD stars INTEGER"]] };

function* failure(operation) {
  try {
    yield* operation;
  } catch (error) {
    return error;
  }
}

test("runs each version once, and keeps schemas apart", () =>
  run(function* () {
    const db = yield* useSqlite(":memory:");
    yield* all([migrate(db, v1), migrate(db, v1)]);
    yield* migrate(db, { name: "tags", versions: [["CREATE TABLE tags (name TEXT)"]] });
    yield* migrate(db, v2);
    yield* migrate(db, v2);
    expect(yield* db.read((sql) => sql.all("SELECT * FROM notes"))).toEqual([{ text: "kept", stars: null }]);
    expect(yield* db.hasTable("tags")).toBe(true);
  }));

test("a migration that fails changes nothing", () =>
  run(function* () {
    const db = yield* useSqlite(":memory:");
    yield* migrate(db, v1);
    const broken = { name: "notes", versions: [first, ["DROP TABLE notes"], ["NONSENSE"]] };
    expect(String(yield* failure(migrate(db, broken)))).toContain("NONSENSE");
    expect(yield* db.hasTable("notes")).toBe(true);
    expect(yield* db.read((sql) => schemaVersion(sql, v1))).toBe(1);
  }));

test("refuses a newer version by name, and a missing schema when told not to create", () =>
  run(function* () {
    const db = yield* useSqlite(":memory:");
    expect(yield* failure(migrate(db, v1, { create: false }))).toMatchObject({ code: "not_found" });
    expect(yield* db.hasTable("schema_versions")).toBe(false);
    yield* migrate(db, v2);
    expect(String(yield* failure(migrate(db, v1)))).toMatch(/notes store has format version 2.*up to version 1/);
  }));
