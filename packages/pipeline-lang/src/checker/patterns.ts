import type { Pattern } from "../syntax/tree.js";
import { fieldType, variantsOf } from "../types/build.js";
import { isSubtype } from "../types/fits.js";
import { sameType } from "../types/key.js";
import { briefType } from "../types/print.js";
import type { Type } from "../types/type.js";
import type { Context } from "./context.js";
import { hintAtDefault } from "./explain.js";
import { resolveType } from "./type-syntax.js";

/** Variants, by their index. */
export interface Reach {
  /** Those that the pattern means. */
  meant: number[];
  /** Those that it would take if no other arm did, the meant ones included. */
  possible: number[];
}

/** The variants of a type that a pattern fits, or nothing if there are none, which is reported. */
export function reachOf(context: Context, pattern: Pattern, subject: Type): Reach | undefined {
  const variants = variantsOf(subject);
  const where = (test: (variant: Type) => boolean): number[] =>
    variants.flatMap((variant, index) => (test(variant) ? [index] : []));
  if (pattern.kind === "rest") return { meant: where(() => true), possible: [] };
  let exact: number[];
  let possible: number[];
  if (pattern.kind === "type") {
    const type = resolveType(context, pattern.type);
    if (!type) return undefined;
    const members = variantsOf(type);
    exact = where((variant) => members.some((member) => sameType(member, variant)));
    possible = exact.length > 0 ? exact : where((variant) => variant.kind === "record" && isSubtype(variant, type));
  } else {
    const { names } = pattern;
    if (!context.distinct(names, "field")) return undefined;
    const has = (type: Type): boolean => type.kind === "record" && names.every(({ text }) => fieldType(type, text));
    exact = where((variant) => variant.kind === "record" && variant.fields.length === names.length && has(variant));
    possible = where(has);
  }
  if (possible.length > 0) return { meant: exact.length > 0 ? exact : possible, possible };
  const message = `This pattern fits no variant of ${briefType(subject)}${hintAtDefault(subject)}`;
  return context.report("E015", message, pattern.span, nearFields(context, pattern, variants));
}

function nearFields(context: Context, pattern: Pattern, variants: Type[]): string[] {
  const records = variants.filter((variant) => variant.kind === "record");
  const names = pattern.kind === "record" ? pattern.names : [];
  const unknown = names.find(({ text }) => !records.some((record) => fieldType(record, text)));
  return unknown
    ? context.near(unknown.text, () => records.flatMap(({ fields }) => fields.map(({ name }) => name)))
    : [];
}

/** The arm that each variant goes to, or -1: the first that means it, and failing that the first that could take it. */
export function assignArms(variants: Type[], reaches: (Reach | undefined)[]): number[] {
  const arms = variants.map(() => -1);
  for (const pass of ["meant", "possible"] as const) {
    for (const [arm, reach] of reaches.entries()) {
      for (const variant of reach?.[pass] ?? []) if (arms[variant] === -1) arms[variant] = arm;
    }
  }
  return arms;
}
