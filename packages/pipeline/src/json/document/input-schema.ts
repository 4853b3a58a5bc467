import { type Context, createContext, Script } from "node:vm";
import type { Type } from "@earthcloud/pipeline-lang";
import { z } from "zod";
import { InputError } from "../../engine/input-error.js";
import { isObject, valueAt } from "../data.js";
import { limits } from "../limits.js";
import { messageOf } from "../stage-error.js";
import type { Located } from "./document.js";
import type { Source } from "./source.js";

export interface Property {
  /** Optional, unless it is required and has no default. */
  type: Type;
  default?: unknown;
  example?: unknown;
}

export interface InputSchema {
  properties: Map<string, Property>;
  /** Checks the inputs that are there and fills in defaults, or throws `InputError`. A run suspends for the others. */
  check(inputs: Record<string, unknown>): Record<string, unknown>;
}

export function readInputSchema(source: Source, { value = {}, path }: Located<unknown>): InputSchema {
  const properties = new Map<string, Property>();
  const unchecked: InputSchema = { properties, check: (inputs) => inputs };
  if (!isObject(value) || (value.type ?? "object") !== "object") {
    source.error("E010", "The input schema must describe an object", path);
    return unchecked;
  }
  if (Object.keys(value).length === 0) return unchecked;

  const declared = isObject(value.properties) ? value.properties : {};
  const required = new Set(Array.isArray(value.required) ? value.required.map(String) : []);
  for (const name of new Set([...Object.keys(declared), ...required])) {
    const schema = valueAt(declared, [name]);
    const fallback = valueAt(schema, ["default"]) ?? undefined;
    const type = typeOf(schema);
    properties.set(name, {
      type: required.has(name) && fallback === undefined ? type : { kind: "optional", item: type },
      default: fallback,
      example: valueAt(schema, ["examples", "0"]) ?? fallback,
    });
  }

  const guard = /"(pattern|patternProperties|\$ref|format)"/.test(JSON.stringify(value)) ? inTime : directly;
  try {
    const schema = guard(() => z.fromJSONSchema({ ...value, type: "object", required: [] }));
    return { properties, check: (inputs) => check(() => guard(() => schema.safeParse(inputs))) };
  } catch (error) {
    source.error("E016", `The input schema cannot be used: ${messageOf(error)}`, path);
    return unchecked;
  }
}

function check(parse: () => z.ZodSafeParseResult<unknown>): Record<string, unknown> {
  let parsed: z.ZodSafeParseResult<unknown>;
  try {
    parsed = parse();
  } catch (error) {
    throw new InputError(`The input could not be checked against its schema: ${messageOf(error)}`);
  }
  if (parsed.success) return parsed.data as Record<string, unknown>;
  const problems = parsed.error.issues.slice(0, 10).map(({ path, message }) => {
    return `Invalid input${path.length > 0 ? ` '${path.join(".")}'` : ""}: ${message.replace(/^Invalid input: /, "")}`;
  });
  throw new InputError(problems.join("; "));
}

function typeOf(schema: unknown): Type {
  switch (valueAt(schema, ["type"])) {
    case "string":
      return { kind: "string" };
    case "integer":
      return { kind: "int" };
    case "number":
      return { kind: "float" };
    case "boolean":
      return { kind: "boolean" };
    case "array":
      return {
        kind: "list",
        item: valueAt(schema, ["prefixItems"]) ? { kind: "any" } : typeOf(valueAt(schema, ["items"])),
      };
    default:
      return { kind: "any" };
  }
}

function directly<T>(job: () => T): T {
  return job();
}

let watched: { context: Context; script: Script } | undefined;

/** A script's timeout is the one thing that can interrupt a regular expression that backtracks without end. */
function inTime<T>(job: () => T): T {
  watched ??= { context: createContext({}), script: new Script("job()") };
  watched.context.job = job;
  try {
    return watched.script.runInContext(watched.context, { timeout: limits.schemaMs });
  } catch (error) {
    if ((error as { code?: string }).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new Error(`it took more than ${limits.schemaMs} ms; simplify its 'pattern' or '$ref'`);
  } finally {
    watched.context.job = undefined;
  }
}
