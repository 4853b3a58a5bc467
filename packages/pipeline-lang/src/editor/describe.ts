import type { Definition, Findings } from "../checker/context.js";
import type { Callable } from "../checker/functions.js";
import type { Span } from "../graph/graph.js";
import { listOf, optionalOf, presentType, rowOf, variantsOf } from "../types/build.js";
import { briefType, qualifiedName } from "../types/print.js";
import type { Field, Type } from "../types/type.js";
import { unionOf } from "../types/union.js";
import type { Mention } from "./mentions.js";
import type { Program } from "./program.js";

/** A module, or a function of the library, which has no version. */
export interface FunctionInfo {
  kind: "function";
  name: string;
  qualifiedName: string;
  version?: string;
  description: string;
  tags: string[];
  /** Each as `name: Type`. */
  params: string[];
  returns: string;
}

/** A name that the program declares, or a field. It has no type if its declaration has an error. */
export interface NameInfo {
  kind: Definition["kind"] | "field";
  name: string;
  type?: string;
}

export type Description = (FunctionInfo | NameInfo) & { span: Span };

/** About how many characters of a type are shown. */
const ROOM = { hover: 2000, parameter: 200 };

export function functionInfo({ kind, about }: Callable): FunctionInfo {
  const print = (type: Type | string): string => (typeof type === "string" ? type : briefType(type, ROOM.parameter));
  return {
    kind: "function",
    name: about.name,
    qualifiedName: qualifiedName(about),
    description: about.description,
    ...(kind === "module" ? { version: about.version, tags: about.tags } : { tags: [] }),
    params: about.params.map(({ name, type }) => `${name}: ${print(type)}`),
    returns: print(about.returns),
  };
}

/** The fields that could be named where this one is, each with the type that reading it gives. */
export function fieldsFor({ role, owner }: Mention, findings: Findings | undefined): Field[] {
  const holder = owner && findings?.holders.get(owner);
  if (!holder) return [];
  if (role === "key" || role === "pattern") {
    const types = new Map<string, Type[]>();
    for (const variant of variantsOf(holder)) {
      for (const { name, type } of variant.kind === "record" ? variant.fields : []) {
        types.set(name, [...(types.get(name) ?? []), type]);
      }
    }
    return [...types].map(([name, members]) => ({ name, type: unionOf(members) }));
  }
  if (role === "projected") return rowOf(holder)?.fields ?? [];
  const present = presentType(holder);
  const isOptional = present !== holder || (owner.kind === "field" && owner.optional);
  return (rowOf(present)?.fields ?? []).map(({ name, type }) => {
    const read = present.kind === "list" ? listOf(type) : type;
    return { name, type: isOptional ? optionalOf(read) : read };
  });
}

export function describe(program: Program, offset: number): Description | undefined {
  const word = program.wordAt(offset);
  if (!word) return undefined;
  const span = { start: word.start, end: word.end };
  const target = program.targetOf(word);
  if (target && "about" in target) return { ...functionInfo(target), span };
  const mention = program.mentions.get(word.start);
  const found = target ?? (mention && fieldsFor(mention, program.findings).find(({ name }) => name === word.text));
  if (!found) return undefined;
  return {
    kind: target?.kind ?? "field",
    name: word.text,
    type: found.type && briefType(found.type, ROOM.hover),
    span,
  };
}
