import type { Database, Schema } from "@earthcloud/database";

export type Dialect = Database["dialect"];

/** Times are indexed within blocks of this many events, so that a search by time can keep to the log's order. */
export const BLOCK = 4096;

/** What languages are indexed by. */
export const LANG_KEY = "substr(lang, 1, 2)";

const LABELS = ["session_id", "glyphir_id", "card_id", "world", "room", "intent", "type"];

export function schemaFor(dialect: Dialect): Schema {
  const postgres = dialect === "postgres";
  // "C" compares bytes as SQLite does, and no change of the server's locale data can spoil an index.
  const [int, text] = postgres ? ["BIGINT", 'TEXT COLLATE "C"'] : ["INTEGER", "TEXT"];
  const table = (name: string, columns: string): string =>
    `CREATE TABLE ${name} (${columns})${postgres ? "" : " STRICT"}`;
  // Each gives its events in the log's order. SQLite ends every index with the row's key by itself.
  const ordered = (name: string, key = name, where = `${name} IS NOT NULL`): string =>
    `CREATE INDEX trail_events_${name} ON trail_events (${key}${postgres ? ", idx" : ""}) WHERE ${where}`;
  const idx = `idx ${int} PRIMARY KEY`;
  const first = [
    table(
      "trail_events",
      `${idx}, event_id ${text} NOT NULL, trail_id ${text} NOT NULL, seq ${int} NOT NULL, time_ms ${int} NOT NULL,
      ${["request_id", ...LABELS, "lang"].map((column) => `${column} ${text}`).join(", ")}, body TEXT NOT NULL`,
    ),
    "CREATE UNIQUE INDEX trail_events_event_id ON trail_events (event_id)",
    "CREATE UNIQUE INDEX trail_events_request_id ON trail_events (request_id) WHERE request_id IS NOT NULL",
    `CREATE INDEX trail_events_time_ms ON trail_events ((idx / ${BLOCK}), time_ms)`,
    `CREATE INDEX trail_events_trail_id ON trail_events (trail_id${postgres ? ", idx" : ""})`,
    ...LABELS.map((column) => ordered(column)),
    ordered("lang", LANG_KEY),
    ordered("first", "seq", "seq = 0"),
    table("trail_leaves", `${idx}, event_id TEXT NOT NULL, hashes TEXT NOT NULL, seal TEXT NOT NULL`),
    table("trail_payloads", `${idx}, salt TEXT NOT NULL, body TEXT NOT NULL`),
    table("trail_erased", `${idx}, erased_by ${int} NOT NULL`),
    table("trail_checkpoint", "id INTEGER PRIMARY KEY CHECK (id = 1), note TEXT NOT NULL"),
  ];
  // ANALYZE would keep samples of payloads in pg_statistic, where no erasure reaches.
  if (postgres) first.push("ALTER TABLE trail_payloads ALTER salt SET STATISTICS 0, ALTER body SET STATISTICS 0");
  return { name: "trail", versions: [first] };
}
