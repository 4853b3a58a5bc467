import { DatabaseError, type Queries } from "@earthcloud/database";
import { ensure, type Operation, race, scoped, sleep } from "effection";
import { reasonOf } from "../../calls/reason.js";
import { ResumeInProgressError } from "../../engine/input-error.js";
import type { ResumeInput, RunResult, Suspension } from "../../engine/types.js";
import { Claim, lease } from "../../store/claims.js";
import { addRun, deleteRun, findRun, readRun, type StoredRun } from "../../store/runs.js";
import { PipelineError } from "../contract/error.js";
import { notFound } from "../contract/refusals.js";
import type { Handlers } from "../contract/service.js";
import type { Parts } from "../parts.js";
import { answerOf, checkId, storedRun } from "./suspended.js";

const inProgress = (id: string): PipelineError =>
  new PipelineError("ResumeInProgress", `Execution '${id}' is already being resumed`);

/** Why a claim is not held: the run is gone, or another resume has it. */
function* refusalOf(sql: Queries, { id }: Claim): Operation<PipelineError> {
  return (yield* findRun(sql, id)) ? inProgress(id) : notFound("Execution", id);
}

/** Resuming a suspended run, which only the holder of its claim does. */
export function resuming({ engine, store, programs, runner, log }: Parts): Handlers<"resume"> {
  /** Throws once the claim is lost, or once it may have lapsed because the store was out of reach. */
  function* hold(claim: Claim): Operation<never> {
    let renewedAt = performance.now();
    while (true) {
      yield* sleep(lease.renewEveryMs);
      const began = performance.now();
      try {
        yield* race([renew(claim), lapse(Math.max(lease.renewEveryMs, renewedAt + lease.ms - began))]);
        renewedAt = began;
      } catch (error) {
        if (!(error instanceof DatabaseError) || performance.now() + lease.renewEveryMs >= renewedAt + lease.ms)
          throw error;
      }
    }
  }

  function renew(claim: Claim): Operation<void> {
    return store.write(function* (sql) {
      if (!(yield* claim.renew(sql))) throw yield* refusalOf(sql, claim);
    });
  }

  function* lapse(ms: number): Operation<never> {
    yield* sleep(ms);
    throw new DatabaseError("unavailable", "The claim on a suspended run could not be renewed in time.");
  }

  function* release(claim: Claim): Operation<void> {
    try {
      yield* store.write((sql) => claim.release(sql));
    } catch (error) {
      log({ level: "warn", message: `Execution '${claim.id}' stays claimed until its lease ends: ${reasonOf(error)}` });
    }
  }

  function* goOn(run: StoredRun, input: ResumeInput): Operation<RunResult> {
    const { pipeline } = yield* programs.recompile(run.structuralHash, run.source);
    const suspension: Suspension = JSON.parse(run.suspension);
    if (suspension.structuralHash !== pipeline.structuralHash) {
      const message = `Execution '${run.executionId}' cannot be resumed on this host: a module that it calls has changed`;
      throw new PipelineError("PipelineUnavailable", message);
    }
    try {
      return yield* runner.run(run.label, undefined, (options) => engine.resume(pipeline, suspension, input, options));
    } catch (error) {
      throw error instanceof ResumeInProgressError ? inProgress(run.executionId) : error;
    }
  }

  return {
    resume: ({ id, additionalInputs, resolvedNodes }) =>
      scoped(function* () {
        checkId(id);
        const claim = new Claim(store, id);
        let mayHold = false;
        yield* ensure(() => (mayHold ? release(claim) : undefined));
        const run = yield* store.write(function* (sql) {
          mayHold = yield* claim.take(sql);
          const claimed = mayHold && (yield* readRun(sql, id));
          if (!claimed) throw yield* refusalOf(sql, claim);
          return claimed;
        });
        const input = { additionalInputs: additionalInputs ?? {}, resolvedNodes: resolvedNodes ?? {} };
        const result = yield* race([goOn(run, input), hold(claim)]);
        // A run that failed stays as it was before, to be tried again.
        if (!result.success) return result;
        const next = result.suspension && storedRun(result, run);
        yield* store.write(function* (sql) {
          if (yield* claim.release(sql)) yield* deleteRun(sql, id);
          else if (next) throw yield* refusalOf(sql, claim);
          if (next) yield* addRun(sql, next, Date.parse(run.createdAt));
        });
        mayHold = false;
        return answerOf(result);
      }),
  };
}
