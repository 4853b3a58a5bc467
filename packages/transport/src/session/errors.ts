import { ProtocolErrorCode, toApplicationError } from "@earthcloud/protocol";

/** The agent cannot be reached. The cause stays out of the message, which callers may show to their own clients. */
export function connectionError(agentId: string, what: string, cause?: unknown): Error {
  const error = new Error(`The connection to agent '${agentId}' ${what}.`, cause === undefined ? undefined : { cause });
  return Object.assign(error, { name: "ConnectionError", code: "unavailable" });
}

/** The agent refused a request. Only "too busy" is worth a retry, so only that has the code `unavailable`. */
export function refusalError(prefix: string, { code, message }: { code: number; message: string }): Error {
  return Object.assign(new Error(`${prefix}: ${message} (code ${code})`), {
    name: "ProtocolError",
    protocolCode: code,
    ...(code === ProtocolErrorCode.ConcurrencyExceeded && { code: "unavailable" }),
  });
}

export function sendError(agentId: string, cause: unknown): Error {
  const { name, message } = toApplicationError(cause);
  if (name === "ConnectionError") return connectionError(agentId, "was lost", cause);
  return new Error(`Could not send to agent '${agentId}': ${message}`, { cause });
}
