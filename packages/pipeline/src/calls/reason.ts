import { inspect } from "node:util";

/** What went wrong, in words, whatever was thrown. */
export function reasonOf(error: unknown): string {
  if (typeof error === "string") return error;
  const { message, name } = Object(error) as Partial<Error>;
  if (typeof message === "string" && message) return message;
  return error instanceof Error ? String(name) : inspect(error, { breakLength: Number.POSITIVE_INFINITY });
}

const MOST_LISTED = 100;

/** The errors of a call's attempts. */
export class Attempts {
  private readonly errors: unknown[] = [];
  private count = 0;

  add(error: unknown): void {
    this.errors[Math.min(this.count++, MOST_LISTED - 1)] = error;
  }

  /** One error that lists them, named as the last one is. Of more than 100, it lists the first 99 and the last. */
  combined(): unknown {
    const { errors, count } = this;
    const last = errors.at(-1);
    if (count === 1) return last;
    const listed = errors.map((error, at) => `(${at === errors.length - 1 ? count : at + 1}) ${reasonOf(error)}`);
    const combined = new AggregateError(errors, `all ${count} attempts failed: ${listed.join("; ")}`, { cause: last });
    if (last instanceof Error) combined.name = last.name;
    return combined;
  }
}
