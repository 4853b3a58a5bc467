import { randomUUID } from "node:crypto";
import { type Graph, qualifiedName } from "@earthcloud/pipeline-lang";
import { CacheRegistry } from "@earthcloud/resilience";
import type { Operation } from "effection";
import type { CallServices } from "../calls/caller.js";
import { createPolicies } from "../calls/policies.js";
import { Pace } from "../evaluation/pace.js";
import { type Plan, planOf } from "../evaluation/plan.js";
import { createRedact } from "../json/templates/redact.js";
import { libraryModules } from "../library/index.js";
import type { Module } from "../modules/module.js";
import { firstProgress } from "../suspension/progress.js";
import { resumedProgress } from "../suspension/resume.js";
import { readSuspension } from "../suspension/stored.js";
import { createCompiler } from "./compiler.js";
import { execute } from "./execute.js";
import { ResumeInProgressError } from "./input-error.js";
import { logToStandardError } from "./log.js";
import type { Engine, EngineOptions, Pipeline, RunResult } from "./types.js";

function register(own: readonly Module[]): Map<string, Module> {
  const names = new Set<string>();
  for (const name of own.map(qualifiedName)) {
    if (names.has(name)) throw new Error(`Two modules are named '${name}'`);
    names.add(name);
  }
  return new Map([...libraryModules, ...own].map((module) => [qualifiedName(module), module]));
}

/**
 * Compiles and runs pipelines over one set of modules. Its runs share caches, throttles and concurrency limits.
 * @example
 * const engine = createEngine();
 * const { pipeline } = engine.compile("in text: String\nloud = Uppercase(text)\nout loud");
 * const { outputs } = yield* engine.run(pipeline, { text: "hello" });
 */
export function createEngine(options: EngineOptions = {}): Engine {
  const { caches = new CacheRegistry(), scheduler, log = logToStandardError } = options;
  const byName = register(options.modules ?? []);
  const modules = [...byName.values()];
  const services: CallServices = {
    modules: byName,
    log,
    pace: new Pace(),
    policies: createPolicies(caches, scheduler, log),
  };
  const withSecrets = options.secrets ? { ...services, redact: createRedact(options.secrets) } : services;
  const servicesOf = ({ format }: Pipeline): CallServices => (format === "json" ? withSecrets : services);
  const plans = new WeakMap<Graph, Plan>();
  const resuming = new Set<string>();

  function planned(pipeline: Pipeline): Plan {
    if (!pipeline?.graph) throw new TypeError("There is no pipeline to run: see the diagnostics of its compilation");
    const plan = plans.get(pipeline.graph) ?? planOf(pipeline, byName);
    plans.set(pipeline.graph, plan);
    return plan;
  }

  return {
    modules,
    caches,
    scheduler,
    ...createCompiler(modules, options, services.pace),
    *run(pipeline, inputs = {}, runOptions = {}): Operation<RunResult> {
      const plan = planned(pipeline);
      const progress = firstProgress(pipeline, inputs, runOptions.executionId ?? randomUUID());
      return yield* execute(plan, progress, runOptions, servicesOf(pipeline));
    },
    *resume(pipeline, suspension, input = {}, runOptions = {}): Operation<RunResult> {
      const plan = planned(pipeline);
      const progress = resumedProgress(plan, readSuspension(suspension, plan), input);
      const id = progress.executionId;
      if (resuming.has(id)) throw new ResumeInProgressError(`Execution '${id}' is already being resumed`);
      resuming.add(id);
      try {
        return yield* execute(plan, progress, runOptions, servicesOf(pipeline));
      } finally {
        resuming.delete(id);
      }
    },
  };
}
