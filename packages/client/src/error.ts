/**
 * A call that failed. `code` is the server's (`invalid_request`, `NotFound`, `CompilationError`, …), or else
 * `unreachable`, `timeout` or `bad_answer`.
 * @example if (error instanceof ClientError && error.code === "gone") console.log("That turn was erased.");
 */
export class ClientError extends Error {
  override readonly name = "ClientError";
  /** Absent when no answer came. */
  readonly status?: number;
  /** What the server's log calls this request. */
  readonly requestId?: string;
  readonly retryAfterMs?: number;
  /** The answer, if it was JSON. When `compile` or `run` refuses a source, it has `diagnostics`. */
  readonly body?: unknown;

  constructor(
    readonly code: string,
    message: string,
    { cause, ...details }: ErrorOptions & Pick<ClientError, "status" | "requestId" | "retryAfterMs" | "body"> = {},
  ) {
    super(message, cause === undefined ? undefined : { cause });
    Object.assign(this, details);
  }
}

function retryAfterOf({ headers }: Response): number | undefined {
  const value = headers.get("retry-after") ?? "";
  const ms = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isNaN(ms) ? undefined : Math.max(0, ms);
}

/** Some pipeline routes refuse with `{ success: false }` and no code. */
function uncoded(status: number, body: unknown): [code: string, message: string] | undefined {
  const { success, error, compilationErrors, errors = compilationErrors } = Object(body) as Record<string, unknown>;
  if (success !== false) return undefined;
  if (Array.isArray(errors)) return ["CompilationError", errors.join("\n")];
  return typeof error === "string" ? [status === 400 ? "InputError" : "InternalError", error] : undefined;
}

/** Reads any of the server's error envelopes, or stands in for one where a proxy answered. */
export function errorOf(response: Response, body: unknown): ClientError {
  const { error, error_description, message = error_description } = Object(body) as Record<string, unknown>;
  const { status, headers } = response;
  const details = {
    status,
    body,
    requestId: headers.get("x-request-id") ?? undefined,
    retryAfterMs: retryAfterOf(response),
  };
  const own = uncoded(status, body);
  if (own) return new ClientError(...own, details);
  if (typeof error === "string" && typeof message === "string") return new ClientError(error, message, details);
  return new ClientError("bad_answer", `The server answered ${status}, but not as EarthCloud does.`, details);
}
