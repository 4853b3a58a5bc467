import type { Diagnostic, Graph, Value } from "@earthcloud/pipeline-lang";
import type { CacheRegistry, CacheStats, Scheduler } from "@earthcloud/resilience";
import type { Operation } from "effection";
import type { LogRecord, Module, Stage, StageReport } from "../modules/module.js";

/** A compiled program of either format. */
export interface Pipeline {
  format: "cst" | "json";
  graph: Graph;
  structuralHash: string;
  syntacticHash: string;
  /** Of a JSON pipeline, by the names that its call nodes use. */
  stages?: ReadonlyMap<string, Stage>;
  /** Of a JSON pipeline: turns what the caller gave into the graph's inputs, or throws `InputError`. */
  prepare?(inputs: Record<string, unknown>): Record<string, unknown>;
}

/** There is a pipeline unless one of the diagnostics is an error. */
export interface Compilation {
  pipeline?: Pipeline;
  diagnostics: Diagnostic[];
}

/** All that a suspended run has done, as plain JSON. */
export interface Suspension {
  version: 1;
  executionId: string;
  structuralHash: string;
  resumptionCount: number;
  inputs: Record<string, Value>;
  /** Values given in place of their computation, by name. */
  resolved: Record<string, Value>;
  /** The results of finished calls. */
  calls: Record<string, Value>;
  /** Why calls failed, where a fallback or `on_error` took over. */
  failures: Record<string, string>;
  /** The named values that are known, and so can no longer be given. */
  computed: string[];
}

export interface RunResult {
  success: boolean;
  status: "completed" | "suspended" | "failed";
  executionId: string;
  outputs: Record<string, unknown>;
  resumptionCount: number;
  /** Names and types, as `CString`. */
  missingInputs?: Record<string, string>;
  pendingOutputs?: string[];
  error?: string;
  /** Of a JSON pipeline, in the order that they ended. */
  stages?: StageReport[];
  /** What `resume` needs. */
  suspension?: Suspension;
}

/** `moduleId` is the index of the call's node, as text. */
export type RunEvent = { executionId: string; timestamp: number } & (
  | { type: "execution:start" | "execution:cancelled"; dagName: string }
  | { type: "execution:complete"; dagName: string; succeeded: boolean; durationMs: number }
  | { type: "module:start"; moduleId: string; moduleName: string }
  | { type: "module:complete"; moduleId: string; moduleName: string; durationMs: number }
  | { type: "module:failed"; moduleId: string; moduleName: string; error: string }
);

export interface RunOptions {
  /** The `dagName` of events. Default: the structural hash. */
  name?: string;
  /** Default: a new UUID. */
  executionId?: string;
  onEvent?(event: RunEvent): void;
  /** A call waits for this before it starts, which is how a debugger steps. */
  beforeCall?(node: number): Operation<void>;
  /** Hears of each value outside a lambda, as plain JSON. */
  onValue?(node: number, value: unknown): void;
}

export interface ResumeInput {
  additionalInputs?: Record<string, unknown>;
  resolvedNodes?: Record<string, unknown>;
}

export interface EngineOptions {
  /** Beside the built-in ones. One with the qualified name of a built-in replaces it. */
  modules?: Module[];
  caches?: CacheRegistry;
  /** Without one, any number of calls run at once. */
  scheduler?: Scheduler;
  /** Default: standard error. */
  log?(record: LogRecord): void;
  /** The hosts that `http_request` may reach, or `"any"`. Default: none. */
  allowedHosts?: string[] | "any";
  /** What `{{env.X}}` and `{{secrets.X}}` can read. Default: nothing. */
  env?: Record<string, string>;
  secrets?: Record<string, string>;
  /** Compiled programs kept, for an hour each. Default 100. */
  compileCacheSize?: number;
}

export interface Engine {
  readonly modules: readonly Module[];
  readonly caches: CacheRegistry;
  readonly scheduler?: Scheduler;
  /** Never throws. Text that begins with `{` is a JSON pipeline. */
  compile(source: string): Compilation;
  /** The same in a thread, for a large source. Halting it ends the thread. Throws if the thread runs out of memory. */
  compileAside(source: string): Operation<Compilation>;
  compileStats(): CacheStats;
  /** Throws `InputError` before anything runs; a failure after that is a result. Halting it halts its calls. */
  run(pipeline: Pipeline, inputs?: Record<string, unknown>, options?: RunOptions): Operation<RunResult>;
  resume(pipeline: Pipeline, suspension: Suspension, input: ResumeInput, options?: RunOptions): Operation<RunResult>;
}
