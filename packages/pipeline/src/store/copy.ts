import { createHash } from "node:crypto";
import { type Database, migrate, type Queries, type Schema, type SqlValue } from "@earthcloud/database";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { Operation } from "effection";
import { schemaFor } from "./schema.js";
import { openStore, revisionOf } from "./store.js";

type Row = Record<string, SqlValue>;

/** Few, since one row may hold megabytes. */
const KEYS_AT_ONCE = 16;

/** Each table with its first column, from the schema itself, so that a new table cannot be forgotten here. */
const TABLES = schemaFor("sqlite")
  .versions.flat()
  .flatMap((statement) => {
    const [, table, key] = /^CREATE TABLE (\w+) \(\s*(\w+)/.exec(statement) ?? [];
    return table && key ? [{ table, key }] : [];
  });

/** A digest of the tables as the last copy left them, which tells that copy from what hosts have stored since. */
const COPIES: Schema = { name: "pipeline copies", versions: [["CREATE TABLE pipeline_copies (digest TEXT NOT NULL)"]] };

export interface CopiedPipelines {
  pipelines: number;
  names: number;
  suspendedRuns: number;
}

const marks = (count: number): string => Array(count).fill("?").join(", ");

function* eachRow(sql: Queries, take: (table: string, row: Row) => Operation<unknown>): Operation<void> {
  for (const { table, key } of TABLES) {
    const keys = yield* sql.all<{ one: SqlValue }>(`SELECT DISTINCT ${key} AS one FROM ${table} ORDER BY 1`);
    for (let at = 0; at < keys.length; at += KEYS_AT_ONCE) {
      const some = keys.slice(at, at + KEYS_AT_ONCE).map(({ one }) => one);
      const query = `SELECT * FROM ${table} WHERE ${key} IN (${marks(some.length)}) ORDER BY 1, 2`;
      for (const row of yield* sql.all<Row>(query, some)) yield* take(table, row);
    }
  }
}

function* countsOf(sql: Queries): Operation<CopiedPipelines> {
  const [counts] = yield* sql.all<CopiedPipelines>(
    `SELECT (SELECT COUNT(*) FROM pipeline_programs) AS pipelines, (SELECT COUNT(*) FROM pipeline_names) AS names,
      (SELECT COUNT(*) FROM pipeline_runs) AS "suspendedRuns"`,
  );
  return { ...(counts as CopiedPipelines) };
}

const isEmpty = (counts: CopiedPipelines): boolean => Object.values(counts).every((count) => count === 0);

function* digestOf(sql: Queries): Operation<string> {
  const hash = createHash("sha256");
  yield* eachRow(sql, function* (table, row) {
    hash.update(JSON.stringify([table, row]));
  });
  return hash.digest("hex");
}

function* isReplaceable(sql: Queries): Operation<boolean> {
  if (isEmpty(yield* countsOf(sql))) return true;
  const [last] = yield* sql.all<{ digest: string }>("SELECT digest FROM pipeline_copies");
  return last !== undefined && last.digest === (yield* digestOf(sql));
}

function* replace(source: Queries, target: Queries): Operation<void> {
  const revision = yield* revisionOf(target);
  for (const { table } of TABLES) yield* target.run(`DELETE FROM ${table}`);
  yield* eachRow(source, (table, row) => {
    const columns = Object.keys(row);
    return target.run(`INSERT INTO ${table} (${columns.join()}) VALUES (${marks(columns.length)})`, Object.values(row));
  });
  yield* target.run("UPDATE pipeline_totals SET revision = ?", [revision + 1]);
  yield* target.run("DELETE FROM pipeline_copies");
  yield* target.run("INSERT INTO pipeline_copies (digest) VALUES (?)", [yield* digestOf(target)]);
}

/**
 * Copies one moment's pipelines, names, versions, canaries and suspended runs to another database, all or nothing. It
 * replaces an earlier copy there, and never what a host has stored: that is a `conflict`.
 * @example const { pipelines } = yield* copyPipelines(yield* useSqlite("old.db"), yield* usePostgres(url));
 */
export function* copyPipelines(from: Database, to: Database): Operation<CopiedPipelines> {
  if (!(yield* from.hasTable("pipeline_totals"))) return { pipelines: 0, names: 0, suspendedRuns: 0 };
  const [source, target] = [yield* openStore(from), yield* openStore(to)];
  yield* migrate(to, COPIES);
  return yield* target.write((writing) =>
    source.read(function* (reading) {
      const counts = yield* countsOf(reading);
      if (yield* isReplaceable(writing)) yield* replace(reading, writing);
      else if (!isEmpty(counts))
        throw new EarthCloudError(
          "conflict",
          `No pipeline was copied, since hosts have stored their own in ${to.name}.`,
        );
      return counts;
    }),
  );
}
