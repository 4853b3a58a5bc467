const STATUS = {
  InvalidRequest: 400,
  CompilationError: 400,
  InputError: 400,
  NoSource: 400,
  InvalidVersion: 400,
  NotFound: 404,
  NamespaceNotFound: 404,
  AliasConflict: 409,
  ResumeInProgress: 409,
  CanaryConflict: 409,
  /** The stored source does not compile to the same pipeline with this host's modules. */
  PipelineUnavailable: 409,
  /** The store holds as many names, pipelines or suspended runs as it may. */
  StoreFull: 409,
  PayloadTooLarge: 413,
  QueueFull: 429,
  InternalError: 500,
  /** The database cannot be reached. */
  StoreUnavailable: 503,
} as const;

export type PipelineErrorCode = keyof typeof STATUS;

/**
 * A refusal by the pipeline service. Over HTTP the answer is `status` with `body`, or, where there is no `body`, the
 * envelope `{ error: code, message }`.
 * @example if (error instanceof PipelineError) reply.code(error.status).send(error.body ?? { error: error.code });
 */
export class PipelineError extends Error {
  override readonly name = "PipelineError";
  readonly status: number;

  constructor(
    readonly code: PipelineErrorCode,
    message: string,
    readonly body?: Record<string, unknown>,
  ) {
    super(message);
    this.status = STATUS[code];
  }
}
