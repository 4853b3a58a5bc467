import type { Graph, Node } from "../graph/graph.js";
import type { Type } from "../types/type.js";
import { hashOf } from "./hash-of.js";

/** Changes if the canonical form does. */
const FORM = "cst/1";

/** The hash of all that a graph means. It leaves out spans and examples, and the order in which options were written. */
export function structuralHashOf({ nodes, inputs, values, outputs }: Graph): string {
  const types = new TypeTable();
  const lines = nodes.map((node) => `${spell(node)} ${types.number(node.type)} ${node.args} ${node.within ?? ""}`);
  const names = JSON.stringify([
    inputs.map(({ name, node }) => [name, node]),
    values.map(Object.values),
    outputs.map(Object.values),
  ]);
  return hashOf([FORM, names, [...types.numbers.keys()].join("\n"), lines.join("\n")].join("\n\n"));
}

function spell(node: Node): string {
  if (node.kind === "call") return `call ${JSON.stringify([node.module, ...Object.entries(node.options).sort()])}`;
  if (node.kind === "each") return `each ${node.item} ${node.body}`;
  if (node.kind !== "pure") return node.kind;
  if (node.op === "literal") return JSON.stringify(node.value);
  if (node.op === "function" || node.op === "field") return `${node.op} ${node.name}`;
  if (node.op === "variant") return `${node.op} ${node.arms}`;
  return node.op === "merge-by-row" ? `${node.op} ${node.fields} ${node.listFirst}` : node.op;
}

/** Numbers types as they are met, so that each is spelt once. Fields keep their order, which interpolation shows. */
class TypeTable {
  readonly numbers = new Map<string, number>();
  private readonly seen = new Map<Type, number>();

  number(type: Type): number {
    let number = this.seen.get(type);
    if (number === undefined) {
      const spelling = `${type.kind} ${this.parts(type)}`;
      number = this.numbers.get(spelling) ?? this.numbers.size;
      this.numbers.set(spelling, number);
      this.seen.set(type, number);
    }
    return number;
  }

  private parts(type: Type): string {
    if (type.kind === "union") return type.members.map((member) => this.number(member)).join();
    if (type.kind === "map") return `${this.number(type.key)},${this.number(type.value)}`;
    if (type.kind !== "record") return "item" in type ? String(this.number(type.item)) : "";
    return JSON.stringify([type.open ?? false, ...type.fields.map((field) => [field.name, this.number(field.type)])]);
  }
}
