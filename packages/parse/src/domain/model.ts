import { type Guess, intentRanking, UNKNOWN } from "../intents/classifier.js";
import { type SlotSpan, slotTagging } from "../slots/tagger.js";
import { type Token, tokenize } from "../tokens/tokenize.js";
import { decodeModel } from "./file.js";
import { listedMarking } from "./lexicon/lexicon.js";
import { withListedSlots } from "./lexicon/listed-slots.js";

/** An intent with every field filled in. */
export type RankedIntent = {
  kind: string;
  /** The intent's subject area if training gave it one, and otherwise the domain's name. */
  domain: string;
  confidence: number;
  alternatives: { kind: string; confidence: number }[];
};

/** One model file, ready for use. */
export interface Model {
  name: string;
  version: string;
  intents: string[];
  /** The intents that give way to any other in the same turn. */
  courtesies: ReadonlySet<string>;
  tokenize(text: string, start?: number, end?: number): Token[];
  classify(tokens: readonly Token[]): RankedIntent;
  tag(tokens: readonly Token[], intent: string): SlotSpan[];
}

const ALTERNATIVES = 3;

export function loadModel(file: Uint8Array): Model {
  const { name, version, classifier, tagger, lexicon, ...stored } = decodeModel(file);
  const areas = new Map(stored.areas);
  const variants = new Map(stored.variants);
  const rankIntents = intentRanking(classifier, 1 + ALTERNATIVES);
  const tagSlots = slotTagging(tagger);
  const markListed = lexicon && listedMarking(lexicon);
  return {
    name,
    version,
    intents: classifier.labels.filter((label) => label !== UNKNOWN),
    courtesies: new Set(stored.courtesies),
    tokenize(text: string, start = 0, end = text.length): Token[] {
      const tokens = tokenize(text, variants, start, end);
      return markListed ? markListed(tokens, text, start, end) : tokens;
    },
    classify(tokens: readonly Token[]): RankedIntent {
      const alternatives = rankIntents(tokens);
      const { kind, confidence } = alternatives.shift() as Guess;
      return { kind, domain: areas.get(kind) ?? name, confidence, alternatives };
    },
    tag(tokens: readonly Token[], intent: string): SlotSpan[] {
      const tagged = tagSlots(tokens, areas.get(intent) ?? intent, intent);
      return lexicon ? withListedSlots(lexicon, tokens, tagged) : tagged;
    },
  };
}
