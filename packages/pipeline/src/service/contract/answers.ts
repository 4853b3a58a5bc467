import { z } from "zod";
import { values } from "./fields.js";

const text = z.string();
const count = z.int();
/** Names and their types, as `CList(CInt)`. */
const types = z.record(text, text);

export const diagnostic = z.object({
  severity: z.enum(["error", "warning"]),
  code: text,
  message: text,
  span: z.object({ start: count, end: count }),
  line: count,
  column: count,
  suggestions: z.array(text),
});

export const dag = z.object({
  nodes: z.array(
    z.object({ id: text, kind: z.enum(["input", "call", "value", "output"]), label: text, typeSignature: text }),
  ),
  edges: z.array(
    z.object({
      id: text,
      source: text,
      target: text,
      label: text.optional(),
      kind: z.enum(["data", "control", "fallback"]),
    }),
  ),
});

export const moduleInfo = z.object({ name: text, description: text, version: text, inputs: types, outputs: types });

const stage = z.object({
  id: text,
  component: text,
  status: text,
  error: z.object({ type: text, message: text, stage: text }).optional(),
  attempts: count.optional(),
  durationMs: z.number(),
});

export const runResult = z.object({
  success: z.boolean(),
  status: z.enum(["completed", "suspended", "failed"]),
  executionId: text,
  outputs: values,
  resumptionCount: count,
  missingInputs: types.optional(),
  pendingOutputs: z.array(text).optional(),
  error: text.optional(),
  stages: z.array(stage).optional(),
});

export const pipelineSummary = z.object({
  structuralHash: text,
  syntacticHash: text,
  aliases: z.array(text),
  compiledAt: text,
  moduleCount: count,
  declaredOutputs: z.array(text),
});

export const pipelineDetail = pipelineSummary.extend({
  inputSchema: types,
  outputSchema: types,
  modules: z.array(moduleInfo),
  source: text,
  dag,
  unavailable: text.optional().describe("Why this host cannot run it. Its graph is then empty."),
});

export const suspendedRun = z.object({
  executionId: text,
  structuralHash: text,
  resumptionCount: count,
  missingInputs: types,
  createdAt: text,
});

const version = z.object({ version: count, structuralHash: text });
const metrics = z.object({
  requests: count,
  successes: count,
  failures: count,
  avgLatencyMs: z.number(),
  p99LatencyMs: z.number(),
});

export const canaryState = z.object({
  pipelineName: text,
  oldVersion: version,
  newVersion: version,
  currentWeight: z.number(),
  currentStep: count,
  status: z.enum(["observing", "complete", "rolled_back"]),
  startedAt: text,
  metrics: z.object({ oldVersion: metrics, newVersion: metrics }),
  reason: text.optional().describe("Why it was rolled back."),
});
