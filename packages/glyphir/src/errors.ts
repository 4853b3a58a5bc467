import { z } from "zod";

const STATUS = {
  invalid_request: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  conflict: 409,
  gone: 410,
  payload_too_large: 413,
  unsupported_media_type: 415,
  rate_limited: 429,
  internal_error: 500,
  unavailable: 503,
} as const;

export type ErrorCode = keyof typeof STATUS;

export const ErrorBody = z.looseObject({ error: z.string(), error_description: z.string() });
export type ErrorBody = z.infer<typeof ErrorBody>;

/**
 * A failure whose message is meant for the caller, and names the field at fault if there is one.
 * @example throw new EarthCloudError("invalid_request", "'request.turn.text' must not be empty.");
 */
export class EarthCloudError extends Error {
  override readonly name = "EarthCloudError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }

  /** Recognises ours by its `code`, which survives a transport. Anything else is an internal error, its text hidden. */
  static from(error: unknown): EarthCloudError {
    if (error instanceof EarthCloudError) return error;
    const known = error instanceof Error && "code" in error && Object.hasOwn(STATUS, String(error.code));
    return known
      ? new EarthCloudError(error.code as ErrorCode, error.message, { cause: error })
      : new EarthCloudError("internal_error", "The server failed; its log has the cause.", { cause: error });
  }

  /** The HTTP status. */
  get status(): number {
    return STATUS[this.code];
  }

  toJSON(): ErrorBody {
    return { error: this.code, error_description: this.message };
  }
}
