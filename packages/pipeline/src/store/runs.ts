import type { Queries } from "@earthcloud/database";
import type { Operation } from "effection";
import { inWords, StoreFullError, storeLimits } from "./limits.js";

export interface RunSummary {
  executionId: string;
  structuralHash: string;
  resumptionCount: number;
  missingInputs: Record<string, string>;
  createdAt: string;
}

/** A suspended run holds its own source, so that nothing done to pipelines or names can strand it. */
export interface StoredRun extends Omit<RunSummary, "createdAt"> {
  /** The `dagName` of its events. */
  label: string;
  source: string;
  /** As JSON. */
  suspension: string;
}

type Row = { id: string; hash: string; resumption_count: number; created_at: number; missing_inputs: string };

const SUMMARIES = "SELECT id, hash, resumption_count, created_at, missing_inputs FROM pipeline_runs";

const summaryOf = (row: Row): RunSummary => ({
  executionId: row.id,
  structuralHash: row.hash,
  resumptionCount: row.resumption_count,
  missingInputs: JSON.parse(row.missing_inputs),
  createdAt: new Date(row.created_at).toISOString(),
});

/** Newest first. */
export function* listRuns(sql: Queries, limit: number): Operation<RunSummary[]> {
  return (yield* sql.all<Row>(`${SUMMARIES} ORDER BY created_at DESC, id DESC LIMIT ?`, [limit])).map(summaryOf);
}

export function* findRun(sql: Queries, id: string): Operation<RunSummary | undefined> {
  return (yield* sql.all<Row>(`${SUMMARIES} WHERE id = ?`, [id])).map(summaryOf)[0];
}

export function* readRun(sql: Queries, id: string): Operation<(StoredRun & RunSummary) | undefined> {
  const [row] = yield* sql.all<Row & Pick<StoredRun, "label" | "source" | "suspension">>(
    "SELECT * FROM pipeline_runs JOIN pipeline_run_states USING (id) WHERE id = ?",
    [id],
  );
  return row && { ...summaryOf(row), label: row.label, source: JSON.parse(row.source), suspension: row.suspension };
}

/** Stores a run that no host has claimed, under an id that is not in use. */
export function* addRun(sql: Queries, run: StoredRun, createdAt = Date.now()): Operation<void> {
  const size = run.source.length + run.suspension.length;
  const [held] = yield* sql.all<{ runs: number; run_size: number }>(
    "UPDATE pipeline_totals SET runs = runs + 1, run_size = run_size + ? RETURNING runs, run_size",
    [size],
  );
  const { runs, runsSize } = storeLimits;
  if (held && (held.runs > runs || held.run_size > runsSize)) {
    throw new StoreFullError(
      `The store may hold ${inWords(runs)} suspended runs, of ${inWords(runsSize)} characters in all. Resume or delete some first.`,
    );
  }
  const { executionId: id, structuralHash, label, resumptionCount, missingInputs } = run;
  const row = [id, structuralHash, label, resumptionCount, createdAt, size, JSON.stringify(missingInputs)];
  yield* sql.run("INSERT INTO pipeline_runs VALUES (?, ?, ?, ?, ?, NULL, 0, ?, ?)", row);
  yield* sql.run("INSERT INTO pipeline_run_states VALUES (?, ?, ?)", [id, JSON.stringify(run.source), run.suspension]);
}

/** Says whether it was there. */
export function* deleteRun(sql: Queries, id: string): Operation<boolean> {
  const [row] = yield* sql.all<{ size: number }>("DELETE FROM pipeline_runs WHERE id = ? RETURNING size", [id]);
  if (!row) return false;
  yield* sql.run("DELETE FROM pipeline_run_states WHERE id = ?", [id]);
  yield* sql.run("UPDATE pipeline_totals SET runs = runs - 1, run_size = run_size - ?", [row.size]);
  return true;
}
