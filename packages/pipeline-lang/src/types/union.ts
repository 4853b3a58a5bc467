import { ANY, NEVER, variantsOf } from "./build.js";
import { isSubtype } from "./fits.js";
import { keyOf } from "./key.js";
import type { Type } from "./type.js";

/**
 * The union of some types: flattened, without repeats, and in a fixed order. The union of one type is that type.
 *
 * @example
 * printType(unionOf([{ kind: "string" }, { kind: "int" }, { kind: "string" }])); // "Int | String"
 */
export function unionOf(types: readonly Type[]): Type {
  const distinct = new Map<string, Type>();
  for (const member of types.flatMap(variantsOf)) {
    if (member.kind === "any") return ANY;
    if (member.kind !== "never" && !distinct.has(keyOf(member))) distinct.set(keyOf(member), member);
  }
  const members = [...distinct].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, member]) => member);
  return members.length > 1 ? { kind: "union", members } : (members[0] ?? NEVER);
}

/** The type of a choice between two: the wider one if there is one, and otherwise their union. */
export function join(a: Type, b: Type): Type {
  if (isSubtype(b, a)) return a;
  return isSubtype(a, b) ? b : unionOf([a, b]);
}
