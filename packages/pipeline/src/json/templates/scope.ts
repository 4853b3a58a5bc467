import { isObject, valueAt } from "../data.js";
import type { StageError } from "../stage-error.js";
import type { Reference } from "./reference.js";

/** How a stage ended. */
export interface Outcome {
  output: unknown;
  status: string;
  /** A field that stands for the whole output, where the output has no such field: `result`, for a transform. */
  alias?: string;
}

/** All that a stage's templates can read. */
export interface Scope {
  input: Record<string, unknown>;
  outcomes: Map<string, Outcome>;
  error?: StageError;
  env: Record<string, string>;
  secrets: Record<string, string>;
}

export const SKIPPED: Outcome = { output: null, status: "skipped" };

/** The time in UTC, to the second. */
export function now(): string {
  return `${new Date().toISOString().slice(0, 19)}Z`;
}

export function lookUp(reference: Reference, scope: Scope): unknown {
  switch (reference.from) {
    case "now":
      return now();
    case "nothing":
      return null;
    case "input":
      return valueAt(scope.input, reference.keys);
    case "env":
    case "secrets":
      // One at a time, by name: a pipeline cannot list them.
      return reference.keys.length === 0 ? null : valueAt(scope[reference.from], [reference.keys.join(".")]);
    case "_error": {
      if (!scope.error) return null;
      const { message, name: type, stage, status } = scope.error;
      return valueAt({ message, type, stage, ...(status && { status_code: status }) }, reference.keys);
    }
    case "status":
      return (scope.outcomes.get(reference.id) ?? SKIPPED).status;
    case "output": {
      const { output, alias } = scope.outcomes.get(reference.id) ?? SKIPPED;
      let { keys } = reference;
      for (const wrapper of [reference.upstream ? "output" : undefined, alias]) {
        if (wrapper && keys[0] === wrapper && !(isObject(output) && Object.hasOwn(output, wrapper)))
          keys = keys.slice(1);
      }
      return valueAt(output, keys);
    }
  }
}
