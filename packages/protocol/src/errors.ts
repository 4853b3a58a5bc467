import type { ApplicationError, RequestId } from "./messages.js";

export const ProtocolErrorCode = {
  ParseError: -32700,
  InvalidRequest: -32600,
  MethodNotFound: -32601,
  InternalError: -32603,
  IncompatibleVersion: -32002,
  ConcurrencyExceeded: -32003,
} as const;

/**
 * What the parsers throw: the protocol error to answer with, and the id to answer to if the message had one.
 * A transport may hand one over in place of a message that it could not decode; the parsers then throw that.
 */
export class MalformedMessageError extends Error {
  override readonly name = "MalformedMessageError";

  constructor(
    message: string,
    readonly code: number,
    readonly id?: RequestId,
  ) {
    super(message);
  }
}

/** The application error of a call that ran out of time, whichever side notices. */
export const DEADLINE_EXCEEDED: Readonly<ApplicationError> = Object.freeze({
  name: "DeadlineExceeded",
  message: "The agent did not answer before the call's deadline.",
  code: "unavailable",
});

/**
 * What of a thrown value crosses the wire: its message, its name, and its code if that is a string. Never its stack.
 * @example executeApplicationError(id, toApplicationError(error));
 */
export function toApplicationError(thrown: unknown): ApplicationError {
  if (thrown === null || typeof thrown !== "object") return { message: String(thrown) };
  const { message, name, code } = thrown as Record<string, unknown>;
  return {
    message: typeof message === "string" ? message : "The handler threw an object that has no message.",
    ...(typeof name === "string" && { name }),
    ...(typeof code === "string" && { code }),
  };
}

/**
 * Makes an application error throwable again. A `cause`, which only a message passed by reference has, is kept.
 * @example if (!result.ok) throw fromApplicationError(result.error);
 */
export function fromApplicationError(error: ApplicationError): Error {
  const { message, name = "Error", code } = error;
  const options = "cause" in error ? { cause: error.cause } : undefined;
  return Object.assign(new Error(message, options), code === undefined ? { name } : { name, code });
}
