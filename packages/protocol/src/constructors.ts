import type {
  ApplicationError,
  CancelNotification,
  ErrorResponse,
  ExecuteRequest,
  ExecuteResult,
  InitializeRequest,
  InitializeResult,
  ProgressNotification,
  RequestId,
  ShutdownNotification,
} from "./messages.js";

const jsonrpc = "2.0";

/** @example initializeRequest(1, { protocolVersion: "1.0", agentId: "tides", capabilities: { methods: [] } }) */
export function initializeRequest(id: RequestId, params: InitializeRequest["params"]): InitializeRequest {
  return { jsonrpc, id, method: "initialize", params };
}

/** @example initializeResponse(1, { protocolVersion: "1.0", sessionId: "s" }) */
export function initializeResponse(id: RequestId, result: InitializeResult["result"]): InitializeResult {
  return { jsonrpc, id, result };
}

/** @example initializeProtocolError(1, { code: ProtocolErrorCode.IncompatibleVersion, message: "Too new." }) */
export function initializeProtocolError(id: RequestId, error: ErrorResponse["error"]): ErrorResponse {
  return { jsonrpc, id, error };
}

/** @example executeRequest("tides:0", { executionId: "e", taskId: "root", operation: "height", args: [{ port }] }) */
export function executeRequest(id: string, params: ExecuteRequest["params"]): ExecuteRequest {
  return { jsonrpc, id, method: "execute", params };
}

/**
 * `undefined` becomes null, because JSON would drop a field that peers require.
 * @example executeSuccess("tides:0", 6.2)
 */
export function executeSuccess(id: string, value: unknown): ExecuteResult {
  return { jsonrpc, id, result: { ok: true, value: value ?? null } };
}

/** @example executeApplicationError("tides:0", { message: "No such port.", code: "not_found" }) */
export function executeApplicationError(id: string, error: ApplicationError): ExecuteResult {
  return { jsonrpc, id, result: { ok: false, error } };
}

/**
 * @alias
 * @example executeProtocolError("tides:0", { code: ProtocolErrorCode.MethodNotFound, message: "Unknown." })
 */
export const executeProtocolError: typeof initializeProtocolError = initializeProtocolError;

/** @example progressNotification("tides:0", 0.5) */
export function progressNotification(token: string, value: unknown): ProgressNotification {
  return { jsonrpc, method: "progress", params: { token, value: value ?? null } };
}

/** @example cancelNotification("tides:0") */
export function cancelNotification(id: string, reason?: string): CancelNotification {
  return { jsonrpc, method: "cancel", params: reason === undefined ? { id } : { id, reason } };
}

/** @example shutdownNotification() */
export function shutdownNotification(): ShutdownNotification {
  return { jsonrpc, method: "shutdown", params: {} };
}
