import type { Operation } from "effection";
import type { StageReport } from "../../modules/module.js";
import type { Surroundings } from "../components/component.js";
import { httpRequest } from "../components/http-request.js";
import { type Branches, runTrycatch } from "../components/trycatch.js";
import { checkSize, createMeasure, mapFields, valueAt } from "../data.js";
import { limits } from "../limits.js";
import { membersOf, type Step } from "../plan/steps.js";
import { messageOf, StageError } from "../stage-error.js";
import type { Reference } from "../templates/reference.js";
import { lookUp, type Outcome, type Scope, SKIPPED } from "../templates/scope.js";
import { fill, type Splice } from "../templates/template.js";

/** The state of one unit while it runs. */
export interface Run extends Surroundings, Omit<Scope, "error"> {
  steps: Map<string, Step>;
  reported: Set<string>;
  started: number;
}

/** Runs a stage, records its outcome for later templates, and reports it however it ends. */
export function* runStep(step: Step, run: Run, error?: StageError): Operation<Outcome> {
  const { id, component } = step;
  // Not a StageError, so that no trycatch handles it or retries it.
  if (++run.started > limits.stageRuns)
    throw new RunawayError(`a trycatch started more than ${limits.stageRuns} stages`);
  const began = performance.now();
  const report: StageReport = { id, component: component.name, status: "cancelled", durationMs: 0 };
  try {
    const config = configOf(step, { ...run, error });
    const outcome =
      "run" in component
        ? { output: (yield* component.run(config, run)) ?? null, status: "success", alias: component.alias }
        : yield* runTrycatch(config, branchesOf(step, run, report, error));
    run.outcomes.set(id, outcome);
    report.status = outcome.status;
    return outcome;
  } catch (thrown) {
    report.status = "error";
    if (thrown instanceof RunawayError) throw thrown;
    const failure = failureOf(thrown, id, run);
    run.outcomes.set(id, { output: null, status: "error" });
    report.error = describe(failure);
    throw failure;
  } finally {
    for (const member of membersOf(step)) reportSkipped(member, run);
    run.reported.add(id);
    run.context.report({ ...report, durationMs: Math.round(performance.now() - began) });
  }
}

class RunawayError extends Error {
  override readonly name = "LimitError";
}

function configOf({ fields, component }: Step, scope: Scope): Record<string, unknown> {
  const measure = createMeasure();
  let size = 0;
  function read(reference: Reference): unknown {
    const value = lookUp(reference, scope);
    size = checkSize(size + measure(value));
    return value;
  }
  const spliceOf = (name: string): Splice | undefined =>
    (valueAt(component.splices, [name]) ?? undefined) as Splice | undefined;
  return mapFields(fields, (template, name) => fill(template, read, spliceOf(name)));
}

function branchesOf(step: Step, run: Run, report: StageReport, outer?: StageError): Branches {
  return {
    *run(list, error = outer) {
      // What an earlier attempt got is not this attempt's.
      if (list === "try_stages") for (const id of step.lists[list]) run.outcomes.delete(id);
      let value: Omit<Outcome, "status"> = { output: null };
      for (const id of step.lists[list]) {
        const member = run.steps.get(id) as Step;
        const { output, alias } = yield* runStep(member, run, error);
        value =
          member.component === httpRequest ? { output: valueAt(output, ["body"]), alias: "body" } : { output, alias };
      }
      return value;
    },
    settle(outcome, attempts, cause) {
      run.outcomes.set(step.id, outcome);
      report.attempts = attempts;
      if (cause) report.error = describe(cause);
    },
  };
}

function reportSkipped(id: string, run: Run): void {
  const step = run.steps.get(id);
  if (!step || run.reported.has(id)) return;
  run.reported.add(id);
  for (const member of membersOf(step)) reportSkipped(member, run);
  run.context.report({ id, component: step.component.name, status: SKIPPED.status, durationMs: 0 });
}

/** A new error with no secret in it, unless this one has already left the stage where it began. */
function failureOf(thrown: unknown, id: string, { redact }: Run): StageError {
  if (thrown instanceof StageError && thrown.stage !== undefined) return thrown;
  const status = thrown instanceof StageError ? thrown.status : undefined;
  const failure = new StageError(thrown instanceof Error ? thrown.name : "Error", redact(messageOf(thrown)), status);
  failure.stage = id;
  return failure;
}

function describe({ name, message, stage = "" }: StageError): StageReport["error"] {
  return { type: name, message, stage };
}
