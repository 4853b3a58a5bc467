import type { Realization, Warning } from "@earthcloud/glyphir";
import type { Answer } from "./chain/chain.js";

const LOW_CONFIDENCE = 0.5;

export type Made = Pick<Realization, "text" | "method" | "source" | "confidence" | "warnings">;

/** A text in one language, or why there is none. */
export type Outcome = Made | { reason: string };

export const asSurface = (text: string): Made => ({ text, method: "surface", source: "surface", warnings: [] });

/** Describes a text by the answers that it was put together from. It is as doubtful as its worst sentence. */
export function madeFrom(text: string, answers: Answer[], failures: string[] = []): Made {
  const methods = answers.map(({ by }) => by.method ?? "translation");
  const known = answers.flatMap(({ confidence }) => confidence ?? []);
  const confidence = known.length > 0 ? Math.round(1000 * known.reduce((a, b) => Math.min(a, b))) / 1000 : undefined;
  const warnings = [...new Set(failures)].map((message): Warning => ({ code: "provider_failed", message }));
  if (confidence !== undefined && confidence < LOW_CONFIDENCE) {
    warnings.push({ code: "low_confidence", message: "The translation may be wrong or incomplete." });
  }
  return {
    text,
    method: methods.find((method) => method !== "memory") ?? "memory",
    source: [...new Set(answers.map(({ by }) => by.name))].join(", "),
    ...(confidence === undefined ? {} : { confidence }),
    warnings,
  };
}
