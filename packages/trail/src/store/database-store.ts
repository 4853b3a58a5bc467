import { type Database, migrate } from "@earthcloud/database";
import type { Operation } from "effection";
import type { TrailStore } from "./port.js";
import { schemaFor } from "./schema.js";
import { applyChange } from "./sql-change.js";
import { sqlSnapshot } from "./sql-snapshot.js";

/**
 * Keeps a log in a database, making its tables if need be. With `create: false`, their absence is `not_found`.
 * A store from a newer release is refused, even if it is upgraded while this one has it open.
 * @example const store = yield* databaseStore(yield* useSqlite(".earthcloud/trail.db"));
 */
export function* databaseStore(db: Database, options: { create?: boolean } = {}): Operation<TrailStore> {
  const { dialect } = db;
  const schema = schemaFor(dialect);
  yield* migrate(db, schema, options);
  return {
    read: (body) =>
      db.read(function* (sql) {
        return yield* body(yield* sqlSnapshot(sql, dialect, schema));
      }),
    write: (plan) =>
      db.write(function* (sql) {
        const { change, result } = yield* plan(yield* sqlSnapshot(sql, dialect, schema));
        if (change) yield* applyChange(sql, dialect, change);
        return result;
      }),
    purge: () => db.purge(["trail_payloads"]),
    check: () => db.check(),
  };
}
