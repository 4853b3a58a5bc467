import type { Queries, SqlValue } from "@earthcloud/database";
import type { Operation } from "effection";
import { COLUMNS } from "./columns.js";
import type { Change, Entry } from "./port.js";
import type { Dialect } from "./schema.js";
import { unerased } from "./sql-filter.js";

interface Table {
  name: string;
  columns: readonly string[];
  row(entry: Entry): SqlValue[] | undefined;
}

const TABLES: readonly Table[] = [
  {
    name: "trail_events",
    columns: ["idx", "body", ...COLUMNS],
    row({ event }) {
      const row: SqlValue[] = [event.index, event.body];
      for (const column of COLUMNS) row.push(event.columns[column]);
      return row;
    },
  },
  {
    name: "trail_leaves",
    columns: ["idx", "event_id", "hashes", "seal"],
    row: ({ event, leaf }) => [event.index, leaf.eventId, leaf.hashes.join(" "), leaf.seal],
  },
  {
    name: "trail_payloads",
    columns: ["idx", "salt", "body"],
    row: ({ event, payload }) => payload && [event.index, payload.salt, payload.body],
  },
];

const SET_CHECKPOINT =
  "INSERT INTO trail_checkpoint (id, note) VALUES (1, ?) ON CONFLICT (id) DO UPDATE SET note = excluded.note";

const BLANK: Record<Dialect, string> = {
  // Payloads are overwritten in place with as many spaces, and their rows are never deleted or resized. Otherwise SQLite
  // would move neighbouring rows between pages, and leave copies of them that even `secure_delete` does not reach.
  sqlite: "salt = printf('%*s', octet_length(salt), ''), body = printf('%*s', octet_length(body), '')",
  postgres: "salt = '', body = ''",
};

const rowsOf = (table: Table, entries: readonly Entry[]): SqlValue[][] =>
  entries.map(table.row).filter((row) => row !== undefined);

/** Few sizes, so that few statements are prepared. OR FAIL needs no statement journal; a failure undoes the commit. */
const SQLITE_INSERTS = TABLES.map((table) => ({
  table,
  statements: [64, 16, 4, 1].map((size) => {
    const values = Array(size).fill(`(${table.columns.map(() => "?")})`);
    return { size, text: `INSERT OR FAIL INTO ${table.name} (${table.columns}) VALUES ${values}` };
  }),
}));

function* addToSqlite(sql: Queries, entries: readonly Entry[], checkpoint: string): Operation<void> {
  for (const { table, statements } of SQLITE_INSERTS) {
    const rows = rowsOf(table, entries);
    for (const { size, text } of statements) {
      while (rows.length >= size) yield* sql.run(text, ([] as SqlValue[]).concat(...rows.splice(0, size)));
    }
  }
  yield* sql.run(SET_CHECKPOINT, [checkpoint]);
}

const POSTGRES_INSERT = `WITH ${TABLES.map(({ name, columns }) => {
  const values = columns.map(
    (column, at) => `(value ->> ${at})${/^(idx|seq|time_ms)$/.test(column) ? "::bigint" : ""}`,
  );
  return `new_${name} AS (INSERT INTO ${name} (${columns}) SELECT ${values} FROM jsonb_array_elements(?::text::jsonb))`;
})} ${SET_CHECKPOINT}`;

/** Far below the 256 MiB that a jsonb value can hold, even with one more entry of the largest size. */
const STATEMENT_CHARACTERS = 8_000_000;

/** One round trip, unless the entries are very large. */
function* addToPostgres(sql: Queries, entries: readonly Entry[], checkpoint: string): Operation<void> {
  let [start, characters] = [0, 0];
  const send = (end: number): Operation<number> =>
    sql.run(POSTGRES_INSERT, [
      ...TABLES.map((table) => JSON.stringify(rowsOf(table, entries.slice(start, end)))),
      checkpoint,
    ]);
  for (const [at, { event, payload }] of entries.entries()) {
    if (characters > STATEMENT_CHARACTERS) {
      yield* send(at);
      [start, characters] = [at, 0];
    }
    characters += event.body.length + (payload?.body.length ?? 0);
  }
  yield* send(entries.length);
}

export function* applyChange(sql: Queries, dialect: Dialect, { entries, checkpoint, erase }: Change): Operation<void> {
  yield* (dialect === "postgres" ? addToPostgres : addToSqlite)(sql, entries, checkpoint);
  if (!erase) return;
  const [chosen, params] = unerased(dialect, erase.where, erase.by);
  yield* sql.run(`UPDATE trail_payloads SET ${BLANK[dialect]} WHERE idx IN (${chosen})`, params);
  const mark = `INSERT INTO trail_erased (idx, erased_by) SELECT idx, CAST(? AS BIGINT) FROM (${chosen}) chosen`;
  yield* sql.run(mark, [erase.by, ...params]);
}
