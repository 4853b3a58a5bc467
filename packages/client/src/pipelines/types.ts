export type Values = Record<string, unknown>;
/** Names and types, as `CList(CInt)`. */
export type Types = Record<string, string>;

export interface Diagnostic {
  severity: "error" | "warning";
  code: string;
  message: string;
  /** Offsets in the source, in UTF-16 units. */
  span: { start: number; end: number };
  /** From 1. */
  line: number;
  column: number;
  suggestions: string[];
}

/** A pipeline's inputs, calls, named values and outputs. A call's `id` is the `moduleId` of its events. */
export interface PipelineGraph {
  nodes: { id: string; kind: "input" | "call" | "value" | "output"; label: string; typeSignature: string }[];
  edges: { id: string; source: string; target: string; label?: string; kind: "data" | "control" | "fallback" }[];
}

export interface ModuleInfo {
  name: string;
  description: string;
  version: string;
  inputs: Types;
  outputs: Types;
}

export interface Compiled {
  success: true;
  structuralHash: string;
  syntacticHash: string;
  pipelineId: string;
  name?: string;
  dagName?: string;
  version?: number;
  dag: PipelineGraph;
  diagnostics: Diagnostic[];
}

export interface Checked {
  success: boolean;
  diagnostics: Diagnostic[];
  structuralHash?: string;
  dag?: PipelineGraph;
  inputs?: { name: string; type: string; example?: unknown }[];
}

export interface StageReport {
  id: string;
  component: string;
  status: string;
  error?: { type: string; message: string; stage: string };
  attempts?: number;
  durationMs: number;
}

/** A run that failed is an answer too, with `success: false`. */
export interface RunResult {
  success: boolean;
  status: "completed" | "suspended" | "failed";
  executionId: string;
  outputs: Values;
  resumptionCount: number;
  missingInputs?: Types;
  pendingOutputs?: string[];
  error?: string;
  /** Of a JSON pipeline, in the order that they ended. */
  stages?: StageReport[];
}

export type RunEvent = { executionId: string; timestamp: number } & (
  | { type: "execution:start" | "execution:cancelled"; dagName: string }
  | { type: "execution:complete"; dagName: string; succeeded: boolean; durationMs: number }
  | { type: "module:start"; moduleId: string; moduleName: string }
  | { type: "module:complete"; moduleId: string; moduleName: string; durationMs: number }
  | { type: "module:failed"; moduleId: string; moduleName: string; error: string }
);

/** A suspended run. */
export interface Execution {
  executionId: string;
  structuralHash: string;
  resumptionCount: number;
  missingInputs: Types;
  createdAt: string;
}

export interface Stored {
  structuralHash: string;
  syntacticHash: string;
  aliases: string[];
  compiledAt: string;
  moduleCount: number;
  declaredOutputs: string[];
}

export interface StoredDetail extends Stored {
  inputSchema: Types;
  outputSchema: Types;
  modules: ModuleInfo[];
  source: string;
  dag: PipelineGraph;
  /** Why this host cannot run it. Its graph is then empty. */
  unavailable?: string;
}

export interface Namespace {
  namespace: string;
  functions: { name: string; qualifiedName: string; params: string[]; returns: string }[];
}

export interface Version {
  version: number;
  structuralHash: string;
}

export interface Versions {
  name: string;
  activeVersion: number;
  versions: (Version & { createdAt: string; active: boolean })[];
}

export interface CanarySettings {
  initialWeight?: number;
  promotionSteps?: number[];
  /** As `"5m"`. A number is seconds. */
  observationWindow?: string | number;
  errorThreshold?: number;
  latencyThresholdMs?: number;
  minRequests?: number;
  autoPromote?: boolean;
}

export interface Traffic {
  requests: number;
  successes: number;
  failures: number;
  avgLatencyMs: number;
  p99LatencyMs: number;
}

export interface CanaryState {
  pipelineName: string;
  oldVersion: Version;
  newVersion: Version;
  currentWeight: number;
  currentStep: number;
  status: "observing" | "complete" | "rolled_back";
  startedAt: string;
  metrics: { oldVersion: Traffic; newVersion: Traffic };
  /** Why it was rolled back. */
  reason?: string;
}

export interface Reloaded {
  success: true;
  name: string;
  previousHash: string | null;
  newHash: string;
  changed: boolean;
  version: number;
  canary?: CanaryState;
}

export interface RolledBack {
  success: true;
  name: string;
  previousVersion: number;
  activeVersion: number;
  structuralHash: string;
}
