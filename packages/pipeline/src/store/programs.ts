import type { Queries } from "@earthcloud/database";
import type { Operation } from "effection";
import type { Pipeline } from "../engine/types.js";
import { inWords, StoreFullError, storeLimits } from "./limits.js";
import { revise } from "./store.js";

/** A compiled pipeline with its text. */
export interface Program {
  source: string;
  pipeline: Pipeline;
}

/** What is known of a stored pipeline without compiling it. */
export interface ProgramSummary {
  structuralHash: string;
  syntacticHash: string;
  compiledAt: string;
  moduleCount: number;
  declaredOutputs: string[];
}

/** Why it is stored. One that was only run may be forgotten, and its text replaces no other. */
export type Purpose = "run" | "version" | "itself";

type Row = { hash: string; syntactic_hash: string; compiled_at: number; module_count: number; outputs: string };

const SUMMARIES = "SELECT hash, syntactic_hash, compiled_at, module_count, outputs FROM pipeline_programs";

const summaryOf = (row: Row): ProgramSummary => ({
  structuralHash: row.hash,
  syntacticHash: row.syntactic_hash,
  compiledAt: new Date(row.compiled_at).toISOString(),
  moduleCount: row.module_count,
  declaredOutputs: JSON.parse(row.outputs),
});

export function* listPrograms(sql: Queries): Operation<ProgramSummary[]> {
  return (yield* sql.all<Row>(`${SUMMARIES} ORDER BY compiled_at, hash`)).map(summaryOf);
}

export function* findProgram(sql: Queries, hash: string): Operation<ProgramSummary | undefined> {
  return (yield* sql.all<Row>(`${SUMMARIES} WHERE hash = ?`, [hash])).map(summaryOf)[0];
}

export function* sourceOf(sql: Queries, hash: string): Operation<string | undefined> {
  const [row] = yield* sql.all<{ source: string }>("SELECT source FROM pipeline_programs WHERE hash = ?", [hash]);
  return row && JSON.parse(row.source);
}

/** Says whether it is new. Call `keepWithinLimits` once the versions that hold it are written. */
export function* putProgram(sql: Queries, { source, pipeline }: Program, purpose: Purpose): Operation<boolean> {
  const { structuralHash: hash, syntacticHash, graph } = pipeline;
  const stored = yield* findProgram(sql, hash);
  if (!stored) {
    const calls = graph.nodes.filter(({ kind }) => kind === "call").length;
    const outputs = JSON.stringify(graph.outputs.map(({ name }) => name));
    const row = [hash, syntacticHash, Date.now(), source.length, calls, outputs, JSON.stringify(source)];
    yield* sql.run("INSERT INTO pipeline_programs VALUES (?, ?, ?, 0, ?, ?, ?, ?)", row);
  } else if (purpose !== "run" && stored.syntacticHash !== syntacticHash) {
    const row = [syntacticHash, source.length, JSON.stringify(source), hash];
    yield* sql.run("UPDATE pipeline_programs SET syntactic_hash = ?, size = ?, source = ? WHERE hash = ?", row);
  }
  if (purpose === "itself")
    yield* sql.run("UPDATE pipeline_programs SET pinned = 1 WHERE hash = ? AND pinned = 0", [hash]);
  return !stored;
}

/** With it go the versions that hold it, and the canaries that tried it. No name may point at it. */
export function* deleteProgram(sql: Queries, hash: string): Operation<void> {
  yield* sql.run("DELETE FROM pipeline_programs WHERE hash = ?", [hash]);
  yield* sql.run("DELETE FROM pipeline_versions WHERE hash = ?", [hash]);
  yield* sql.run("DELETE FROM pipeline_canaries WHERE old_hash = ? OR new_hash = ?", [hash, hash]);
  yield* revise(sql);
}

/** Forgets the oldest spare pipelines, and throws if there is too much even so. */
export function* keepWithinLimits(sql: Queries): Operation<void> {
  const { spare, spareSize, programs, programsSize } = storeLimits;
  const excess = yield* sql.all<{ hash: string }>(
    `SELECT hash FROM (
       SELECT hash, row_number() OVER newest AS place, sum(size) OVER newest AS total FROM pipeline_programs p
       WHERE pinned = 0 AND NOT EXISTS (SELECT 1 FROM pipeline_versions v WHERE v.hash = p.hash)
       WINDOW newest AS (ORDER BY compiled_at DESC, hash)
     ) ranked WHERE place > ? OR total > ?`,
    [spare, spareSize],
  );
  for (const { hash } of excess) yield* deleteProgram(sql, hash);
  const [held] = yield* sql.all<{ count: number; size: number }>(
    "SELECT count(*) AS count, coalesce(sum(size), 0) AS size FROM pipeline_programs",
  );
  if (held && (held.count > programs || held.size > programsSize)) {
    throw new StoreFullError(
      `The store may hold ${inWords(programs)} pipelines, of ${inWords(programsSize)} characters in all. Delete some first.`,
    );
  }
}
