import { z } from "zod";
import * as answers from "./answers.js";
import { canarySettings, executionId, name, ref, source, values } from "./fields.js";

const text = z.string();
const count = z.int();
const nothing = z.object({});
const deleted = z.object({ deleted: z.literal(true) });
const byId = z.object({ id: text });
const byName = z.object({ name: ref });
/** `input` is the old spelling of `inputs`. */
const given = { inputs: values.nullish(), input: values.nullish(), executionId: executionId.nullish() };
const canaryStep = { input: byName, output: answers.canaryState };

/**
 * What each method of the pipeline service takes and gives. The service checks its input itself.
 * @example z.toJSONSchema(pipelineOperations.execute.input);
 */
export const pipelineOperations = {
  compile: {
    input: z.object({ source, name: name.nullish(), dagName: name.nullish() }),
    output: z.object({
      success: z.literal(true),
      structuralHash: text,
      syntacticHash: text,
      pipelineId: text,
      name: text.optional(),
      dagName: text.optional(),
      version: count.optional(),
      dag: answers.dag,
      diagnostics: z.array(answers.diagnostic),
    }),
  },
  check: {
    input: z.object({ source }),
    output: z.object({
      success: z.boolean(),
      diagnostics: z.array(answers.diagnostic),
      structuralHash: text.optional(),
      dag: answers.dag.optional(),
      inputs: z.array(z.object({ name: text, type: text, example: z.unknown().optional() })).optional(),
    }),
  },
  execute: { input: z.object({ ref: ref.nullish(), dagName: ref.nullish(), ...given }), output: answers.runResult },
  run: { input: z.object({ source, ...given }), output: answers.runResult.extend({ structuralHash: text }) },
  invoke: {
    input: z.object({ name: text, inputs: values.nullish() }),
    output: z.object({ success: z.literal(true), outputs: values, module: text }),
  },
  modules: { input: nothing, output: z.object({ modules: z.array(answers.moduleInfo) }) },
  publishedModules: {
    input: nothing,
    output: z.object({ modules: z.array(answers.moduleInfo.extend({ tags: z.array(text), endpoint: text })) }),
  },
  namespaces: { input: nothing, output: z.object({ namespaces: z.array(text) }) },
  namespace: {
    input: z.object({ ns: text }),
    output: z.object({
      namespace: text,
      functions: z.array(z.object({ name: text, qualifiedName: text, params: z.array(text), returns: text })),
    }),
  },
  pipelines: { input: nothing, output: z.object({ pipelines: z.array(answers.pipelineSummary) }) },
  pipeline: { input: z.object({ ref }), output: answers.pipelineDetail },
  deletePipeline: { input: z.object({ ref }), output: deleted },
  setAlias: { input: z.object({ name, structuralHash: ref }), output: z.object({ name: text, structuralHash: text }) },
  executions: {
    input: z.object({ limit: z.coerce.number<number | string>().int().min(0).optional() }),
    output: z.object({ executions: z.array(answers.suspendedRun) }),
  },
  execution: { input: byId, output: answers.suspendedRun },
  resume: {
    input: byId.extend({ additionalInputs: values.nullish(), resolvedNodes: values.nullish() }),
    output: answers.runResult,
  },
  deleteExecution: { input: byId, output: deleted },
  reload: {
    input: z.object({ name, source: source.nullish(), canary: canarySettings.nullish() }),
    output: z.object({
      success: z.literal(true),
      name: text,
      previousHash: text.nullable(),
      newHash: text,
      changed: z.boolean(),
      version: count,
      canary: answers.canaryState.optional(),
    }),
  },
  versions: {
    input: byName,
    output: z.object({
      name: text,
      activeVersion: count,
      versions: z.array(z.object({ version: count, structuralHash: text, createdAt: text, active: z.boolean() })),
    }),
  },
  rollback: {
    /** Text is allowed, as a path has it. What is no whole number is `InvalidVersion`. */
    input: byName.extend({ version: z.union([z.number(), text]).nullish() }),
    output: z.object({
      success: z.literal(true),
      name: text,
      previousVersion: count,
      activeVersion: count,
      structuralHash: text,
    }),
  },
  canary: canaryStep,
  promoteCanary: canaryStep,
  rollbackCanary: canaryStep,
} as const;

export type OperationName = keyof typeof pipelineOperations;
export type Input<Name extends OperationName> = z.input<(typeof pipelineOperations)[Name]["input"]>;
export type Checked<Name extends OperationName> = z.output<(typeof pipelineOperations)[Name]["input"]>;
export type Output<Name extends OperationName> = z.output<(typeof pipelineOperations)[Name]["output"]>;
