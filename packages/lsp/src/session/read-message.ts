import { ErrorCodes } from "vscode-languageserver";
import { z } from "zod";
import type { Frame } from "../wire/frames.js";
import { PARAMS } from "./params.js";

/** A request, or without an id a notification. */
export interface Call {
  jsonrpc: "2.0";
  id?: string | number;
  method: string;
  params?: unknown;
}

/** `id` is null where none could be read, and absent for a notification, which gets no reply. */
export interface Refusal {
  id?: string | number | null;
  error: { code: number; message: string };
}

const identified = z.object({ id: z.union([z.string(), z.number()]) });
const envelope = z.object({ id: identified.shape.id.nullish(), method: z.string(), params: z.unknown().optional() });
const NOT_A_CALL =
  "A message is one JSON object with a 'method' and, for a request, an 'id' that is a string or a number.";

/** Checks a message and its params. Gives nothing for a response, since the server asks no questions. */
export function readMessage(frame: Frame): Call | Refusal | undefined {
  if ("fault" in frame) return { id: null, error: { code: ErrorCodes.ParseError, message: frame.fault } };
  let json: unknown;
  try {
    json = JSON.parse(frame.text);
  } catch (error) {
    return { id: null, error: { code: ErrorCodes.ParseError, message: `Not JSON: ${(error as Error).message}` } };
  }
  const { data } = envelope.safeParse(json);
  if (!data) {
    if (typeof json === "object" && json !== null && ("result" in json || "error" in json)) return undefined;
    const id = identified.safeParse(json).data?.id ?? null;
    return { id, error: { code: ErrorCodes.InvalidRequest, message: NOT_A_CALL } };
  }
  const call: Call = { jsonrpc: "2.0", id: data.id ?? undefined, method: data.method };
  const schema = PARAMS.get(call.method);
  // Params by position would be spread over a handler's arguments, and no method here takes any.
  if (!schema) return { ...call, params: Array.isArray(data.params) ? undefined : (data.params ?? undefined) };
  const params = schema.safeParse(data.params ?? {});
  if (params.success) return { ...call, params: params.data };
  const faults = params.error.issues
    .slice(0, 3)
    .map(({ path, message }) => `${["params", ...path].join(".")}: ${message}`);
  return { id: call.id, error: { code: ErrorCodes.InvalidParams, message: `${call.method}: ${faults.join("; ")}` } };
}
