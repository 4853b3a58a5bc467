import type { Diagnostic, Graph, Signature } from "@earthcloud/pipeline-lang";
import type { Operation } from "effection";

export interface PortPipeline {
  graph: Graph;
  structuralHash: string;
}

export interface PortRunOptions {
  executionId: string;
  /** The server reads `module:start`, `module:complete` and `module:failed`. */
  onEvent(event: { type: string; moduleId?: string; error?: string }): void;
  onValue(node: number, value: unknown): void;
  /** A call waits for this before it starts. */
  beforeCall?(node: number): Operation<void>;
}

export interface PortResult {
  status: "completed" | "suspended" | "failed";
  outputs: Record<string, unknown>;
  missingInputs?: Record<string, string>;
  error?: string;
}

/**
 * What the server needs in order to compile and run pipelines. An `Engine` of `@earthcloud/pipeline` fits as it is.
 * @example const port: PipelinePort = createEngine();
 */
export interface PipelinePort {
  readonly modules: readonly Signature[];
  /** Never throws. There is a pipeline unless one of the diagnostics is an error. */
  compile(source: string): { pipeline?: PortPipeline; diagnostics: Diagnostic[] };
  compileStats(): { hits: number; misses: number; evictions: number; entries: number };
  /** Gets a pipeline that `compile` gave. Refuses inputs by throwing an error whose name is `InputError`. */
  run(pipeline: PortPipeline, inputs: Record<string, unknown>, options: PortRunOptions): Operation<PortResult>;
}
