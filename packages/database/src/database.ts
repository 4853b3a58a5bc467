import type { Operation } from "effection";

/** A parameter. Booleans are stored as 0 and 1. */
export type SqlValue = string | number | bigint | boolean | Uint8Array | null;

/** Runs one statement at a time, with `?` for each parameter. */
export interface Queries {
  /** The rows of a query. Integers arrive as numbers, booleans as 0 and 1, blobs as `Uint8Array`, JSON as text. */
  all<Row>(sql: string, params?: readonly SqlValue[]): Operation<Row[]>;
  /** Gives the number of rows changed. */
  run(sql: string, params?: readonly SqlValue[]): Operation<number>;
}

/**
 * An open database. Inside a body, use the `Queries` that it is given: the database itself waits for the body to end.
 * @example yield* db.write((sql) => sql.run("INSERT INTO notes (text) VALUES (?)", ["hello"]));
 */
export interface Database {
  /** What to call it in a message. */
  readonly name: string;
  /** Which SQL it speaks. Parameters and results have the same form in both. */
  readonly dialect: "sqlite" | "postgres";
  /** A transaction that sees one state throughout, and holds up no other process's writes. */
  read<T>(body: (sql: Queries) => Operation<T>): Operation<T>;
  /**
   * A transaction with no other writer. It answers once on disk; if its body throws or is halted, nothing of it is kept.
   * If a server is lost, or the call is halted, during the commit itself, then either all of it is kept or none.
   */
  write<T>(body: (sql: Queries) => Operation<T>): Operation<T>;
  /** Drops the earlier versions of these tables' rows. SQLite empties its journal; PostgreSQL rewrites the tables. */
  purge(tables: readonly string[]): Operation<void>;
  /** Describes any damage to the database's own structures, such as an index that disagrees with its table. */
  check(): Operation<string[]>;
  hasTable(name: string): Operation<boolean>;
}

/**
 * A failure that whoever runs the database can act on. The codes are those of the GlyphIR error model.
 * @example if (error instanceof DatabaseError && error.code === "not_found") console.log("Nothing stored yet.");
 */
export class DatabaseError extends Error {
  override readonly name = "DatabaseError";

  constructor(
    readonly code: "not_found" | "unavailable",
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
