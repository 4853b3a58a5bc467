import { encode, wireType } from "@earthcloud/pipeline-lang/runtime";
import { type Operation, scoped, useScope } from "effection";
import { Caller, type CallServices } from "../calls/caller.js";
import { reasonOf } from "../calls/reason.js";
import { Evaluation } from "../evaluation/evaluation.js";
import { nodeAt, type Plan } from "../evaluation/plan.js";
import { missingInputs, type Progress, rootsOf } from "../suspension/progress.js";
import { writeSuspension } from "../suspension/stored.js";
import { Observer } from "./observer.js";
import type { RunOptions, RunResult } from "./types.js";

function resultOf(evaluation: Evaluation, plan: Plan, progress: Progress): RunResult {
  const { graph } = plan.pipeline;
  const { executionId, resumptionCount } = progress;
  let error = evaluation.error;
  const finished: [string, unknown][] = [];
  const pendingOutputs: string[] = [];
  for (const { name, node } of graph.outputs) {
    const value = evaluation.valueAt(node);
    try {
      if (value === undefined) pendingOutputs.push(name);
      else finished.push([name, encode(value, nodeAt(graph, node).type)]);
    } catch (cause) {
      error ??= `Output '${name}' failed: ${reasonOf(cause)}`;
    }
  }
  const shared = { executionId, outputs: Object.fromEntries(finished), resumptionCount };
  if (error !== undefined) return { success: false, status: "failed", ...shared, error };
  if (evaluation.isComplete) return { success: true, status: "completed", ...shared };
  const missing = missingInputs(graph, progress).map(({ name, node }) => [name, wireType(nodeAt(graph, node).type)]);
  const computed = graph.values.filter(({ node }) => evaluation.valueAt(node) !== undefined).map(({ name }) => name);
  const suspension = writeSuspension({ ...progress, computed: new Set(computed) }, plan);
  return {
    success: true,
    status: "suspended",
    ...shared,
    missingInputs: Object.fromEntries(missing),
    pendingOutputs,
    suspension,
  };
}

/** Goes on in a scope of its own from the first call that needs a task. */
function* evaluate(evaluation: Evaluation, roots: number[], caller: Caller): Operation<void> {
  const { pace } = caller.services;
  evaluation.open(roots);
  try {
    yield* evaluation.advance(pace);
    if (!caller.needsScope) return;
    yield* scoped(function* () {
      caller.attach(yield* useScope());
      try {
        yield* evaluation.advance(pace);
      } finally {
        evaluation.close();
      }
    });
  } finally {
    evaluation.close();
  }
}

/** Takes an execution as far as its inputs allow. No call outlives it. */
export function* execute(
  plan: Plan,
  progress: Progress,
  options: RunOptions,
  services: CallServices,
): Operation<RunResult> {
  const { pipeline } = plan;
  const observer = new Observer(progress.executionId, options.name ?? pipeline.structuralHash, options, services.log);
  let result: RunResult | undefined;
  observer.runStarted();
  try {
    const caller = new Caller(services, observer, options.beforeCall);
    const evaluation = new Evaluation(plan, progress, caller, observer);
    yield* evaluate(evaluation, rootsOf(plan, progress), caller);
    result = resultOf(evaluation, plan, progress);
    if (pipeline.format === "json") result.stages = observer.stages;
    return result;
  } finally {
    observer.runEnded(result);
  }
}
