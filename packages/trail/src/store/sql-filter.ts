import type { SqlValue } from "@earthcloud/database";
import type { Column, Columns } from "./columns.js";
import type { Query } from "./port.js";
import { BLOCK, type Dialect, LANG_KEY } from "./schema.js";

export type Clause = [sql: string, params: SqlValue[]];
type Filter = Omit<Query, "limit">;

/** Those that usually match the fewest events come first. */
const NARROWEST: readonly Column[] = [
  "event_id",
  "request_id",
  "glyphir_id",
  "trail_id",
  "session_id",
  "card_id",
  "room",
  "world",
  "intent",
  "lang",
  "type",
  "seq",
  "time_ms",
];

function allOf(tests: Clause[]): Clause {
  return [tests.map(([test]) => test).join(" AND ") || "TRUE", tests.flatMap(([, params]) => params)];
}

function bounds(column: string, from: number | undefined, below: number | undefined): Clause[] {
  const tests: Clause[] = [];
  if (from !== undefined) tests.push([`${column} >= ?`, [from]]);
  if (below !== undefined) tests.push([`${column} < ?`, [below]]);
  return tests;
}

/** The conditions on `trail_events`. SQLite has no statistics to choose an index by, so `+` hides all but one. */
export function filter(dialect: Dialect, { where = {}, lang, since, until, after, before }: Filter): Clause {
  const tests: Clause[] = [];
  const hide = (): string => (dialect === "sqlite" && tests.length > 0 ? "+" : "");
  for (const column of NARROWEST) {
    const value = where[column];
    // A partial index is used only for a value that stands in the statement.
    if (column === "seq" && value === 0) tests.push([`${hide()}seq = 0`, []]);
    else if (value != null) tests.push([`${hide()}${column} = ?`, [value]]);
    if (column === "lang" && lang !== undefined) {
      const test = `${hide()}${LANG_KEY} = ? AND ${hide()}lang IS NOT NULL AND (lang || '-') LIKE ?`;
      tests.push([test, [lang.slice(0, 2), `${lang}-%`]]);
    }
  }
  const from = after === undefined ? undefined : after + 1;
  return allOf([...tests, ...bounds("time_ms", since, until), ...bounds("idx", from, before)]);
}

/** A query for the indexes of matching events that still have their payload. */
export function unerased(dialect: Dialect, where: Partial<Columns>, before: number): Clause {
  const [tests, params] = filter(dialect, { where, before });
  const inTable = (table: string): string => `EXISTS (SELECT 1 FROM ${table} other WHERE other.idx = event.idx)`;
  const kept = `${inTable("trail_payloads")} AND NOT ${inTable("trail_erased")}`;
  return [`SELECT idx FROM trail_events event WHERE ${tests} AND ${kept}`, params];
}

/** A query for each `block` that has an event in the range of times, lowest first. It costs two seeks for each block. */
export function timelyBlocks({ since, until, after = -1, before = Number.MAX_SAFE_INTEGER }: Filter): Clause {
  const [times, params] = allOf(bounds("time_ms", since, until));
  const next = (from: string): string => `(SELECT min(idx) / ${BLOCK} FROM trail_events WHERE idx >= ${from})`;
  const query = `WITH RECURSIVE blocks (block) AS (
      SELECT ${next("?")} UNION ALL SELECT ${next(`(block + 1) * ${BLOCK}`)} FROM blocks WHERE block * ${BLOCK} < ?
    )
    SELECT block FROM blocks WHERE (SELECT min(time_ms) FROM trail_events WHERE idx / ${BLOCK} = block AND ${times}) IS NOT NULL`;
  return [query, [Math.max(0, after + 1), before, ...params]];
}

/** Joins neighbouring blocks into ranges of indexes, in the log's order. Both bounds are exclusive. */
export function rangesOf(blocks: number[]): { after: number; before: number }[] {
  const ranges: { after: number; before: number }[] = [];
  for (const block of blocks.toSorted((a, b) => a - b)) {
    const last = ranges.at(-1);
    if (last?.before === block * BLOCK) last.before += BLOCK;
    else ranges.push({ after: block * BLOCK - 1, before: (block + 1) * BLOCK });
  }
  return ranges;
}
