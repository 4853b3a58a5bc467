import type { Queries, SqlValue } from "@earthcloud/database";
import type { Operation } from "effection";
import { COLUMNS, type Columns, conditions } from "./columns.js";
import type { EventRow, Snapshot } from "./port.js";

type Clause = [sql: string, params: SqlValue[]];

const EVENT = `idx, body, ${COLUMNS.join(", ")}`;
const decoder = new TextDecoder();

function filter(where: Partial<Columns>, after?: number, before?: number): Clause {
  // The index on `seq` holds every trail, so any other is better; `+` keeps SQLite from choosing it.
  const tests = conditions(where).map(
    ([column, value], _, { length }): Clause => [`${column === "seq" && length > 1 ? "+" : ""}${column} = ?`, [value]],
  );
  if (after !== undefined) tests.push(["idx > ?", [after]]);
  if (before !== undefined) tests.push(["idx < ?", [before]]);
  return [tests.map(([test]) => test).join(" AND ") || "TRUE", tests.flatMap(([, params]) => params)];
}

/** A query for the indexes of matching events that still have their payload. */
export function unerased(where: Partial<Columns>, before: number): Clause {
  const [tests, params] = filter(where, undefined, before);
  const inTable = (table: string): string => `EXISTS (SELECT 1 FROM ${table} other WHERE other.idx = event.idx)`;
  const kept = `${inTable("trail_payloads")} AND NOT ${inTable("trail_erased")}`;
  return [`SELECT idx FROM trail_events event WHERE ${tests} AND ${kept}`, params];
}

function eventRow([index, body, ...values]: [number, string, ...Columns["type"][]]): EventRow {
  const columns = {} as Columns;
  for (const [at, column] of COLUMNS.entries()) columns[column] = values[at] ?? null;
  return { index, body, columns };
}

export function sqlSnapshot(sql: Queries): Snapshot {
  /** Rows come as JSON in bytes, because libsql cuts text at a NUL and aborts the process on text that is not UTF-8. */
  function* select<Row>(columns: string, from: string, params: SqlValue[] = []): Operation<Row[]> {
    const query = `SELECT CAST(json_array(${columns}) AS BLOB) AS row FROM ${from}`;
    return (yield* sql.all<{ row: Uint8Array }>(query, params)).map(({ row }) => JSON.parse(decoder.decode(row)));
  }

  function* events(from: string, params: SqlValue[]): Operation<EventRow[]> {
    return (yield* select<Parameters<typeof eventRow>[0]>(EVENT, from, params)).map(eventRow);
  }

  return {
    *checkpoint() {
      return (yield* select<[string]>("note", "trail_checkpoint"))[0]?.[0];
    },
    events({ where = {}, after, before, order, limit }) {
      const [tests, params] = filter(where, after, before);
      const direction = order === "desc" ? "DESC" : "ASC";
      return events(`trail_events WHERE ${tests} ORDER BY idx ${direction} LIMIT ?`, [...params, limit]);
    },
    *latest(column, values) {
      if (values.length === 0) return new Map();
      const last = `SELECT (SELECT max(idx) FROM trail_events WHERE ${column} = value) FROM json_each(?)`;
      const rows = yield* events(`trail_events WHERE idx IN (${last})`, [JSON.stringify(values)]);
      return new Map(rows.map((row) => [String(row.columns[column]), row]));
    },
    *leaves(indexes) {
      const rows = yield* select<[number, string, string, string]>(
        "idx, event_id, hashes, seal",
        "trail_leaves WHERE idx IN (SELECT value FROM json_each(?))",
        [JSON.stringify(indexes)],
      );
      return new Map(
        rows.map(([index, eventId, hashes, seal]) => [index, { eventId, hashes: hashes.split(" "), seal }]),
      );
    },
    *payload(index) {
      const from = "trail_payloads LEFT JOIN trail_erased USING (idx) WHERE idx = ?";
      const [row] = yield* select<[string, string, number | null]>("salt, body, erased_by", from, [index]);
      return row && { salt: row[0], body: row[1], erasedBy: row[2] };
    },
    *countPayloads(where, before) {
      const [query, params] = unerased(where, before);
      return (yield* select<[number]>("count(*)", `(${query})`, params))[0]?.[0] ?? 0;
    },
    *nextIndex(after) {
      const tables = ["trail_events", "trail_leaves", "trail_payloads", "trail_erased"];
      const lowest = tables.map((table) => `SELECT min(idx) AS idx FROM ${table} WHERE idx > ?`).join(" UNION ALL ");
      const bounds = tables.map(() => after);
      return (yield* select<[number | null]>("min(idx)", `(${lowest})`, bounds))[0]?.[0] ?? undefined;
    },
  };
}
