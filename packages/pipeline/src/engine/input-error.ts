/**
 * What the caller gave was refused, and nothing ran.
 * @example try { yield* engine.run(pipeline, { n: "one" }); } catch (error) { if (error instanceof InputError) … }
 */
export class InputError extends Error {
  override readonly name: string = "InputError";
  readonly code: "invalid_request" | "conflict" = "invalid_request";
}

/**
 * The execution is being resumed already.
 * @example const status = error instanceof ResumeInProgressError ? 409 : 400;
 */
export class ResumeInProgressError extends InputError {
  override readonly name = "ResumeInProgressError";
  override readonly code = "conflict";
}
