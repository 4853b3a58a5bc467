/** A failure that a trycatch can tell apart: its `name` is what `{{_error.type}}` and `catch_error_types` see. */
export class StageError extends Error {
  /** Where it began. Set once, as it leaves that stage. */
  stage?: string;

  constructor(
    override readonly name: string,
    message: string,
    /** Of an HTTP response. */
    readonly status?: number,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
