import type { Signature, Type } from "./type.js";

const NAMES = { string: "String", int: "Int", float: "Float", boolean: "Boolean", any: "Any", never: "Nothing" };

/**
 * A type as it is written in source.
 *
 * @example
 * printType({ kind: "list", item: { kind: "int" } }); // "List<Int>"
 */
export function printType(type: Type): string {
  return briefType(type, Number.POSITIVE_INFINITY);
}

/** For messages: past about `room` characters, the remaining fields and variants become `…`. */
export function briefType(type: Type, room = 160): string {
  let text = "";

  function each<Item>(items: Item[], separator: string, write: (item: Item) => void): void {
    for (const [index, item] of items.entries()) {
      if (index > 0) text += separator;
      if (text.length > room) {
        text += "…";
        return;
      }
      write(item);
    }
  }

  function print(part: Type): void {
    if (part.kind === "union") each(part.members, " | ", print);
    else if (part.kind === "record") {
      text += part.fields.length > 0 ? "{ " : "{";
      each(part.fields, ", ", (field) => {
        text += `${field.name}: `;
        print(field.type);
      });
      text += part.fields.length > 0 ? " }" : "}";
    } else if (part.kind === "list" || part.kind === "optional" || part.kind === "map") {
      text += { list: "List<", optional: "Optional<", map: "Map<" }[part.kind];
      each(part.kind === "map" ? [part.key, part.value] : [part.item], ", ", print);
      text += ">";
    } else text += NAMES[part.kind];
  }

  print(type);
  return text;
}

/**
 * A type as Constellation's HTTP API spells it.
 *
 * @example
 * wireType({ kind: "list", item: { kind: "int" } }); // "CList(CInt)"
 */
export function wireType(type: Type): string {
  switch (type.kind) {
    case "list":
      return `CList(${wireType(type.item)})`;
    case "optional":
      return `COptional(${wireType(type.item)})`;
    case "map":
      return `CMap(${wireType(type.key)},${wireType(type.value)})`;
    case "record":
      return `CProduct(Map(${type.fields.map((field) => `${field.name} -> ${wireType(field.type)}`).join(", ")}))`;
    case "union":
      return `CUnion(Map(${type.members.map((member) => `${printType(member)} -> ${wireType(member)}`).join(", ")}))`;
    default:
      return `C${NAMES[type.kind]}`;
  }
}

/**
 * A function's full name.
 *
 * @example
 * qualifiedName({ namespace: "text", name: "Trim" }); // "text.Trim"
 */
export function qualifiedName({ namespace, name }: Pick<Signature, "name" | "namespace">): string {
  return namespace ? `${namespace}.${name}` : name;
}
