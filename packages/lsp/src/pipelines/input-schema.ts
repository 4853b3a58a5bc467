import { printType, type Type } from "@earthcloud/pipeline-lang";
import { inWords } from "../session/limits.js";
import { type Compiled, failure } from "./compiled.js";

/** A few lines of type aliases can stand for millions of parts. */
const SCHEMA_PARTS = 100_000;

/** The declared inputs, in order, with types that a form can be built from. */
export function inputSchemaOf({ pipeline: { graph }, placeOf }: Compiled): object {
  let parts = 0;

  function describe(type: Type): object {
    if (++parts > SCHEMA_PARTS) return {};
    switch (type.kind) {
      case "list":
        return { kind: "list", elementType: describe(type.item) };
      case "optional":
        return { kind: "optional", innerType: describe(type.item) };
      case "map":
        return { kind: "map", keyType: describe(type.key), valueType: describe(type.value) };
      case "record":
        return { kind: "record", fields: type.fields.map(({ name, type }) => ({ name, type: describe(type) })) };
      case "union":
        return { kind: "union", members: type.members.map(describe) };
      default:
        return { kind: "primitive", name: printType(type) };
    }
  }

  const inputs = graph.inputs.map(({ name, node, example }) => {
    return { name, type: describe(graph.nodes[node]?.type ?? { kind: "any" }), line: placeOf(node).line, example };
  });
  if (parts > SCHEMA_PARTS) return failure(`The types of the inputs have more than ${inWords(SCHEMA_PARTS)} parts`);
  return { success: true, inputs };
}
