import type { RequestParts, Span } from "@earthcloud/language";
import { UNKNOWN } from "../intents/classifier.js";
import type { SlotSpan } from "../slots/tagger.js";
import { markPasted } from "../tokens/pasted.js";
import { mainIntent, type Said } from "./main-intent.js";
import type { Model, RankedIntent } from "./model.js";

/** A sentence, and the model for its language if there is one. */
export interface Sentence extends Span {
  model: Model | undefined;
}

export interface Understanding {
  intent: RankedIntent;
  sentences: { intent: RankedIntent; slots: SlotSpan[] }[];
}

/** Under this, a sentence is taken to go on with the turn's request ("It is for my boss."), not to make its own. */
const OWN_REQUEST = 0.7;

/** The intent and slots of each sentence, and the turn's intent, on which pasted text has no bearing. */
export function understand(
  text: string,
  sentences: readonly Sentence[],
  parts: RequestParts,
  domain: string,
): Understanding {
  const unknown = (): RankedIntent => ({ kind: UNKNOWN, domain, confidence: 0, alternatives: [] });
  const said: Said[] = [];
  const readings = sentences.map(({ start, end, model }) => {
    if (!model) return undefined;
    const tokens = model.tokenize(text, start, end);
    const own = markPasted(tokens, parts);
    const intent = model.classify(own.length > 0 ? own : tokens);
    if (own.length > 0) said.push({ model, tokens: own, intent });
    return { model, tokens, intent, speaks: own.length > 0 };
  });
  const main = said.length > 0 ? mainIntent(said) : parts.material ? unknown() : (readings[0]?.intent ?? unknown());
  return {
    intent: { ...main },
    sentences: readings.map((reading) => {
      if (!reading) return { intent: unknown(), slots: [] };
      const { model, tokens, intent, speaks } = reading;
      const standsAlone = speaks && intent.kind !== UNKNOWN && intent.confidence >= OWN_REQUEST;
      return { intent, slots: model.tag(tokens, standsAlone ? intent.kind : main.kind) };
    }),
  };
}
