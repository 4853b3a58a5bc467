import type { Operation } from "effection";
import { type Database, DatabaseError, type Queries } from "../database.js";
import { createLock } from "../lock.js";
import { sqlState } from "./faults.js";
import type { Pool } from "./pool.js";
import type { Session } from "./session.js";

/** The writers' advisory lock is keyed by this ("ECLD") and by the schema. Every release must use the same key. */
const LOCK_CLASS = 0x45434c44;
const SCHEMA = "coalesce((SELECT oid FROM pg_namespace WHERE nspname = current_schema()), 0)";
const LOCK_TIMEOUT = "55P03";

const settings = (values: Record<string, number>): string =>
  Object.entries(values)
    .map(([name, ms]) => `SET LOCAL ${name} = ${Math.max(1, Math.ceil(ms))}`)
    .join("; ");

/**
 * The server ends a writer that is idle for too long, but not one that froze while a statement or its answer was on
 * the wire. This ends that one.
 */
const evictStalled = (ms: number): string =>
  `SELECT pg_terminate_backend(pid) FROM pg_locks JOIN pg_stat_activity USING (pid)
   WHERE locktype = 'advisory' AND granted AND classid = ${LOCK_CLASS} AND objid = ${SCHEMA}
     AND datname = current_database() AND usename = current_user
     AND wait_event_type = 'Client' AND state_change < now() - interval '${Math.ceil(ms)} ms'`;

function* finish<T>(session: Session, body: (sql: Queries) => Operation<T>): Operation<T> {
  const value = yield* body(session.queries);
  const { command } = yield* session.send("COMMIT");
  session.inTransaction = false;
  if (command !== "COMMIT") throw new Error("The transaction was rolled back, because a statement in it failed.");
  return value;
}

/** Every setting is local to its transaction, so nothing depends on keeping one server connection. */
export function transactions({ name, borrow }: Pool, timeout: number): Pick<Database, "read" | "write"> {
  const stall = timeout / 3;
  const oneAtATime = createLock();
  const beginRead = `BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
    ${settings({ statement_timeout: timeout, idle_in_transaction_session_timeout: timeout })}`;
  // READ COMMITTED, because a snapshot taken before the lock is granted would miss the previous writer's commit.
  const beginWrite = (wait: number): string => `BEGIN ISOLATION LEVEL READ COMMITTED;
    ${settings({ statement_timeout: timeout, lock_timeout: wait, idle_in_transaction_session_timeout: stall })};
    SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off';
    SELECT pg_advisory_xact_lock(${LOCK_CLASS}, ${SCHEMA}::int); SET LOCAL lock_timeout = 0`;

  function* write<T>(body: (sql: Queries) => Operation<T>, deadline: number): Operation<T> {
    while (true) {
      let begun = false;
      try {
        return yield* borrow(beginWrite(Math.min(stall / 2, deadline - performance.now())), (session) => {
          begun = true;
          return finish(session, body);
        });
      } catch (error) {
        if (begun || sqlState(error) !== LOCK_TIMEOUT) throw error;
      }
      yield* borrow(evictStalled(stall), function* () {});
      if (performance.now() >= deadline) {
        throw new DatabaseError("unavailable", `Another writer has held ${name} for ${timeout} ms. Try again.`);
      }
    }
  }

  return {
    read: (body) => borrow(beginRead, (session) => finish(session, body)),
    *write(body) {
      const deadline = performance.now() + timeout;
      // Writers queue here first, so that they cannot take every connection from the readers.
      return yield* oneAtATime(() => write(body, deadline));
    },
  };
}
