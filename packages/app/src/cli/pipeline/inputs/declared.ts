import type { Pipeline } from "@earthcloud/pipeline";
import { printType, type Type } from "@earthcloud/pipeline-lang";
import { decode, suggest } from "@earthcloud/pipeline-lang/runtime";
import type { Output } from "../output.js";
import type { Given } from "./given.js";

export interface Declared {
  /** As the program's author would write it. */
  type: string;
  takes(value: unknown): boolean;
}

/** A pipeline's inputs by name. */
export type Declarations = Map<string, Declared>;

function ofType(type: Type): Declared {
  const takes = (value: unknown): boolean => {
    try {
      decode(value, type, "");
      return true;
    } catch {
      return false;
    }
  };
  return { type: printType(type), takes };
}

/** Only the kind of value matters here. The engine checks the rest of the schema. */
function ofSchema(schema: { type?: unknown; enum?: unknown }): Declared {
  const kinds = [schema.type ?? []].flat().map(String);
  const takes = (value: unknown): boolean =>
    Array.isArray(schema.enum)
      ? schema.enum.includes(value)
      : kinds.includes(value === null ? "null" : Array.isArray(value) ? "array" : typeof value) ||
        (kinds.includes("integer") && Number.isInteger(value));
  return { type: kinds.join(" | ") || "any", takes };
}

const WIRE_KINDS = new Map([
  ["CString", "string"],
  ["CInt", "integer"],
  ["CFloat", "number"],
  ["CBoolean", "boolean"],
  ["CList", "array"],
  ["CMap", "object"],
  ["CProduct", "object"],
  ["COptional", "null"],
]);

/** The kinds of value that a type such as `COptional(CString)` takes, whatever its lists and records hold. */
function ofWireType(type: string): Declared {
  const kinds: string[] = [];
  const enclosing: string[] = [];
  for (const [token, name = "", opens] of type.matchAll(/(\w+)(\()?|\)/g)) {
    if (token === ")") enclosing.pop();
    const kind = WIRE_KINDS.get(name);
    if (kind && enclosing.every((outer) => ["COptional", "CUnion", "Map"].includes(outer))) kinds.push(kind);
    if (opens) enclosing.push(name);
  }
  return { ...ofSchema({ type: kinds }), type };
}

/** The graph's input for the rest of what a JSON pipeline is given, where a stage reads `{{input}}` whole. */
const OTHER_INPUTS = "(other inputs)";

/** A JSON pipeline declares what its schema or its templates name. With no schema and `{{input}}`, it takes anything. */
function ofJsonPipeline(inputs: string[], source: string): Declarations | undefined {
  const { input, input_schema } = JSON.parse(source.trim());
  const properties = new Map(Object.entries((input_schema ?? input)?.properties ?? {}));
  const names = inputs.filter((name) => name !== OTHER_INPUTS);
  if (properties.size === 0 && names.length < inputs.length) return undefined;
  return new Map(names.map((name) => [name, ofSchema(Object(properties.get(name)))]));
}

export function declarationsOf({ format, graph }: Pipeline, source: string): Declarations | undefined {
  if (format === "cst")
    return new Map(graph.inputs.map(({ name, node }) => [name, ofType(graph.nodes[node]?.type ?? { kind: "any" })]));
  return ofJsonPipeline(
    graph.inputs.map(({ name }) => name),
    source,
  );
}

/** The same from what a server tells of a pipeline. */
export function declarationsFrom(types: Record<string, string>, source = ""): Declarations | undefined {
  if (source.trimStart().startsWith("{")) return ofJsonPipeline(Object.keys(types), source);
  return new Map(Object.entries(types).map(([name, type]) => [name, ofWireType(type)]));
}

/** A flag's text is JSON if it can be, unless its input takes the text and not that JSON, as a String does `007` or `42`. */
function valueFrom(text: string, declared: Declared | undefined): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return declared?.takes(text) && !declared.takes(value) ? text : value;
  } catch {
    return text;
  }
}

function undeclared(name: string, names: string[]): string {
  const [nearest] = suggest(name, names);
  const known = names.length > 0 ? `Its inputs are ${names.join(", ")}.` : "It has none.";
  return `The pipeline declares no input '${name}'. ${nearest ? `Did you mean '${nearest}'?` : known}`;
}

const MOST_WARNINGS = 20;

/** The inputs of a run, with a warning for each that the pipeline does not declare. */
export function inputsOf(given: Given, declared: Declarations | undefined, output: Output): Record<string, unknown> {
  const inputs = new Map(given.values);
  for (const [name, text] of given.texts) inputs.set(name, valueFrom(text, declared?.get(name)));
  if (declared) {
    const strays = [...inputs.keys()].filter((name) => !declared.has(name));
    for (const name of strays.slice(0, MOST_WARNINGS)) output.warn(undeclared(name, [...declared.keys()]));
    if (strays.length > MOST_WARNINGS) output.warn(`${strays.length - MOST_WARNINGS} more inputs are not declared.`);
  }
  return Object.fromEntries(inputs);
}
