/** The exit codes of every `pipeline` command. */
export const EXIT = {
  compile: 1,
  run: 2,
  connection: 3,
  authentication: 4,
  notFound: 5,
  conflict: 6,
  usage: 10,
  SIGINT: 130,
  SIGTERM: 143,
} as const;

export type Cause = keyof typeof EXIT;

/** Ends a command with the exit code of its cause. `details` join the `--json` document. */
export class CommandError extends Error {
  constructor(
    readonly kind: Cause,
    message: string,
    readonly details: object = {},
  ) {
    super(message);
  }
}

const BY_CODE = new Map<unknown, Cause>([
  ["invalid_request", "usage"],
  ["unavailable", "connection"],
]);

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export function commandErrorOf(error: unknown, otherwise: Cause = "run"): CommandError {
  if (error instanceof CommandError) return error;
  return new CommandError(BY_CODE.get(Object(error).code) ?? otherwise, messageOf(error));
}
