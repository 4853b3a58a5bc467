import { type Operation, until } from "effection";
import type pg from "pg";
import { DatabaseError, type Queries, type SqlValue } from "../database.js";
import { parameter } from "../parameter.js";
import { explain } from "./faults.js";
import { numberPlaceholders } from "./placeholders.js";

/** One connection, borrowed from the pool for one piece of work. */
export class Session {
  readonly #client: pg.PoolClient;
  readonly #name: string;
  #waiting = 0;
  #spoiled = false;
  #released = false;
  #lost: Error | undefined;
  readonly #onError = (error: Error): void => {
    this.#lost ??= error;
  };
  /** Milliseconds to wait for an answer, after which the server counts as gone. */
  patience: number;
  inTransaction = false;

  readonly queries: Queries = {
    all: (sql, params) => this.#statement(sql, params, ({ rows }) => rows),
    run: (sql, params) => this.#statement(sql, params, ({ rowCount }) => rowCount ?? 0),
  };

  constructor(client: pg.PoolClient, name: string, patience: number) {
    this.#client = client.on("error", this.#onError);
    this.#name = name;
    this.patience = patience;
  }

  /** Sends text as it is. Without `values` it may hold several statements. */
  *send(text: string, values?: unknown[]): Operation<pg.QueryResult> {
    if (this.#released) throw new Error("This transaction has ended.");
    if (this.#lost) throw explain(this.#lost, this.#name);
    const query = { text, values, query_timeout: this.patience };
    this.#waiting++;
    try {
      return yield* until(this.#client.query(query).finally(() => this.#waiting--));
    } catch (cause) {
      const error = explain(cause, this.#name);
      if (error instanceof DatabaseError) this.spoil();
      throw error;
    }
  }

  /** Has the connection closed afterwards, instead of used again. */
  spoil(): void {
    this.#spoiled = true;
  }

  /** Never waits. A connection that is in mid-statement is closed, which makes the server roll back. */
  release(): void {
    this.#released = true;
    const giveBack = (close: boolean): void => this.#client.off("error", this.#onError).release(close);
    const rollback = { text: "ROLLBACK", query_timeout: this.patience };
    if (this.#spoiled || this.#lost || this.#waiting > 0) giveBack(true);
    else if (!this.inTransaction) giveBack(false);
    else
      this.#client.query(rollback).then(
        () => giveBack(false),
        () => giveBack(true),
      );
  }

  *#statement<T>(sql: string, params: readonly SqlValue[] = [], pick: (result: pg.QueryResult) => T): Operation<T> {
    return pick(yield* this.send(numberPlaceholders(sql), params.map(parameter)));
  }
}
