import type { Schema } from "@earthcloud/database";

// SQLite ends every index with the row's key, so each of these also gives its events in the log's order.
const sparse = (column: string, kind = "INDEX"): string =>
  `CREATE ${kind} trail_events_${column} ON trail_events (${column}) WHERE ${column} IS NOT NULL`;

export const schema: Schema = {
  name: "trail",
  versions: [
    [
      `CREATE TABLE trail_events (
        idx INTEGER PRIMARY KEY,
        event_id TEXT NOT NULL, trail_id TEXT NOT NULL, seq INTEGER NOT NULL, time_ms INTEGER NOT NULL,
        type TEXT, request_id TEXT, session_id TEXT, glyphir_id TEXT, card_id TEXT,
        world TEXT, room TEXT, intent TEXT, lang TEXT,
        body TEXT NOT NULL
      ) STRICT`,
      "CREATE UNIQUE INDEX trail_events_event_id ON trail_events (event_id)",
      "CREATE INDEX trail_events_trail_id ON trail_events (trail_id)",
      "CREATE INDEX trail_events_time_ms ON trail_events (time_ms)",
      "CREATE INDEX trail_events_first ON trail_events (seq) WHERE seq = 0",
      sparse("request_id", "UNIQUE INDEX"),
      ...["session_id", "glyphir_id", "card_id", "world", "room", "intent", "lang"].map((column) => sparse(column)),
      `CREATE TABLE trail_leaves (
        idx INTEGER PRIMARY KEY, event_id TEXT NOT NULL, hashes TEXT NOT NULL, seal TEXT NOT NULL
      ) STRICT`,
      "CREATE TABLE trail_payloads (idx INTEGER PRIMARY KEY, salt TEXT NOT NULL, body TEXT NOT NULL) STRICT",
      "CREATE TABLE trail_erased (idx INTEGER PRIMARY KEY, erased_by INTEGER NOT NULL) STRICT",
      "CREATE TABLE trail_checkpoint (id INTEGER PRIMARY KEY CHECK (id = 1), note TEXT NOT NULL) STRICT",
    ],
  ],
};
