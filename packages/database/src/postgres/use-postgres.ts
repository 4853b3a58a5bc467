import type { Operation } from "effection";
import { type Database, DatabaseError } from "../database.js";
import { check } from "./check.js";
import { usePool } from "./pool.js";
import { purge } from "./purge.js";
import { transactions } from "./transactions.js";

export interface PostgresOptions {
  /**
   * Milliseconds to wait for another writer, or for one statement. Default 30,000.
   * A writer that is silent for a third of this loses its transaction, so that the others can go on.
   */
  busyTimeout?: number;
}

/**
 * Connects to PostgreSQL until the scope ends. Any number of hosts may share the database: their writes take turns.
 * While the server is away, calls fail with `unavailable`; they work again once it is back.
 * @example const db = yield* usePostgres("postgres://earthcloud@localhost/earthcloud");
 */
export function* usePostgres(url: string, { busyTimeout = 30_000 }: PostgresOptions = {}): Operation<Database> {
  const pool = yield* usePool(url.trim(), busyTimeout);
  const { name } = pool;
  const { read, write } = transactions(pool, busyTimeout);
  const [server] = yield* read((sql) => sql.all<{ server_encoding: string }>("SHOW server_encoding"));
  if (server?.server_encoding !== "UTF8") {
    throw new DatabaseError(
      "unavailable",
      `${name} has the encoding ${server?.server_encoding}, and UTF-8 is needed. ` +
        "Make a database with: CREATE DATABASE earthcloud ENCODING 'UTF8' TEMPLATE template0",
    );
  }
  return {
    name,
    dialect: "postgres",
    read,
    write,
    purge: (tables) => purge(pool, tables, busyTimeout),
    check: () => check(pool),
    *hasTable(table) {
      const query = "SELECT 1 FROM pg_tables WHERE schemaname = current_schema() AND tablename = ?";
      return (yield* read((sql) => sql.all(query, [table]))).length > 0;
    },
  };
}
