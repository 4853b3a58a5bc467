import { z } from "zod";
import { isTable } from "../../suspension/progress.js";

const HASH = /^(?:sha256:?)?([0-9a-f]{64})$/i;

/** The structural hash that a reference spells out, unless it is a name. */
export function hashIn(ref: string): string | undefined {
  return ref.length < 64 ? undefined : HASH.exec(ref)?.[1]?.toLowerCase();
}

export const ref = z
  .string()
  .max(256, "must have at most 256 characters")
  .refine((text) => text.trim() !== "", "must not be blank")
  .refine((text) => !/[\p{Cc}\p{Cs}]/u.test(text), "must be well-formed text with no control characters")
  .describe("A name, or a structural hash with or without `sha256:`.");

export const name = ref
  .refine((text) => hashIn(text) === undefined, "must not look like a structural hash")
  .describe("The name of a pipeline.");

export const source = z.string().describe("A `.cst` program, or a JSON pipeline.");

/** Not `z.record`, which copies the object and drops the key `__proto__`. */
export const values = z
  .unknown()
  .refine(isTable, "must be an object of names and values")
  .meta({ type: "object", additionalProperties: true }) as z.ZodType<Record<string, unknown>, Record<string, unknown>>;

export const executionId = z.guid("must be a UUID").describe("A fresh UUID, by which to follow the run's events.");

const UNITS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, min: 60_000, h: 3_600_000 };

/** Milliseconds, or NaN. A bare number is seconds. */
export function durationOf(given: string | number): number {
  if (typeof given === "number") return given * 1000;
  const [, amount, unit = "s"] = /^(\d{1,15}(?:\.\d{1,15})?) ?(ms|s|min|m|h)?$/.exec(given.trim().toLowerCase()) ?? [];
  return Number(amount) * (UNITS[unit] as number);
}

const share = z.number().min(0, "must be from 0 to 1").max(1, "must be from 0 to 1");

export const canarySettings = z.object({
  initialWeight: share.nullish().describe("The new version's first share of the runs. Default 0.05."),
  promotionSteps: z
    .array(share)
    .max(100)
    .nullish()
    .describe("The shares after each promotion; the last one completes it. Default 0.1, 0.25, 0.5, 1."),
  observationWindow: z
    .union([z.string(), z.number()])
    .refine((given) => durationOf(given) >= 0 && durationOf(given) < 2 ** 53, "must be a duration, as 30s, 5m or 1h")
    .nullish()
    .describe("How long a step lasts at least. A bare number is seconds. Default 5m."),
  errorThreshold: share.nullish().describe("A greater share of failures rolls it back. Default 0.05."),
  latencyThresholdMs: z.number().min(0).nullish().describe("A greater p99 latency rolls it back."),
  minRequests: z.int().min(0).nullish().describe("Runs of the new version before a step is judged. Default 10."),
  autoPromote: z.boolean().nullish().describe("Whether a step that passes is promoted. Default false."),
});
