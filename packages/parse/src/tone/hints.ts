/** The values that a caller's hints stand for. */
export interface Hinted {
  sentiment?: string;
  stance?: string;
  politeness?: string;
  directness?: string;
  formality?: string;
}

const table = (rows: [words: string, hinted: Hinted][]): Map<string, Hinted> =>
  new Map(rows.flatMap(([words, hinted]) => words.split(" ").map((word) => [word, hinted] as const)));

const MEANINGS = table([
  ["formal professional official business honorific academic", { formality: "formal" }],
  ["casual informal colloquial relaxed slang familiar playful", { formality: "casual" }],
  ["polite courteous respectful", { politeness: "polite" }],
  ["friendly warm kind", { politeness: "polite", sentiment: "positive" }],
  ["rude impolite hostile", { politeness: "impolite", directness: "high" }],
  ["direct blunt urgent assertive curt", { directness: "high" }],
  ["indirect tentative gentle diplomatic", { directness: "low" }],
  ["angry annoyed frustrated upset complaining", { sentiment: "negative", stance: "complaining" }],
  ["sad negative disappointed", { sentiment: "negative" }],
  ["happy positive excited enthusiastic grateful", { sentiment: "positive" }],
  ["helpful", { stance: "helpful" }],
]);
const NOTHING: Hinted = {};

/** Reads each known word of a hint ("polite, formal"), but not one after "not". Others count for nothing. */
function meaningOf(hint = ""): Hinted {
  const words = hint.toLowerCase().split(/[^a-z]+/);
  return Object.assign(
    {},
    ...words.map((word, at) => (/^no[nt]$/.test(words[at - 1] ?? "") ? {} : MEANINGS.get(word))),
  );
}

/** The register has the last word on formality: "standard" sets none, and cancels that of the tone. */
export function readHints(tone: string | undefined, register: string | undefined): Hinted {
  if (!tone && !register) return NOTHING;
  const { formality, ...rest } = meaningOf(tone);
  const standard = /^\s*(?:standard|neutral)\s*$/i.test(register ?? "");
  return { ...rest, ...(formality && !standard && { formality }), ...meaningOf(register) };
}
