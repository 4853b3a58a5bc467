import { fits } from "../types/fits.js";
import { sameType } from "../types/key.js";
import type { Type } from "../types/type.js";
import { fieldTypes, type TypeOf } from "./shapes.js";

/** The index of the member that takes a value of this type with least loss, or -1 if none takes it. */
export function closestVariant(from: Type, union: TypeOf<"union">): number {
  const same = union.members.findIndex((member) => sameType(from, member));
  if (same >= 0) return same;
  let best = -1;
  let least = Number.POSITIVE_INFINITY;
  for (const [variant, member] of union.members.entries()) {
    const loss = fits(from, member) ? lossOf(from, member) : Number.POSITIVE_INFINITY;
    if (loss < least) [best, least] = [variant, loss];
  }
  return best;
}

const WIDENED = 1;
const FIELD_DROPPED = 1_000;
const SHAPE_LOST = 1_000_000;

/** Zero between equal types. */
function lossOf(from: Type, to: Type): number {
  if (sameType(from, to) || from.kind === "never") return 0;
  if (to.kind === "any") return from.kind === "any" ? 0 : 2 * SHAPE_LOST;
  if (from.kind === "union") {
    const spare = to.kind === "union" ? Math.max(0, to.members.length - from.members.length) : 0;
    return from.members.reduce((sum, member) => sum + lossOf(member, to), spare * WIDENED);
  }
  if (to.kind === "union") return WIDENED + lossOf(from, to.members[closestVariant(from, to)] ?? from);
  if (to.kind === "optional") {
    return from.kind === "optional" ? lossOf(from.item, to.item) : WIDENED + lossOf(from, to.item);
  }
  if (from.kind === "list" && to.kind === "list") return lossOf(from.item, to.item);
  if (from.kind === "map" && to.kind === "map") return lossOf(from.key, to.key) + lossOf(from.value, to.value);
  if (from.kind === "record" && to.kind === "record") {
    const filled = to.fields.filter(({ name }) => !fieldTypes(from).has(name)).length;
    return from.fields.reduce((sum, field) => {
      const kept = fieldTypes(to).get(field.name);
      return sum + (kept ? lossOf(field.type, kept) : FIELD_DROPPED);
    }, filled * WIDENED);
  }
  if (from.kind === to.kind) return 0;
  return from.kind === "int" ? WIDENED : SHAPE_LOST;
}
