import { type Operation, resource, sleep } from "effection";
import { type Database, DatabaseError, type Queries } from "../database.js";
import { createLock } from "../lock.js";
import { Busy, Connection } from "./connection.js";

export interface SqliteOptions {
  /** Whether to make the file and its folder when they are missing. Default true; otherwise that is `not_found`. */
  create?: boolean;
  /** Milliseconds to wait for another process's lock. Default 30,000. */
  busyTimeout?: number;
}

function emptyJournal(connection: Connection): void {
  const [result] = connection.all<{ busy: number }>("PRAGMA wal_checkpoint(TRUNCATE)");
  if (result?.busy) throw new Busy();
}

/**
 * Opens a SQLite file, or `":memory:"`, until the scope ends. Other processes may have the same file open: waiting
 * for their locks does not block the event loop.
 * @example const db = yield* useSqlite(".earthcloud/trail.db");
 */
export function useSqlite(path: string, options: SqliteOptions = {}): Operation<Database> {
  const { create = true, busyTimeout = 30_000 } = options;
  return resource(function* (provide) {
    const connection = new Connection(path, create);
    const lock = createLock();
    const queries: Queries = {
      *all(sql, params) {
        return connection.all(sql, params);
      },
      *run(sql, params) {
        return connection.run(sql, params);
      },
    };

    /** Waits for the connection, and then for `begin` to get past other processes. Between tries, others have it. */
    function* when<T>(begin: () => void, body: () => Operation<T>): Operation<T> {
      const deadline = performance.now() + busyTimeout;
      while (true) {
        const done = yield* lock(function* () {
          let begun = false;
          try {
            begin();
            begun = true;
            return { value: yield* body() };
          } catch (error) {
            if (begun || !(error instanceof Busy)) throw error;
            return undefined;
          } finally {
            connection.rollback();
          }
        });
        if (done) return done.value;
        if (performance.now() >= deadline) {
          throw new DatabaseError("unavailable", `Another process has held ${path} for ${busyTimeout} ms. Try again.`);
        }
        yield* sleep(1 + Math.random() * 4);
      }
    }

    const step = (call: () => void): Operation<void> => when(call, function* () {});
    const transaction = <T>(begin: () => void, body: (sql: Queries) => Operation<T>): Operation<T> =>
      when(begin, function* () {
        const value = yield* body(queries);
        connection.exec("COMMIT");
        return value;
      });
    // BEGIN alone takes no snapshot: the first read does, and that is where a lock can be met.
    const read: Database["read"] = (body) => transaction(() => connection.exec("BEGIN; PRAGMA schema_version"), body);

    try {
      yield* step(() => connection.exec("PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA secure_delete = ON"));
      if (create) yield* step(() => connection.all("PRAGMA journal_mode = WAL"));
      yield* provide({
        name: path,
        dialect: "sqlite",
        read,
        write: (body) => transaction(() => connection.exec("BEGIN IMMEDIATE"), body),
        purge: () => step(() => emptyJournal(connection)),
        *check() {
          const rows = yield* read((sql) => sql.all<{ integrity_check: string }>("PRAGMA integrity_check(20)"));
          return rows.map((row) => row.integrity_check).filter((line) => line !== "ok");
        },
        *hasTable(name) {
          const query = "SELECT 1 FROM sqlite_schema WHERE type = 'table' AND name = ?";
          return (yield* read((sql) => sql.all(query, [name]))).length > 0;
        },
      });
    } finally {
      try {
        // libsql keeps the file open until its statements are collected, so SQLite's own tidying comes too late.
        connection.rollback();
        emptyJournal(connection);
      } catch {
        // Whatever was committed is safe in the journal, and the next to open the file reads it from there.
      }
      connection.close();
    }
  });
}
