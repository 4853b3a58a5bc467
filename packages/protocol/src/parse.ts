import type { z } from "zod";
import { MalformedMessageError, ProtocolErrorCode } from "./errors.js";
import {
  type AgentMessage,
  CancelNotification,
  ErrorResponse,
  ExecuteRequest,
  ExecuteResult,
  type HostMessage,
  InitializeRequest,
  InitializeResult,
  ProgressNotification,
  RequestId,
  ShutdownNotification,
} from "./messages.js";

type Fields = Record<string, unknown>;

const { InvalidRequest, MethodNotFound } = ProtocolErrorCode;

const HOST_METHODS = new Map<unknown, z.ZodType<HostMessage>>([
  ["initialize", InitializeRequest],
  ["execute", ExecuteRequest],
  ["cancel", CancelNotification],
  ["shutdown", ShutdownNotification],
]);
const AGENT_METHODS = new Map<unknown, z.ZodType<AgentMessage>>([["progress", ProgressNotification]]);

function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function refuse(message: unknown, text: string, code: number = InvalidRequest): never {
  throw new MalformedMessageError(text, code, isObject(message) ? RequestId.safeParse(message.id).data : undefined);
}

function read<Message>(schema: z.ZodType<Message>, message: Fields): Message {
  const { data, error } = schema.safeParse(message);
  const issue = error?.issues[0];
  return issue ? refuse(message, `Malformed message: '${issue.path.join(".")}': ${issue.message}.`) : (data as Message);
}

function readByMethod<Message>(methods: Map<unknown, z.ZodType<Message>>, message: unknown): Message {
  if (message instanceof MalformedMessageError) throw message;
  if (!isObject(message)) return refuse(message, "Malformed message: it must be one JSON object.");
  const { method } = message;
  if (typeof method !== "string") return refuse(message, "Malformed message: 'method' must be a string.");
  const schema = methods.get(method);
  return schema ? read(schema, message) : refuse(message, `Unknown method '${method.slice(0, 64)}'.`, MethodNotFound);
}

/**
 * Types decoded JSON from a host, or throws a `MalformedMessageError` that names the field at fault.
 * @example const message = parseHostMessage(JSON.parse(line));
 */
export function parseHostMessage(message: unknown): HostMessage {
  return readByMethod(HOST_METHODS, message);
}

/**
 * Types decoded JSON from an agent, or throws a `MalformedMessageError` that names the field at fault.
 * @example const message = parseAgentMessage(JSON.parse(line));
 */
export function parseAgentMessage(message: unknown): AgentMessage {
  if (message instanceof MalformedMessageError) throw message;
  if (!isObject(message) || "method" in message) return readByMethod(AGENT_METHODS, message);
  if ("error" in message) {
    return "result" in message
      ? refuse(message, "Malformed message: it has both 'result' and 'error'.")
      : read(ErrorResponse, message);
  }
  const greeting = isObject(message.result) && !("ok" in message.result) && "protocolVersion" in message.result;
  return greeting ? read(InitializeResult, message) : read(ExecuteResult, message);
}
