import type { Field, Graph, Signature } from "@earthcloud/pipeline-lang";
import { wireType } from "@earthcloud/pipeline-lang/runtime";
import { nodeAt } from "../../evaluation/plan.js";
import type { Module } from "../../modules/module.js";
import type { Output } from "../contract/operations.js";

export const typeAt = (graph: Graph, node: number): string => wireType(nodeAt(graph, node).type);

/** The types of a graph's inputs or outputs, by name. */
export function schemaOf(graph: Graph, named: { name: string; node: number }[]): Record<string, string> {
  return Object.fromEntries(named.map(({ name, node }) => [name, typeAt(graph, node)]));
}

/** The name that a module's result goes by, unless it is a record, whose own fields are the outputs. */
export function outputNameOf({ output, returns }: Signature & Pick<Module, "output">): string | undefined {
  return output ?? (returns.kind === "record" ? undefined : "result");
}

const typesOf = (fields: Field[]): Record<string, string> =>
  Object.fromEntries(fields.map(({ name, type }) => [name, wireType(type)]));

export function moduleInfo(module: Signature): Output<"modules">["modules"][number] {
  const { name, description, version, params, returns } = module;
  const only = outputNameOf(module);
  const outputs =
    only === undefined && returns.kind === "record" ? returns.fields : [{ name: only ?? "result", type: returns }];
  return { name, description, version, inputs: typesOf(params), outputs: typesOf(outputs) };
}
