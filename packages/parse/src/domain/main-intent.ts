import { UNKNOWN } from "../intents/classifier.js";
import type { Token } from "../tokens/tokenize.js";
import type { Model, RankedIntent } from "./model.js";

/** What the speaker says in one sentence, apart from any pasted text. */
export interface Said {
  model: Model;
  tokens: Token[];
  intent: RankedIntent;
}

/** People put their request near the start or the end. In a long text, some middle sentence would match by chance. */
const EDGE_SENTENCES = 2;
/** How much surer one sentence has to be to overrule the sentences read together. */
const CONTEXT_BONUS = 0.4;
const SURE = 0.55;

/** Reads as one text the sentences that are in the same language as the longest. */
function together(sentences: readonly Said[]): RankedIntent {
  const { model, intent } = sentences.reduce((a, b) => (b.tokens.length > a.tokens.length ? b : a));
  if (sentences.length === 1) return intent;
  return model.classify(sentences.flatMap((said) => (said.model === model ? said.tokens : [])));
}

/** The intent of a turn of one or more sentences: its request, rather than the greeting or thanks around it. */
export function mainIntent(sentences: readonly Said[]): RankedIntent {
  const business = sentences.filter(({ model, intent }) => !model.courtesies.has(intent.kind));
  if (business.length === 0) return together(sentences);
  let best = together(business);
  let bar = best.kind === UNKNOWN ? SURE : best.confidence + CONTEXT_BONUS;
  for (const [at, { intent }] of business.entries()) {
    if (at >= EDGE_SENTENCES && at < business.length - EDGE_SENTENCES) continue;
    if (intent.kind === UNKNOWN || intent.confidence <= bar) continue;
    best = intent;
    bar = intent.confidence;
  }
  return best.kind === UNKNOWN && business.length < sentences.length ? together(sentences) : best;
}
