import type { Operation } from "effection";
import { InputError } from "../../engine/input-error.js";
import type { RunResult } from "../../engine/types.js";
import { keepWithinLimits, type Program, putProgram } from "../../store/programs.js";
import { addRun, findRun } from "../../store/runs.js";
import { firstProgress } from "../../suspension/progress.js";
import { compiled } from "../compiling/storing.js";
import { PipelineError } from "../contract/error.js";
import type { Checked } from "../contract/operations.js";
import { notFound } from "../contract/refusals.js";
import type { Handlers } from "../contract/service.js";
import type { Parts } from "../parts.js";
import type { Route } from "./routes.js";
import { answerOf, storedRun } from "./suspended.js";

type Given = Pick<Checked<"execute">, "inputs" | "input" | "executionId">;

const inputsOf = (given: Given): Record<string, unknown> => given.inputs ?? given.input ?? {};
const inUse = (id: string): PipelineError => new PipelineError("InvalidRequest", `executionId: '${id}' is in use`);

/** Running a stored pipeline, or a source. */
export function executing(parts: Parts): Handlers<"execute" | "run"> {
  const { engine, store, programs, routes, runner, record } = parts;
  const chosenIds = new Set<string>();

  function* start({ pipeline }: Program, label: string, given: Given): Operation<RunResult> {
    const id = given.executionId ?? undefined;
    if (id && chosenIds.has(id)) throw inUse(id);
    try {
      if (id) chosenIds.add(id);
      if (id && (yield* store.read((sql) => findRun(sql, id)))) throw inUse(id);
      return yield* runner.run(label, id, (options) => engine.run(pipeline, inputsOf(given), options));
    } finally {
      if (id) chosenIds.delete(id);
    }
  }

  function keepSuspended(result: RunResult, { source }: Program, hash: string, label: string): Operation<void> {
    const run = storedRun(result, { structuralHash: hash, label, source });
    return store.write(function* (sql) {
      if (yield* findRun(sql, run.executionId)) throw inUse(run.executionId);
      yield* addRun(sql, run);
    });
  }

  function* accepts(hash: string, given: Given): Operation<boolean> {
    try {
      firstProgress((yield* programs.get(hash)).pipeline, inputsOf(given), "");
      return true;
    } catch {
      return false;
    }
  }

  function* runSplit({ hash: oldHash, name, canary }: Required<Route>, given: Given): Operation<RunResult> {
    const isNew = Math.random() < canary.weight;
    const hash = isNew ? canary.hash : oldHash;
    const trial = { name, id: canary.id, step: canary.step, side: isNew ? "new" : "old" } as const;
    let program: Program;
    let result: RunResult;
    let began: number | undefined;
    try {
      program = yield* programs.get(hash);
      began = performance.now();
      result = yield* start(program, name, given);
    } catch (error) {
      // Refusing what the old version takes is the new one's failure. Any other refusal is not a version's fault.
      const isRefusal = error instanceof InputError || (error as PipelineError).code === "PipelineUnavailable";
      if (isNew && isRefusal && (yield* accepts(oldHash, given))) yield* record({ ...trial, failed: true, ms: 0 });
      throw error;
    }
    const ms = performance.now() - began;
    if (result.suspension) yield* keepSuspended(result, program, hash, name);
    yield* record({ ...trial, failed: !result.success, ms });
    return result;
  }

  return {
    *execute(given) {
      const ref = given.ref ?? given.dagName;
      if (!ref) throw new PipelineError("InvalidRequest", "ref: name the pipeline to execute");
      const route = yield* routes(ref);
      if (!route) throw notFound("Pipeline", ref);
      if (route.canary) return answerOf(yield* runSplit(route as Required<Route>, given));
      const { hash, name = hash } = route;
      const program = yield* programs.get(hash);
      const result = yield* start(program, name, given);
      if (result.suspension) yield* keepSuspended(result, program, hash, name);
      return answerOf(result);
    },
    *run(given) {
      const program = yield* compiled(parts, given.source, "compilationErrors");
      const { structuralHash } = program.pipeline;
      if (!(yield* routes(structuralHash))) {
        yield* store.write(function* (sql) {
          if (yield* putProgram(sql, program, "run")) yield* keepWithinLimits(sql);
        });
      }
      const result = yield* start(program, structuralHash, given);
      if (result.suspension) yield* keepSuspended(result, program, structuralHash, structuralHash);
      return { ...answerOf(result), structuralHash };
    },
  };
}
