import { type Queries, type Schema, type SqlValue, schemaVersion } from "@earthcloud/database";
import type { Operation } from "effection";
import { COLUMNS, type Columns } from "./columns.js";
import type { EventRow, Query, Snapshot, TurnCount } from "./port.js";
import { BLOCK, type Dialect } from "./schema.js";
import { filter, rangesOf, timelyBlocks, unerased } from "./sql-filter.js";

const EVENT = `idx, body, ${COLUMNS.join(", ")}`;
const HEAD = "(SELECT version FROM schema_versions WHERE name = 'trail'), (SELECT note FROM trail_checkpoint)";
const decoder = new TextDecoder();

interface Phrases {
  /** Makes one value of a row. */
  row(columns: string): string;
  /** A table of each `value` in a parameter that holds a JSON array. */
  each: string;
  /** The index of the last event whose column holds `value`. */
  last(column: string): string;
  /** Tests `idx` against a query's integers, by one seek for each. */
  among(query: string): string;
}

const PHRASES: Record<Dialect, Phrases> = {
  sqlite: {
    // As bytes, because libsql cuts text at a NUL and aborts the process on text that is not UTF-8.
    row: (columns) => `CAST(json_array(${columns}) AS BLOB)`,
    each: "json_each(?)",
    last: (column) => `SELECT max(idx) FROM trail_events WHERE ${column} = value`,
    among: (query) => `idx IN (${query})`,
  },
  postgres: {
    row: (columns) => `json_build_array(${columns})::text`,
    each: "json_array_elements_text(?::text::json)",
    // With `=`, the planner may walk the whole log backwards in search of a trail that is new.
    last: (column) =>
      column === "trail_id"
        ? "SELECT idx FROM trail_events WHERE trail_id BETWEEN value AND value ORDER BY trail_id DESC, idx DESC LIMIT 1"
        : `SELECT idx FROM trail_events WHERE ${column} = value`,
    among: (query) => `idx = ANY (ARRAY(${query})::bigint[])`,
  },
};

function eventRow(values: [number, string, ...Columns["type"][]]): EventRow {
  const columns = {} as Columns;
  let at = 2;
  for (const column of COLUMNS) columns[column] = values[at++] ?? null;
  return { index: values[0], body: values[1], columns };
}

/** The state that a transaction sees. A store that has become newer than `schema` is refused. */
export function* sqlSnapshot(sql: Queries, dialect: Dialect, schema: Schema): Operation<Snapshot> {
  const { row, each, last, among } = PHRASES[dialect];

  function* select<Row>(columns: string, rest: string, params: SqlValue[] = []): Operation<Row[]> {
    const rows = yield* sql.all<{ json: Uint8Array | string }>(`SELECT ${row(columns)} AS json ${rest}`, params);
    return rows.map(({ json }) => JSON.parse(typeof json === "string" ? json : decoder.decode(json)));
  }

  function* events(where: string, params: SqlValue[]): Operation<EventRow[]> {
    const rows = yield* select<Parameters<typeof eventRow>[0]>(EVENT, `FROM trail_events WHERE ${where}`, params);
    return rows.map(eventRow);
  }

  function page(query: Query): Operation<EventRow[]> {
    const [tests, params] = filter(dialect, query);
    return events(`${tests} ORDER BY idx ${query.order === "desc" ? "DESC" : "ASC"} LIMIT ?`, [...params, query.limit]);
  }

  /** Timestamps may come in any order, so this finds the stretches of the log that have any of them, and reads those. */
  function* pageByTime(query: Query): Operation<EventRow[]> {
    const [blocks, params] = timelyBlocks(query);
    if (query.order !== "desc") {
      // Most pages begin in the first such block, and then the later ones need not be looked for.
      const [first] = (yield* select<[number]>("block", `FROM (${blocks} LIMIT 1) timely`, params)).flat();
      if (first === undefined) return [];
      const after = Math.max(first * BLOCK - 1, query.after ?? -1);
      const rows = yield* page({ ...query, after, before: Math.min((first + 2) * BLOCK, query.before ?? Infinity) });
      if (rows.length === query.limit) return rows;
    }
    const ranges = rangesOf((yield* select<[number]>("block", `FROM (${blocks}) timely`, params)).flat());
    const rows: EventRow[] = [];
    for (const range of query.order === "desc" ? ranges.reverse() : ranges) {
      const after = Math.max(range.after, query.after ?? -1);
      const before = Math.min(range.before, query.before ?? Infinity);
      if (rows.push(...(yield* page({ ...query, after, before, limit: query.limit - rows.length }))) === query.limit)
        break;
    }
    return rows;
  }

  const [version, note] = (yield* select<[number, string | null]>(HEAD, ""))[0] ?? [];
  if (version !== schema.versions.length) yield* schemaVersion(sql, schema);

  return {
    *checkpoint() {
      return note ?? undefined;
    },
    events: (query) => (query.since === undefined && query.until === undefined ? page(query) : pageByTime(query)),
    *latest(ids) {
      const asked = Object.entries(ids).filter(([, values]) => values.length > 0);
      if (asked.length === 0) return [];
      const lasts = asked.map(([column]) => `SELECT (${last(column)}) FROM ${each}`).join(" UNION ALL ");
      return yield* events(
        `${among(lasts)} ORDER BY idx`,
        asked.map(([, values]) => JSON.stringify(values)),
      );
    },
    *leaves(indexes) {
      const rows = yield* select<[number, string, string, string]>(
        "idx, event_id, hashes, seal",
        `FROM trail_leaves WHERE ${among(`SELECT value FROM ${each}`)}`,
        [JSON.stringify(indexes)],
      );
      return new Map(
        rows.map(([index, eventId, hashes, seal]) => [index, { eventId, hashes: hashes.split(" "), seal }]),
      );
    },
    *payload(index) {
      const from = "FROM trail_payloads LEFT JOIN trail_erased USING (idx) WHERE idx = ?";
      const [found] = yield* select<[string, string, number | null]>("salt, body, erased_by", from, [index]);
      return found && { salt: found[0], body: found[1], erasedBy: found[2] };
    },
    *countPayloads(where, before) {
      const [query, params] = unerased(dialect, where, before);
      return (yield* select<[number]>("count(*)", `FROM (${query}) kept`, params))[0]?.[0] ?? 0;
    },
    countTurns({ stepMs, ...query }) {
      const [tests, params] = filter(dialect, { ...query, where: { type: "turn" } });
      const step = "(time_ms - CAST(? AS BIGINT)) / CAST(? AS BIGINT)";
      const turns = `SELECT ${step} AS step, lang, intent FROM trail_events WHERE ${tests}`;
      const rest = `FROM (${turns}) turns GROUP BY step, lang, intent`;
      return select<TurnCount>("step, lang, intent, count(*)", rest, [query.since, stepMs, ...params]);
    },
    *nextIndex(after) {
      const tables = ["trail_events", "trail_leaves", "trail_payloads", "trail_erased"];
      const lowest = tables.map((table) => `SELECT min(idx) AS idx FROM ${table} WHERE idx > ?`).join(" UNION ALL ");
      const bounds = tables.map(() => after);
      return (yield* select<[number | null]>("min(idx)", `FROM (${lowest}) lowest`, bounds))[0]?.[0] ?? undefined;
    },
  };
}
