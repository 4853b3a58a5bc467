import { type Operation, sleep } from "effection";
import pg from "pg";
import { DatabaseError, type Queries } from "../database.js";
import type { Pool } from "./pool.js";

const HOUR = 3_600_000;

/** Whatever may still see rows as they were before transaction ?1. A rewrite would keep those rows for it. */
const HOLDERS = `
  SELECT 'process ' || pid AS holder FROM pg_stat_activity
   WHERE pid <> pg_backend_pid() AND pid NOT IN (SELECT pid FROM pg_stat_progress_vacuum)
     AND (age(backend_xid) >= age(?1::xid)
       OR age(backend_xmin) >= age(?1::xid) AND coalesce(datname = current_database(), true))
  UNION ALL SELECT 'replication slot ' || slot_name FROM pg_replication_slots WHERE age(xmin) >= age(?1::xid)
  UNION ALL SELECT 'prepared transaction ' || gid FROM pg_prepared_xacts WHERE age(transaction) >= age(?1::xid)`;

function* outlastReaders(sql: Queries, name: string, timeout: number): Operation<void> {
  const deadline = performance.now() + timeout;
  const [now] = yield* sql.all<{ xid: string }>("SELECT pg_current_xact_id()::xid AS xid");
  for (let pause = 5; ; pause = Math.min(pause * 2, 250)) {
    const [first] = yield* sql.all<{ holder: string }>(HOLDERS, [now?.xid ?? null]);
    if (!first) return;
    if (performance.now() >= deadline) {
      throw new DatabaseError("unavailable", `In ${name}, ${first.holder} has kept old rows in use for ${timeout} ms.`);
    }
    yield* sleep(pause);
  }
}

/** Writes each table to new files. A plain VACUUM would only mark the old rows' space as free, and leave their bytes. */
export function purge({ name, borrow }: Pool, tables: readonly string[], timeout: number): Operation<void> {
  // While the rewrite waits for its lock, everyone else waits behind it, so it gives up before they would.
  const opening = `SET lock_timeout = ${Math.ceil(timeout / 2)}; SET statement_timeout = ${HOUR}`;
  return borrow(opening, function* (session) {
    session.spoil();
    yield* outlastReaders(session.queries, name, timeout);
    session.patience = HOUR;
    for (const table of tables.map(pg.escapeIdentifier)) {
      const file = (): Operation<{ file: number }[]> =>
        session.queries.all("SELECT pg_relation_filenode(?::regclass) AS file", [table]);
      const [before] = yield* file();
      yield* session.send(`VACUUM FULL ${table}`);
      // The server only warns when it skips a table.
      if ((yield* file())[0]?.file === before?.file) {
        throw new DatabaseError("unavailable", `Cannot rewrite ${table} in ${name}: connect as the table's owner.`);
      }
    }
  });
}
