import type { Type } from "./type.js";

export interface Measure {
  /** How many types it is made of when written out in full, itself included. */
  parts: number;
  depth: number;
}

const LEAF: Measure = { parts: 1, depth: 1 };
const measures = new WeakMap<Type, Measure>();

/** Takes time in the number of distinct parts, however often they repeat. */
export function measure(type: Type): Measure {
  if (type.kind === "string" || type.kind === "int" || type.kind === "boolean") return LEAF;
  const known = measures.get(type);
  if (known) return known;
  const inner = partsOf(type);
  if (inner.length === 0) return LEAF;
  const total = { ...LEAF };
  for (const part of inner) {
    const { parts, depth } = measure(part);
    total.parts += parts;
    total.depth = Math.max(total.depth, depth + 1);
  }
  measures.set(type, total);
  return total;
}

function partsOf(type: Type): Type[] {
  if (type.kind === "record") return type.fields.map((field) => field.type);
  if (type.kind === "union") return type.members;
  if (type.kind === "map") return [type.key, type.value];
  return "item" in type ? [type.item] : [];
}
