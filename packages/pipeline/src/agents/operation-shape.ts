import { describeAgent, type OperationDescription, type OperationSpec } from "@earthcloud/agent";
import { checkPayload } from "@earthcloud/agent/remote";
import type { Field, Type } from "@earthcloud/pipeline-lang";
import { isObject } from "../json/data.js";
import type { Schema } from "./json-schema.js";
import { nullRestorer } from "./nulls.js";
import { typeOfSchema } from "./schema-type.js";

/** The parameter of an operation whose input has no fields to make parameters of. */
const WHOLE = "input";

/** How an operation looks from a pipeline, and how values cross between the two. */
export interface OperationShape {
  params: Field[];
  returns: Type;
  output?: string;
  /** The operation's input. It throws if a zod schema refuses it; an agent elsewhere checks its own. */
  inputOf(args: Record<string, unknown>): unknown;
  resultOf(answer: unknown): unknown;
}

const isZod = (schema: unknown): boolean => typeof (schema as { safeParse?: unknown })?.safeParse === "function";

function parametersOf(schema: Schema): Pick<OperationShape, "params" | "inputOf"> {
  if (schema.type === "null") return { params: [], inputOf: () => null };
  const type = typeOfSchema(schema);
  const restore = nullRestorer(schema);
  if (type.kind === "record" && (type.fields.length > 0 || !type.open))
    return { params: type.fields, inputOf: restore };
  return { params: [{ name: WHOLE, type }], inputOf: (args) => restore(args[WHOLE] ?? null) };
}

function answerOf(schema: Schema): Pick<OperationShape, "returns" | "output" | "resultOf"> {
  const type = typeOfSchema(schema);
  const only = type.kind === "record" && !type.open && type.fields.length === 1 ? type.fields[0] : undefined;
  if (!only) return { returns: type, resultOf: (answer) => answer ?? null };
  function resultOf(answer: unknown): unknown {
    const { name } = only as Field;
    if (!isObject(answer)) throw new TypeError(`The answer must be an object with the field '${name}'.`);
    return Object.hasOwn(answer, name) ? (answer[name] ?? null) : null;
  }
  return { returns: only.type, output: only.name, resultOf };
}

/** The one path from an operation's schemas, be they zod's or JSON Schemas, to its pipeline types. */
export function shapeOf(id: string, name: string, operation: OperationSpec | OperationDescription): OperationShape {
  const declared = isZod(operation.input) || isZod(operation.output);
  const declaration = { id, operations: { [name]: operation as OperationSpec } };
  const described = declared ? describeAgent(declaration)[name] : (operation as OperationDescription);
  const { params, inputOf } = parametersOf(described?.input ?? {});
  return {
    params,
    inputOf: declared ? (args) => checkPayload(declaration, name, "input", inputOf(args)) : inputOf,
    ...answerOf(described?.output ?? {}),
  };
}
