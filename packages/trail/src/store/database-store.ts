import { type Database, migrate, type Queries, schemaVersion } from "@earthcloud/database";
import type { Operation } from "effection";
import { COLUMNS } from "./columns.js";
import type { Change, TrailStore } from "./port.js";
import { schema } from "./schema.js";
import { sqlSnapshot, unerased } from "./sql-snapshot.js";

const ADD_EVENT = `INSERT INTO trail_events (idx, body, ${COLUMNS}) VALUES (?, ?, ${COLUMNS.map(() => "?")})`;
const ADD_LEAF = "INSERT INTO trail_leaves (idx, event_id, hashes, seal) VALUES (?, ?, ?, ?)";
const ADD_PAYLOAD = "INSERT INTO trail_payloads (idx, salt, body) VALUES (?, ?, ?)";
const SET_CHECKPOINT =
  "INSERT INTO trail_checkpoint (id, note) VALUES (1, ?) ON CONFLICT (id) DO UPDATE SET note = excluded.note";

// Payloads are overwritten in place with as many spaces, and their rows are never deleted or resized. Otherwise SQLite
// would move neighbouring rows between pages, and leave copies of them that even `secure_delete` does not reach.
const BLANK = `UPDATE trail_payloads
  SET salt = printf('%*s', octet_length(salt), ''), body = printf('%*s', octet_length(body), '')`;

function* apply(sql: Queries, { entries, checkpoint, erase }: Change): Operation<void> {
  for (const { event, leaf, payload } of entries) {
    yield* sql.run(ADD_EVENT, [event.index, event.body, ...COLUMNS.map((column) => event.columns[column])]);
    yield* sql.run(ADD_LEAF, [event.index, leaf.eventId, leaf.hashes.join(" "), leaf.seal]);
    if (payload) yield* sql.run(ADD_PAYLOAD, [event.index, payload.salt, payload.body]);
  }
  if (erase) {
    const [chosen, params] = unerased(erase.where, erase.by);
    yield* sql.run(`${BLANK} WHERE idx IN (${chosen})`, params);
    yield* sql.run(`INSERT INTO trail_erased (idx, erased_by) SELECT idx, ? FROM (${chosen})`, [erase.by, ...params]);
  }
  yield* sql.run(SET_CHECKPOINT, [checkpoint]);
}

/**
 * Keeps a log in a database, making its tables if need be. With `create: false`, their absence is `not_found`.
 * A store from a newer release is refused, even if it is upgraded while this one has it open.
 * @example const store = yield* databaseStore(yield* useSqlite(".earthcloud/trail.db"));
 */
export function* databaseStore(db: Database, options: { create?: boolean } = {}): Operation<TrailStore> {
  yield* migrate(db, schema, options);
  return {
    read: (body) =>
      db.read(function* (sql) {
        yield* schemaVersion(sql, schema);
        return yield* body(sqlSnapshot(sql));
      }),
    write: (plan) =>
      db.write(function* (sql) {
        yield* schemaVersion(sql, schema);
        const { change, result } = yield* plan(sqlSnapshot(sql));
        if (change) yield* apply(sql, change);
        return result;
      }),
    purge: () => db.purge(),
    check: () => db.check(),
  };
}
