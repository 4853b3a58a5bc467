import { fieldType, shapeFor } from "../types/build.js";
import { fits } from "../types/fits.js";
import { briefType } from "../types/print.js";
import type { Type } from "../types/type.js";

export const DEFAULT_HINT = "Give the optional a default with '??'";

/** A sentence to add to a message about some types, if one of them is optional. */
export const hintAtDefault = (...types: Type[]): string =>
  types.some((type) => type.kind === "optional") ? `. ${DEFAULT_HINT}` : "";

/** A list for a message, cut short if it is long. */
export function listed<Item>(items: readonly Item[], show: (item: Item) => string): string {
  const shown = items.slice(0, 30).map(show).join(", ");
  return items.length > 30 ? `${shown} and ${items.length - 30} more` : shown || "none";
}

/** A sentence to add to a mismatch: which field is at fault, or what would mend it. */
export function explainMisfit(from: Type, to: Type, path = ""): string {
  const wanted = shapeFor(from.kind, to);
  if (from.kind === "list" && wanted.kind === "list") return explainMisfit(from.item, wanted.item, path);
  if (from.kind === "record" && wanted.kind === "record") {
    for (const { name, type } of wanted.fields) {
      const given = fieldType(from, name);
      const inner = path ? `${path}.${name}` : name;
      if (!given && type.kind !== "optional") return `. The field '${inner}' is missing`;
      if (given && !fits(given, type)) return explainMisfit(given, type, inner);
    }
  }
  const field = path && `. The field '${path}' is ${briefType(from)}, not ${briefType(to)}`;
  if (from.kind === "optional" && fits(from.item, to)) return `${field}. ${DEFAULT_HINT}`;
  if (from.kind === "float" && wanted.kind === "int") return `${field}. Use round or to-int`;
  return field;
}
