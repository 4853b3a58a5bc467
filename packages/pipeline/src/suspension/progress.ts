import type { Graph, Type, Value } from "@earthcloud/pipeline-lang";
import { decode } from "@earthcloud/pipeline-lang/runtime";
import type { Outcome } from "../calls/caller.js";
import { reasonOf } from "../calls/reason.js";
import { InputError } from "../engine/input-error.js";
import type { Pipeline } from "../engine/types.js";
import { needsOf, nodeAt, type Plan } from "../evaluation/plan.js";

/** What an execution was given and has done, over all its runs. */
export interface Progress {
  executionId: string;
  resumptionCount: number;
  inputs: Map<string, Value>;
  resolved: Map<string, Value>;
  /** By the keys of their cells. */
  outcomes: Map<string, Outcome>;
  computed: Set<string>;
}

export function isTable(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export function tableOf(value: unknown, what: string): Record<string, unknown> {
  if (!isTable(value)) throw new InputError(`${what} must be an object of names and values`);
  return value;
}

export function decodeGiven(json: unknown, type: Type, name: string): Value {
  try {
    return decode(json, type, name);
  } catch (cause) {
    throw new InputError(reasonOf(cause), { cause });
  }
}

/** Checks the inputs that the pipeline declares, and ignores any others. */
export function firstProgress(pipeline: Pipeline, given: unknown, executionId: string): Progress {
  const { graph } = pipeline;
  const table = tableOf(given, "The inputs");
  const prepared = pipeline.prepare?.(table) ?? table;
  const inputs = new Map<string, Value>();
  for (const { name, node } of graph.inputs) {
    const json = Object.hasOwn(prepared, name) ? prepared[name] : undefined;
    if (json !== undefined) inputs.set(name, decodeGiven(json, nodeAt(graph, node).type, name));
  }
  return { executionId, resumptionCount: 0, inputs, resolved: new Map(), outcomes: new Map(), computed: new Set() };
}

export function missingInputs(graph: Graph, { inputs }: Progress): Graph["inputs"] {
  return graph.inputs.filter(({ name, node }) => !inputs.has(name) && nodeAt(graph, node).type.kind !== "optional");
}

/** The nodes that need no evaluation. An Optional input that was left out is None. */
export function givenValues(graph: Graph, { inputs, resolved }: Progress): [node: number, value: Value][] {
  const given: [number, Value][] = [];
  for (const { name, node } of graph.inputs) {
    if (inputs.has(name) || nodeAt(graph, node).type.kind === "optional") given.push([node, inputs.get(name) ?? null]);
  }
  if (resolved.size === 0) return given;
  for (const { name, node } of graph.values) if (resolved.has(name)) given.push([node, resolved.get(name) ?? null]);
  return given;
}

/** What a run must evaluate. A value that leads to a resolved one was part of its computation, and becomes lazy. */
export function rootsOf({ pipeline: { graph }, roots }: Plan, { resolved }: Progress): number[] {
  if (resolved.size === 0) return roots;
  const replaced = new Set(graph.values.filter(({ name }) => resolved.has(name)).map(({ node }) => node));
  for (const node of replaced) for (const need of needsOf(nodeAt(graph, node))) replaced.add(need);
  for (const { node } of graph.outputs) replaced.delete(node);
  return roots.filter((root) => !replaced.has(root));
}
