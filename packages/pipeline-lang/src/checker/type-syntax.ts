import { limitType } from "../graph/builder.js";
import type { TypeSyntax } from "../syntax/tree.js";
import { ANY, BOOLEAN, FLOAT, INT, listOf, optionalOf, recordOf, STRING } from "../types/build.js";
import { briefType } from "../types/print.js";
import type { Type } from "../types/type.js";
import { unionOf } from "../types/union.js";
import type { Context } from "./context.js";

/** Each takes as many types as its function has parameters. */
export const BUILT_IN_TYPES: ReadonlyMap<string, (...args: Type[]) => Type> = new Map(
  Object.entries({
    String: () => STRING,
    Int: () => INT,
    Float: () => FLOAT,
    Boolean: () => BOOLEAN,
    Any: () => ANY,
    List: listOf,
    Seq: listOf,
    Candidates: listOf,
    Optional: optionalOf,
    Map: (key: Type, value: Type): Type => ({ kind: "map", key, value }),
  }),
);

export const allKnown = <Item>(items: (Item | undefined)[]): items is Item[] => !items.includes(undefined);

/** The type that was written, or nothing if it has an error. */
export function resolveType(context: Context, syntax: TypeSyntax): Type | undefined {
  const type = build(context, syntax);
  return type && limitType(type);
}

function build(context: Context, syntax: TypeSyntax): Type | undefined {
  if (syntax.kind === "named") return named(context, syntax);
  if (syntax.kind === "record") {
    const fields = syntax.fields.map((field) => {
      const type = resolveType(context, field.type);
      return type && { name: field.name.text, type };
    });
    const names = syntax.fields.map(({ name }) => name);
    return context.distinct(names, "field") && allKnown(fields) ? recordOf(fields) : undefined;
  }
  const parts = syntax.parts.map((part) => resolveType(context, part));
  if (!allKnown(parts)) return undefined;
  if (syntax.kind === "union") return unionOf(parts);
  let [merged = ANY] = parts;
  for (const part of parts.slice(1)) {
    const next = context.build.merged(merged, part);
    if (!next) return context.report("E012", `Cannot merge ${briefType(merged)} with ${briefType(part)}`, syntax.span);
    merged = limitType(next);
  }
  return merged;
}

function named(context: Context, syntax: TypeSyntax & { kind: "named" }): Type | undefined {
  const { text, span } = syntax.name;
  const args = syntax.args.map((arg) => resolveType(context, arg));
  const declared = context.types.get(text);
  const builtIn = BUILT_IN_TYPES.get(text);
  if (declared) context.findings?.names.push({ span, target: declared });
  else if (context.doubtful.has(text) && !builtIn) return undefined;
  else if (!builtIn) {
    const near = context.near(text, () => [...context.types.keys(), ...BUILT_IN_TYPES.keys()]);
    return context.reportUndefined("type", syntax.name, USUAL.get(text.toLowerCase()) ?? near);
  }
  const wanted = declared ? 0 : (builtIn?.length ?? 0);
  if (args.length !== wanted) {
    const takes = ["no type arguments", `one type argument, as in ${text}<Int>`, "two, as in Map<String, Int>"][wanted];
    return context.report("E015", `${text} takes ${takes}`, syntax.span);
  }
  return declared ? declared.type : allKnown(args) ? builtIn?.(...args) : undefined;
}

/** What other languages call our types. */
const USUAL = new Map(
  Object.entries({ bool: ["Boolean"], integer: ["Int"], number: ["Float", "Int"], double: ["Float"], array: ["List"] }),
);
