import { type Node, qualifiedName } from "@earthcloud/pipeline-lang";
import { hashOf } from "@earthcloud/pipeline-lang/runtime";
import { InputError } from "../../engine/input-error.js";
import type { Pipeline, RunResult } from "../../engine/types.js";
import type { Module } from "../../modules/module.js";
import { PipelineError } from "../contract/error.js";
import { notFound, quoted } from "../contract/refusals.js";
import type { Handlers } from "../contract/service.js";
import type { Parts } from "../parts.js";
import { moduleInfo, outputNameOf } from "./describe.js";

/** A pipeline whose inputs are the module's parameters, and whose output is its result. */
function oneCall(module: Module): Pipeline {
  const nodes = module.params.map(({ name, type }): Node => ({ kind: "input", name, type, args: [] }));
  const inputs = module.params.map(({ name }, node) => ({ name, node }));
  const args = inputs.map(({ node }) => node);
  nodes.push({ kind: "call", module: qualifiedName(module), options: {}, type: module.returns, args });
  const graph = { nodes, inputs, values: [], outputs: [{ name: "result", node: inputs.length }] };
  const hash = hashOf(qualifiedName(module));
  return { format: "cst", graph, structuralHash: hash, syntacticHash: hash };
}

/** Describing the host's modules, and calling those that are published. */
export function modules({ engine, runner }: Parts): Handlers<"modules" | "publishedModules" | "invoke"> {
  const byName = new Map(engine.modules.map((module) => [qualifiedName(module), module]));
  const published = new Map(
    engine.modules.filter((module) => module.published).map((module) => [module, oneCall(module)]),
  );

  /** By its qualified name, or by a short name that only it has among the published ones. */
  function named(name: string): Module | undefined {
    const namesakes = engine.modules.filter((module) => module.name === name);
    const offered = namesakes.filter((module) => module.published);
    if (byName.has(name) || offered.length < 2) return byName.get(name) ?? offered[0] ?? namesakes[0];
    return undefined;
  }

  function endpointOf(module: Module): string {
    return `/modules/${encodeURIComponent(named(module.name) === module ? module.name : qualifiedName(module))}/invoke`;
  }

  return {
    *modules() {
      return { modules: engine.modules.map(moduleInfo) };
    },
    *publishedModules() {
      const offered = [...published.keys()];
      return {
        modules: offered.map((module) => ({ ...moduleInfo(module), tags: module.tags, endpoint: endpointOf(module) })),
      };
    },
    *invoke({ name, inputs }) {
      const module = named(name);
      if (!module) throw notFound("Module", name);
      const pipeline = published.get(module);
      if (!pipeline) throw new PipelineError("NotFound", `Module ${quoted(name)} is not published as an HTTP endpoint`);
      const failure = (code: "InputError" | "InternalError", error: string): PipelineError =>
        new PipelineError(code, error, { success: false, error, module: name });
      const given = inputs ?? {};
      const missing = module.params.find(
        (param) =>
          param.type.kind !== "optional" && (!Object.hasOwn(given, param.name) || given[param.name] === undefined),
      );
      if (missing) throw failure("InputError", `Input error: Missing required input '${missing.name}'`);
      let result: RunResult;
      try {
        result = yield* runner.run(module.name, undefined, (options) => engine.run(pipeline, given, options));
      } catch (error) {
        throw error instanceof InputError ? failure("InputError", `Input error: ${error.message}`) : error;
      }
      if (result.error !== undefined) throw failure("InternalError", result.error);
      const [only, value] = [outputNameOf(module), result.outputs.result];
      return { success: true, outputs: only ? { [only]: value } : (value as Record<string, unknown>), module: name };
    },
  };
}
