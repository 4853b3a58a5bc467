import type { GlyphBlock, Intent } from "@earthcloud/glyphir";
import { detectLanguage, primaryLanguage, splitRequest } from "@earthcloud/language";
import { wordsOfName } from "../registry/target.js";
import { type Terms, termsOf, unit } from "../text/terms.js";
import { clearancesFor } from "./clearance.js";

/** An intent that the turn may have. */
export interface Wish {
  kind: string;
  words: string[];
  /** Its confidence, less for any but the main intent. */
  weight: number;
  /** How a reason names it. */
  label: string;
}

/** What a block asks for, read from whichever halves it has. */
export interface Need {
  /** The main intent, unless it is absent or unknown. */
  main: Wish | undefined;
  wishes: Wish[];
  /** Whether a parser has given any intent, be it "unknown". */
  parsed: boolean;
  /** The request's terms as written, and in the Mandarin canonical. */
  wordings: Terms[];
  topics: string[];
  slots: Set<string>;
  /** What a target must be cleared for; empty unless the turn is sensitive. */
  clearances: string[];
  /** A primary subtag. */
  language: string | undefined;
}

const ALTERNATIVE = 0.8;
const SECONDARY = 0.55;
const MAX_WISHES = 32;
const MAX_WORDING = 2000;
const COURTESIES = new Set(["general_greet", "thank", "goodbye", "affirm", "deny"]);

function wish({ kind, confidence = 1 }: Intent, role: string, discount: number): Omit<Wish, "words"> {
  return { kind, weight: confidence * discount, label: `${role} ${kind} (${Math.round(confidence * 100)}%)` };
}

export function readNeed(block: GlyphBlock): Need {
  const segments = block.segments ?? [];
  const text = block.surface?.text ?? segments.map((segment) => segment.text ?? "").join(" ");
  const { request, material } = splitRequest(text);
  const asking = segments.filter(
    ({ span }) => !(material && span && span.start >= material.start && span.start < material.end),
  );
  const spoken = asking.flatMap(({ intent }) => (intent && intent.kind !== "unknown" ? [intent] : []));
  const requests = spoken.filter(({ kind }) => !COURTESIES.has(kind));
  const intent = block.meaning?.intent ?? requests[0] ?? spoken[0];
  const main = intent && intent.kind !== "unknown" ? [wish(intent, "the intent", 1)] : [];
  // Alternatives to "unknown" are guesses that the parser has already turned down.
  const doubt = main.length > 0 ? ALTERNATIVE : ALTERNATIVE / 4;
  const others = [
    ...(intent?.alternatives ?? [])
      .filter(({ confidence }) => confidence >= 0.005)
      .map((other) => wish(other, "the alternative intent", doubt)),
    ...requests.map((other) => wish(other, "another sentence's intent", SECONDARY)),
  ].filter(({ kind }) => kind !== "unknown" && kind !== intent?.kind);
  const wishes = [...main, ...others.sort((a, b) => b.weight - a.weight).slice(0, MAX_WISHES)].map((each) => ({
    ...each,
    words: wordsOfName(each.kind),
  }));
  const enclosed = material && material.start > request.start && material.end < request.end;
  const written = enclosed
    ? `${text.slice(request.start, material.start)} ${text.slice(material.end, request.end)}`
    : text.slice(request.start, request.end);
  const canonical = asking.map((segment) => segment.canonical ?? "").join(" ");
  const lang = primaryLanguage(block.surface?.lang ?? segments[0]?.lang ?? detectLanguage(text).lang);
  const slots = new Set(asking.flatMap((segment) => segment.slots ?? []).map(({ name }) => name));
  if (block.participants?.audience?.length) slots.add("audience");
  return {
    main: main.length > 0 ? wishes[0] : undefined,
    wishes,
    parsed: intent !== undefined,
    wordings: [written, canonical]
      .map((words) => unit(termsOf(words.slice(0, MAX_WORDING))))
      .filter(({ size }) => size > 0),
    topics: (block.meaning?.topics ?? []).slice(0, MAX_WISHES),
    slots,
    clearances: clearancesFor(block.safety_context),
    language: lang === "und" ? undefined : lang,
  };
}
