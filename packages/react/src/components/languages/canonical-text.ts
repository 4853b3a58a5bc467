import type { GlyphBlock, Warning } from "@earthcloud/glyphir";

export interface CanonicalText {
  /** Empty when no sentence has a canonical. An ellipsis stands for each run of sentences that have none. */
  text: string;
  /** How many sentences have none. */
  missing: number;
  /** Whether any of it was made from the intent and slots. */
  paraphrase: boolean;
  /** The block's warnings that are about its canonical, each message once. */
  warnings: Warning[];
}

const OF_SEGMENT = /^Canonical of \S+: /;

export function isAboutCanonical({ code, message }: Warning): boolean {
  return code === "no_canonical" || OF_SEGMENT.test(message);
}

/** The canonicals of a block's sentences as one text, with what a reader should know about it. */
export function canonicalText({ segments = [], provenance, warnings = [] }: GlyphBlock): CanonicalText {
  const missing = segments.filter(({ canonical }) => !canonical).length;
  const parts = segments.map(({ canonical }, n) => {
    const before = segments[n - 1]?.canonical;
    if (!canonical) return n === 0 || before ? "……" : "";
    // Lines of a list end in no full stop, and would run together.
    return before && !/\p{P}$/u.test(before) ? `\n${canonical}` : canonical;
  });
  return {
    text: missing === segments.length ? "" : parts.join(""),
    missing,
    paraphrase: provenance?.canonical?.method === "paraphrase",
    warnings: warnings
      .filter((warning) => isAboutCanonical(warning) && warning.code !== "paraphrase")
      .map(({ code, message }) => ({ code, message: message.replace(OF_SEGMENT, "").replace(/^No canonical\. /, "") })),
  };
}
