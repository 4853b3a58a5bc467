import type { RunResult } from "../../engine/types.js";
import { inWords, storeLimits } from "../../store/limits.js";
import { deleteRun, findRun, listRuns, type StoredRun } from "../../store/runs.js";
import { PipelineError } from "../contract/error.js";
import { executionId } from "../contract/fields.js";
import { notFound } from "../contract/refusals.js";
import type { Handlers } from "../contract/service.js";
import type { Parts } from "../parts.js";

const LISTED = 10_000;

/** A result as callers see it: the suspension stays with the host. */
export function answerOf(result: RunResult): RunResult {
  if (!result.suspension) return result;
  const { suspension: _, ...answer } = result;
  return answer;
}

/** What is kept of a run that suspended. */
export function storedRun(
  result: RunResult,
  origin: Pick<StoredRun, "structuralHash" | "label" | "source">,
): StoredRun {
  const { executionId, resumptionCount, missingInputs = {} } = result;
  const suspension = JSON.stringify(result.suspension);
  if (suspension.length + origin.source.length > storeLimits.runSize) {
    const limit = `${inWords(storeLimits.runSize)} characters`;
    throw new PipelineError(
      "PayloadTooLarge",
      `The run cannot be suspended: it holds more than ${limit}. Give it every input.`,
    );
  }
  return { ...origin, executionId, resumptionCount, missingInputs, suspension };
}

/** No other text is a run's id, and not all text can be put to a database. */
export function checkId(id: string): void {
  if (!executionId.safeParse(id).success) throw notFound("Execution", id);
}

/** Listing and deleting suspended runs. */
export function suspended({ store }: Parts): Handlers<"executions" | "execution" | "deleteExecution"> {
  return {
    *executions({ limit = LISTED }) {
      return { executions: yield* store.read((sql) => listRuns(sql, Math.min(limit, storeLimits.runs))) };
    },
    *execution({ id }) {
      checkId(id);
      const run = yield* store.read((sql) => findRun(sql, id));
      if (!run) throw notFound("Execution", id);
      return run;
    },
    *deleteExecution({ id }) {
      checkId(id);
      if (!(yield* store.write((sql) => deleteRun(sql, id)))) throw notFound("Execution", id);
      return { deleted: true };
    },
  };
}
