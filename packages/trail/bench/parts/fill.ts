import { useSqlite } from "@earthcloud/database/sqlite";
import type { Operation } from "effection";
import { databaseStore } from "../../src/index.js";
import { testKey as key } from "../../src/testing/harness.js";
import { EMPTY_ROOT } from "../../src/tree/hashes.js";

const STEP = 20_000;
const NUMBERS = "WITH RECURSIVE numbers (n) AS (SELECT ? UNION ALL SELECT n + 1 FROM numbers WHERE n + 1 < ?)";
const id = (prefix: string, n = "n"): string => `printf('${prefix}_%026d', ${n})`;
const CONVERSATION = "(n / 512 * 64 + n % 64)";

// One event a second from 1970, in conversations of 8. One in 500 has a rare language, type and intent.
const COLUMNS = {
  event_id: id("evt"),
  trail_id: id("trail", CONVERSATION),
  seq: "n / 64 % 8",
  request_id: id("req"),
  session_id: id("sess", CONVERSATION),
  glyphir_id: id("gph"),
  world: "'w' || (n % 4)",
  room: "'r' || (n % 64)",
  type: "iif(n % 500 = 1, 'vote', 'turn')",
  intent: "iif(n % 500 = 2, 'refund', 'greet')",
  lang: "iif(n % 500 = 3, 'zh-cn', 'en')",
};
const fields = Object.entries(COLUMNS).map(([name, value]) => `${value} AS ${name}`);
const names = Object.keys(COLUMNS);
const BODY = `json_object(${names.map((name) => `'${name}', ${name}`)}, 'index', n, 'prev', '${EMPTY_ROOT}',
  'payload_hash', '${EMPTY_ROOT}', 'timestamp', '1970-01-01T00:00:00.000Z')`;
const levels = Array.from({ length: 31 }, (_, level) => `WHEN ${2 ** level} THEN ${level + 1}`);
const LEVELS = `CASE (n + 1) & -(n + 1) ${levels.join(" ")} END`;
const INSERTS = [
  `trail_events (idx, time_ms, body, ${names}) SELECT n, n * 1000, ${BODY}, ${names} FROM (SELECT n, ${fields} FROM numbers)`,
  `trail_leaves SELECT n, ${id("evt")}, substr('${`${EMPTY_ROOT} `.repeat(32)}', 1, 45 * (${LEVELS}) - 1), '${"s".repeat(24)}' FROM numbers`,
];

/**
 * Makes a log's rows in SQL, which is far quicker than appending them. They have the sizes and the indexes of real
 * ones, and hashes that are only placeholders: enough to time reads by, but not to verify.
 */
export function* fill(file: string, size: number): Operation<void> {
  const db = yield* useSqlite(file);
  yield* databaseStore(db);
  for (let from = 0; from < size; from += STEP) {
    yield* db.write(function* (sql) {
      const range = [from, Math.min(size, from + STEP)];
      for (const insert of INSERTS) yield* sql.run(`${NUMBERS} INSERT OR FAIL INTO ${insert}`, range);
    });
  }
  yield* db.write((sql) => sql.run("INSERT INTO trail_checkpoint VALUES (1, ?)", [key.checkpoint(size, EMPTY_ROOT)]));
}
