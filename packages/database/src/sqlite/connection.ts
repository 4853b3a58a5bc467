import { closeSync, existsSync, mkdirSync, openSync } from "node:fs";
import { dirname, resolve } from "node:path";
import Libsql from "libsql";
import { DatabaseError, type SqlValue } from "../database.js";
import { parameter } from "../parameter.js";

const KEPT_STATEMENTS = 256;
const BUSY = 5;
/** SQLite says only "disk I/O error" when a write, or growing the journal's index, meets a quota or a size limit. */
const NO_ROOM = new Set([778, 4874]);
/** SQLite's result codes for permissions, read-only, I/O, corruption, a full disk, opening, and a foreign file. */
const FILE_FAULTS = new Set([3, 8, 10, 11, 13, 14, 26]);

/** Another process holds a lock: trying again may work. */
export class Busy extends Error {}

/** libsql aborts the process on a value that it does not know, and binds every number as a float. */
function bindable(value: SqlValue, at: number): unknown {
  const checked = parameter(value, at);
  return Number.isSafeInteger(checked) ? BigInt(checked as number) : checked;
}

function withBytes(row: Record<string, unknown>): unknown {
  for (const key in row) {
    const value = row[key];
    if (value instanceof ArrayBuffer) row[key] = new Uint8Array(value);
  }
  return row;
}

/** Makes the file private before SQLite opens it. The journal files take their mode from it. */
function createFile(path: string): void {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  try {
    closeSync(openSync(path, "wx", 0o600));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
}

/** The driver, made safe to call. It never waits for a lock. */
export class Connection {
  readonly #driver: Libsql.Database;
  readonly #statements = new Map<string, Libsql.Statement>();
  readonly #path: string;

  constructor(path: string, create: boolean) {
    const memory = path === ":memory:";
    if (!memory && !create && !existsSync(path)) throw new DatabaseError("not_found", `There is no store at ${path}.`);
    this.#path = path;
    try {
      if (!memory && create) createFile(path);
      // An absolute path, because libsql takes some relative ones for URLs.
      this.#driver = new Libsql(memory ? path : resolve(path));
    } catch (cause) {
      throw new DatabaseError("unavailable", `Cannot open ${path}: ${(cause as Error).message}`, { cause });
    }
  }

  get open(): boolean {
    return this.#driver.open;
  }

  all<Row>(sql: string, params: readonly SqlValue[] = []): Row[] {
    const rows = this.#attempt(() => this.#prepare(sql).all(params.map(bindable)));
    return (rows as Record<string, unknown>[]).map(withBytes) as Row[];
  }

  run(sql: string, params: readonly SqlValue[] = []): number {
    return this.#attempt(() => this.#prepare(sql).run(params.map(bindable)).changes);
  }

  exec(sql: string): void {
    this.#attempt(() => this.#driver.exec(sql));
  }

  /** Ends the transaction, unless SQLite already has, as it does after some errors. */
  rollback(): void {
    if (this.open && this.#driver.inTransaction) this.exec("ROLLBACK");
  }

  close(): void {
    this.#statements.clear();
    this.#driver.close();
  }

  #prepare(sql: string): Libsql.Statement {
    const known = this.#statements.get(sql);
    if (known) return known;
    if (this.#statements.size >= KEPT_STATEMENTS) this.#statements.clear();
    const statement = this.#driver.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  #attempt<T>(call: () => T): T {
    if (!this.open) throw new DatabaseError("unavailable", `${this.#path} has been closed.`);
    try {
      return call();
    } catch (cause) {
      const { rawCode = 0, message } = cause as Error & { rawCode?: number };
      if ((rawCode & 0xff) === BUSY) throw new Busy(message);
      if (!FILE_FAULTS.has(rawCode & 0xff)) throw cause;
      const hint = NO_ROOM.has(rawCode) ? " The disk may be full, or a quota or a limit on file size reached." : "";
      throw new DatabaseError("unavailable", `Cannot use ${this.#path}: ${message}.${hint}`, { cause });
    }
  }
}
