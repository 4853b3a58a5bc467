import type { Operation } from "effection";
import { type Database, DatabaseError, type Queries } from "./database.js";

/** The tables of one feature. Several schemas can share a database, each with its own version. */
export interface Schema {
  name: string;
  /** The statements that make each version, from version 1. Add to the end; never change what has shipped. */
  versions: readonly (readonly string[])[];
}

const TABLE = "schema_versions";

/**
 * The stored version of a schema, or 0 if it has none. A version newer than `schema` is refused by name.
 * Call it inside a transaction to learn whether another process has upgraded the database since `migrate`.
 * @example yield* db.write(function* (sql) { yield* schemaVersion(sql, notes); … });
 */
export function* schemaVersion(sql: Queries, { name, versions }: Schema): Operation<number> {
  const [row] = yield* sql.all<{ version: number }>(`SELECT version FROM ${TABLE} WHERE name = ?`, [name]);
  if (row && row.version > versions.length) {
    throw new DatabaseError(
      "unavailable",
      `The ${name} store has format version ${row.version}, which is newer than this release reads ` +
        `(up to version ${versions.length}). Upgrade EarthCloud.`,
    );
  }
  return row?.version ?? 0;
}

/**
 * Brings a schema up to date, all or nothing, however many processes try at once. An up-to-date one is only read.
 * With `create: false`, a database that lacks the schema is `not_found`.
 * @example yield* migrate(db, { name: "notes", versions: [["CREATE TABLE notes (text TEXT)"]] });
 */
export function* migrate(db: Database, schema: Schema, { create = true }: { create?: boolean } = {}): Operation<void> {
  const found = (yield* db.hasTable(TABLE)) ? yield* db.read((sql) => schemaVersion(sql, schema)) : 0;
  if (found === schema.versions.length) return;
  if (found === 0 && !create) throw new DatabaseError("not_found", `There is no ${schema.name} store in ${db.name}.`);
  yield* db.write(function* (sql) {
    yield* sql.run(`CREATE TABLE IF NOT EXISTS ${TABLE} (name TEXT PRIMARY KEY, version INTEGER NOT NULL)`);
    const from = yield* schemaVersion(sql, schema);
    for (const statement of schema.versions.slice(from).flat()) yield* sql.run(statement);
    yield* sql.run(
      `INSERT INTO ${TABLE} (name, version) VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET version = excluded.version`,
      [schema.name, schema.versions.length],
    );
  });
}
