import type { Graph, Node, Value } from "../graph/graph.js";
import type { Type } from "../types/type.js";
import { type Conversion, conversion, eachItem } from "./convert.js";
import { type Evaluate, libraryFunction } from "./functions.js";
import { joinPrinted, printValue } from "./interpolate.js";
import { type Budget, CONTAINER_COST, reserveList, ValueError } from "./limits.js";
import { merger, rowMerger } from "./merge.js";
import { ANY, type Fields, getField, isObject, setField, type TypeOf, type Variant } from "./shapes.js";

/**
 * Prepares a pure node, once; the result computes its value from those of its arguments, or throws `ValueError`.
 * Values are never changed, so the result may share parts with them.
 *
 * @example
 * const { graph } = compile("in a: Int\nhalf = a / 2\nout half", []);
 * const node = graph.nodes.find((node) => node.op === "function");
 * evaluator(node, graph)([7, 2], createBudget()); // 3
 */
export function evaluator(node: Node, graph: Graph): (args: Value[], budget: Budget) => Value {
  if (node.kind !== "pure") throw new ValueError(`A node of kind '${node.kind}' is not a pure computation`);
  const types = node.args.map((index) => (graph.nodes[index] as Node).type);
  const [first = ANY, second = ANY] = types;
  switch (node.op) {
    case "literal":
      return () => node.value;
    case "list":
      return (items, budget) => {
        reserveList(items.length, budget);
        return items.slice();
      };
    case "record":
      return recordBuilder(node.type as TypeOf<"record">);
    case "field":
      return unary(fieldReader(first, node.name));
    case "convert":
      return unary(conversion(first, node.type));
    case "unwrap":
      return unary(unwrapper(first, node.type));
    case "merge": {
      const merge = merger(first, second, node.type);
      return (args, budget) => merge(args[0] as Value, args[1] as Value, budget);
    }
    case "merge-by-row": {
      const [list, record] = first.kind === "list" ? ([0, 1] as const) : ([1, 0] as const);
      const merge = rowMerger(types[list] as Type, types[record] as TypeOf<"record">, node.type, node);
      return (args, budget) => merge(args[list] as Value, args[record] as Value, budget);
    }
    case "interpolate":
      return (parts, budget) =>
        joinPrinted(parts, (part, at) => printValue(part, types[at] as Type, budget), "", budget);
    case "if":
      return (args) => (args[0] ? 0 : 1);
    case "present":
      return (args) => (args[0] === null ? 1 : 0);
    case "variant":
      return (args) => node.arms[first.kind === "union" ? (args[0] as Variant).variant : 0] as number;
    case "function":
      return libraryFunction(node.name, types, node.type);
  }
}

function unary(convert: Conversion): Evaluate {
  return (args, budget) => convert(args[0] as Value, budget);
}

function recordBuilder({ fields }: TypeOf<"record">): Evaluate {
  return (args, budget) => {
    budget.spend(fields.length + CONTAINER_COST);
    const record: Fields = {};
    let at = 0;
    for (const { name } of fields) setField(record, name, args[at++] as Value);
    return record;
  };
}

/** JSON of no declared type may be no object or lack the field, which gives null. */
function fieldReader(from: Type, name: string): Conversion {
  if (from.kind === "list") return eachItem(fieldReader(from.item, name));
  return (record) => (isObject(record) ? (getField(record as Fields, name) ?? null) : null);
}

/** Only the variants that reach an arm fit its type, so each conversion is made when its variant is first met. */
function unwrapper(from: Type, to: Type): Conversion {
  if (from.kind !== "union") return conversion(from.kind === "optional" ? from.item : from, to);
  const conversions: Conversion[] = [];
  return (union, budget) => {
    const { variant, value } = union as Variant;
    conversions[variant] ??= conversion(from.members[variant] as Type, to);
    return conversions[variant](value, budget);
  };
}
