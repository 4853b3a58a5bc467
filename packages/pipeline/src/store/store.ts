import { type Database, migrate, type Queries, schemaVersion } from "@earthcloud/database";
import type { Operation } from "effection";
import { schemaFor } from "./schema.js";

/** A database that has the pipelines' tables. */
export type Store = Pick<Database, "dialect" | "read" | "write">;

/** Brings the tables up to date. A write is refused if a newer release has upgraded them since. */
export function* openStore(database: Database): Operation<Store> {
  const schema = schemaFor(database.dialect);
  yield* migrate(database, schema);
  return {
    dialect: database.dialect,
    read: (body) => database.read(body),
    write: (body) =>
      database.write(function* (sql) {
        yield* schemaVersion(sql, schema);
        return yield* body(sql);
      }),
  };
}

/** A number that grows whenever a reference may have come to mean something else. */
export function* revisionOf(sql: Queries): Operation<number> {
  const [row] = yield* sql.all<{ revision: number }>("SELECT revision FROM pipeline_totals");
  return row?.revision ?? 0;
}

/** Makes every host forget what it knew of references. */
export function* revise(sql: Queries): Operation<void> {
  yield* sql.run("UPDATE pipeline_totals SET revision = revision + 1");
}
