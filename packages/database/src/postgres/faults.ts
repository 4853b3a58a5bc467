import pg from "pg";
import { DatabaseError } from "../database.js";

/**
 * The SQLSTATEs that are no fault of the statement: connections, a read-only server, an idle transaction, passwords,
 * a missing database or schema, deadlocks, privileges, resources, locks, shutdowns and timeouts, I/O and corruption.
 */
const OF_THE_SERVER = /^(08|25006|25P03|28|3D|3F|40|42501|53|55|57|58|XX)/;

/** The SQLSTATE behind a failure, if the server gave one. */
export function sqlState(error: unknown): string | undefined {
  const cause = error instanceof DatabaseError ? error.cause : error;
  return cause instanceof pg.DatabaseError ? cause.code : undefined;
}

/** Turns what the driver threw into `unavailable`, unless it is a mistake in the statement. */
export function explain(cause: unknown, name: string): Error {
  if (cause instanceof pg.DatabaseError && !OF_THE_SERVER.test(cause.code ?? "")) return cause;
  // When a name has several addresses, Node gives one error for each, and no message of its own.
  const { message } = (cause instanceof AggregateError ? cause.errors[0] : cause) as Error;
  return new DatabaseError("unavailable", `Cannot use ${name}: ${message}.`, { cause });
}
