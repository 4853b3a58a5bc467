import type { Graph, Node, Type, Value } from "@earthcloud/pipeline-lang";
import { type Budget, evaluator } from "@earthcloud/pipeline-lang/runtime";
import { Call } from "../calls/call.js";
import { InputError } from "../engine/input-error.js";
import type { Pipeline } from "../engine/types.js";
import type { Module } from "../modules/module.js";

/** The lambda that is no lambda: the program itself. */
export const TOP = -1;

/** A node with all that can be worked out before a run. */
export interface Step {
  index: number;
  node: Node;
  kind: Node["kind"];
  type: Type;
  args: Step[];
  /** The item node of its lambda, or `TOP`. */
  lambda: number;
  /** Its place among the nodes of that lambda. */
  slot: number;
  /** The assignment that it is the value of. */
  name: string | undefined;
  compute: ((args: Value[], budget: Budget) => Value) | undefined;
  call: Call | undefined;
  /** Whether its lambda evaluates it for every item, whichever arms are taken. */
  isCertain: boolean;
}

export interface Plan {
  pipeline: Pipeline;
  steps: Step[];
  /** How many nodes each lambda has. */
  sizes: Map<number, number>;
  /** The outputs and the values that are not lazy, in the program's order. */
  roots: number[];
  hasCallInLambda: boolean;
}

export function nodeAt(graph: Graph, index: number): Node {
  return graph.nodes[index] as Node;
}

/** The nodes that evaluating this one may evaluate. */
export function needsOf(node: Node): number[] {
  if (node.kind === "each") return [...node.args, node.body];
  if (node.kind === "call" && node.options.fallback !== undefined) return [...node.args, node.options.fallback];
  return node.args;
}

function callOf(node: Node, index: number, pipeline: Pipeline, modules: ReadonlyMap<string, Module>): Call | undefined {
  if (node.kind !== "call") return undefined;
  const stage = pipeline.stages?.get(node.module);
  const target = stage ?? modules.get(node.module);
  if (!target) throw new InputError(`Unknown module '${node.module}': the pipeline was compiled for another engine`);
  return new Call(index, target, stage !== undefined, node.options, node.type);
}

function markCertain(steps: Step[]): void {
  for (const { node } of steps) {
    const body = node.kind === "each" && steps[node.body];
    if (body && body.lambda === node.item) body.isCertain = true;
  }
  for (const { isCertain, kind, args, lambda } of steps.toReversed()) {
    if (!isCertain) continue;
    for (const arg of kind === "select" ? args.slice(0, 1) : args) if (arg.lambda === lambda) arg.isCertain = true;
  }
}

export function planOf(pipeline: Pipeline, modules: ReadonlyMap<string, Module>): Plan {
  const { graph } = pipeline;
  const names = new Map(graph.values.map(({ node, name }) => [node, name]));
  const sizes = new Map<number, number>();
  const steps: Step[] = [];
  for (const [index, node] of graph.nodes.entries()) {
    const lambda = node.kind === "item" ? index : (node.within ?? TOP);
    const slot = sizes.get(lambda) ?? 0;
    sizes.set(lambda, slot + 1);
    steps.push({
      index,
      node,
      kind: node.kind,
      type: node.type,
      args: node.args.map((arg) => steps[arg] as Step),
      lambda,
      slot,
      name: names.get(index),
      compute: node.kind === "pure" ? evaluator(node, graph) : undefined,
      call: callOf(node, index, pipeline, modules),
      isCertain: false,
    });
  }
  markCertain(steps);
  const wanted = [...graph.values.filter(({ lazy }) => !lazy), ...graph.outputs].map(({ node }) => node);
  const roots = [...new Set(wanted)].sort((a, b) => a - b);
  return { pipeline, steps, sizes, roots, hasCallInLambda: steps.some(({ call, lambda }) => call && lambda !== TOP) };
}
