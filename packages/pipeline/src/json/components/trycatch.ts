import { retry } from "@earthcloud/resilience";
import type { Operation } from "effection";
import { z } from "zod";
import { limits } from "../limits.js";
import { StageError } from "../stage-error.js";
import type { Outcome } from "../templates/scope.js";
import { type Component, checkSettings, numeric, parseSettings, word } from "./component.js";

/** The lists are read with the rest of the pipeline's shape, since no template can stand in them. */
const schema = z.object({
  try_stages: z.unknown().optional(),
  catch_stages: z.unknown().optional(),
  finally_stages: z.unknown().optional(),
  error_scope: word("propagate", "continue").default("propagate"),
  catch_error_types: z.array(z.union([z.string(), z.int()])).default([]),
  max_retries: numeric(z.int().min(0).max(limits.retries)).default(0),
  retry_delay_ms: numeric(z.number().min(0).max(limits.retryDelayMs)).default(1000),
});

export const LISTS = ["try_stages", "catch_stages", "finally_stages"] as const;
export type ListName = (typeof LISTS)[number];

export const trycatch: Component = {
  name: "trycatch",
  spellings: { on_error: "error_scope" },
  check(settings, source) {
    checkSettings("trycatch", schema, settings, source);
    const tried = settings.fields.try_stages;
    if (!tried || (tried.kind === "constant" && String(tried.value ?? "") === "")) {
      source.error("E015", "trycatch needs 'try_stages', with at least one stage", settings.pathOf("try_stages"));
    }
  },
};

/** How a trycatch reaches its stages, and says what it did. */
export interface Branches {
  /** Runs a list in order, and gives the value of its last stage. */
  run(list: ListName, error?: StageError): Operation<Omit<Outcome, "status">>;
  /** Called before the finally list, which can read the outcome. `cause` is why the try list failed. */
  settle(outcome: Outcome, attempts: number, cause?: StageError): void;
}

export function* runTrycatch(config: Record<string, unknown>, branches: Branches): Operation<Outcome> {
  const settings = parseSettings(schema, config);
  const handles = (error: unknown): boolean =>
    error instanceof StageError && isListed(error, settings.catch_error_types);
  const delay = (error: unknown): number | undefined => (handles(error) ? settings.retry_delay_ms : undefined);
  let outcome: Outcome = { output: null, status: "error" };
  let attempts = 0;
  let cause: StageError | undefined;
  let failure: unknown;

  try {
    const value = yield* retry({ retries: settings.max_retries, delay }, () => {
      attempts++;
      return branches.run("try_stages");
    });
    outcome = { ...value, status: "try_succeeded" };
  } catch (error) {
    failure = error;
    if (error instanceof StageError) cause = error;
  }

  if (handles(cause)) {
    try {
      const value = yield* branches.run("catch_stages", cause);
      if (settings.error_scope === "continue") {
        outcome = { ...value, status: "catch_executed" };
        failure = undefined;
      }
    } catch (error) {
      failure = error;
    }
  }

  branches.settle(outcome, attempts, cause);
  yield* branches.run("finally_stages", cause);
  if (failure) throw failure;
  return outcome;
}

/** A type matches in any case and with or without `Error`; a response matches by its status too, as `404` or `5xx`. */
function isListed({ name, status }: StageError, types: (string | number)[]): boolean {
  const plain = (type: string | number): string =>
    String(type)
      .toLowerCase()
      .replace(/_?(error|exception)$/, "");
  const names = ["", plain(name), ...(status ? [String(status), `${Math.floor(status / 100)}xx`] : [])];
  return types.length === 0 || types.some((type) => names.includes(plain(type)));
}
