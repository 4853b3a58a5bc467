import type { Operation } from "effection";
import pg from "pg";
import { sqlState } from "./faults.js";
import type { Pool } from "./pool.js";

const HOUR = 3_600_000;
const INDEXES = `SELECT indexrelid::regclass::text AS name, indisvalid AS valid, amname AS kind
  FROM pg_index JOIN pg_class c ON c.oid = indexrelid JOIN pg_am am ON am.oid = relam
  WHERE relkind = 'i' AND relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())`;
const AMCHECK =
  "SELECT 1 WHERE has_function_privilege(to_regprocedure('bt_index_check(regclass, boolean)'), 'EXECUTE')";

/** Finds invalid indexes and, where the amcheck extension may be used, those that disagree with their tables. */
export function check({ borrow }: Pool): Operation<string[]> {
  return borrow(`SET statement_timeout = ${HOUR}`, function* (session) {
    session.spoil();
    const sql = session.queries;
    const thorough = (yield* sql.all(AMCHECK)).length > 0;
    const indexes = yield* sql.all<{ name: string; valid: number; kind: string }>(INDEXES);
    const damage = indexes.filter(({ valid }) => !valid).map(({ name }) => `index ${name} is not valid`);
    session.patience = HOUR;
    for (const { name } of indexes.filter(({ valid, kind }) => thorough && valid && kind === "btree")) {
      try {
        yield* session.send(`SELECT bt_index_check(${pg.escapeLiteral(name)}::regclass, true)`);
      } catch (error) {
        if (!sqlState(error)?.startsWith("XX")) throw error;
        damage.push(((error as Error).cause as Error).message);
      }
    }
    return damage;
  });
}
