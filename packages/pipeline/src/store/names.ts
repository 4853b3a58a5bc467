import type { Queries } from "@earthcloud/database";
import type { Operation } from "effection";
import { inWords, StoreFullError, storeLimits } from "./limits.js";
import { revise } from "./store.js";

export interface Version {
  version: number;
  structuralHash: string;
}

/** A name always points at its active version. */
export interface Named extends Version {
  /** What the name's file compiled to when it was last read. */
  fileHash: string | null;
}

export function* findName(sql: Queries, name: string): Operation<Named | undefined> {
  const columns = 'active_version AS version, hash AS "structuralHash", file_hash AS "fileHash"';
  return (yield* sql.all<Named>(`SELECT ${columns} FROM pipeline_names WHERE name = ?`, [name]))[0];
}

/** The names of each pipeline, or of just one, sorted. */
export function* aliasesByHash(sql: Queries, only?: string): Operation<Map<string, string[]>> {
  const query = `SELECT name, hash FROM pipeline_names${only ? " WHERE hash = ?" : ""}`;
  const rows = yield* sql.all<{ name: string; hash: string }>(query, only ? [only] : []);
  const aliases = new Map<string, string[]>();
  for (const { name, hash } of rows.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (!aliases.get(hash)?.push(name)) aliases.set(hash, [name]);
  }
  return aliases;
}

/** Oldest first. */
export function listVersions(sql: Queries, name: string): Operation<(Version & { createdAt: number })[]> {
  const columns = 'version, hash AS "structuralHash", created_at AS "createdAt"';
  return sql.all(`SELECT ${columns} FROM pipeline_versions WHERE name = ? ORDER BY version`, [name]);
}

function* createName(sql: Queries, name: string, hash: string): Operation<void> {
  const [held] = yield* sql.all<{ count: number }>("SELECT count(*) AS count FROM pipeline_names");
  if (held && held.count >= storeLimits.names) {
    throw new StoreFullError(`The store may hold ${inWords(storeLimits.names)} names. Delete some first.`);
  }
  yield* sql.run("INSERT INTO pipeline_names VALUES (?, ?, 1, 1, NULL)", [name, hash]);
}

/** Adds a version, which is active only if it is the name's first. No number is used twice. */
export function* addVersion(sql: Queries, name: string, structuralHash: string): Operation<Version> {
  const [known] = yield* sql.all<{ last_version: number; active_version: number }>(
    "UPDATE pipeline_names SET last_version = last_version + 1 WHERE name = ? RETURNING last_version, active_version",
    [name],
  );
  if (!known) yield* createName(sql, name, structuralHash);
  const version = known?.last_version ?? 1;
  yield* sql.run("INSERT INTO pipeline_versions VALUES (?, ?, ?, ?)", [name, version, structuralHash, Date.now()]);
  const stale = [name, version - storeLimits.versions, known?.active_version ?? 1];
  yield* sql.run("DELETE FROM pipeline_versions WHERE name = ? AND version <= ? AND version <> ?", stale);
  return { version, structuralHash };
}

export function* activate(sql: Queries, name: string, { version, structuralHash }: Version): Operation<void> {
  const row = [structuralHash, version, name];
  yield* sql.run("UPDATE pipeline_names SET hash = ?, active_version = ? WHERE name = ?", row);
  yield* revise(sql);
}

export function* noteFile(sql: Queries, name: string, hash: string): Operation<void> {
  yield* sql.run("UPDATE pipeline_names SET file_hash = ? WHERE name = ?", [hash, name]);
}

/** With its versions and its canary. */
export function* deleteName(sql: Queries, name: string): Operation<void> {
  for (const table of ["pipeline_names", "pipeline_versions", "pipeline_canaries"]) {
    yield* sql.run(`DELETE FROM ${table} WHERE name = ?`, [name]);
  }
  yield* revise(sql);
}
