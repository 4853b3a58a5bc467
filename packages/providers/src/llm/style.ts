import type { Constraints, Tone } from "@earthcloud/glyphir";

const WISHES: Record<string, Record<string, string>> = {
  formality: { formal: "Use a formal register.", casual: "Use a casual register." },
  style: { formal: "Use a formal register.", casual: "Use a casual register.", friendly: "Be friendly." },
  politeness: { polite: "Be polite." },
  directness: { high: "Be direct.", low: "Be indirect." },
  reading_level: {
    child: "Use words that a child understands.",
    simple: "Use plain, simple words.",
    expert: "Write for an expert.",
  },
  max_length: { short: "Be as brief as the meaning allows." },
};

/** A block may come from anyone, so its values choose among our sentences and never reach the prompt themselves. */
export function styleWishes(tone: Tone = {}, constraints: Constraints = {}): string[] {
  const given: Record<string, unknown> = { ...tone, ...constraints };
  const wishes = Object.entries(WISHES).flatMap(([key, by]) =>
    Object.hasOwn(by, String(given[key])) ? (by[String(given[key])] ?? []) : [],
  );
  const length = constraints.max_length;
  return [
    ...new Set(wishes),
    ...(typeof length === "number" ? [`Use at most ${length} words in all, if the meaning allows.`] : []),
  ];
}
