import type { Span } from "@earthcloud/language";
import type { Understanding } from "../domain/understand.js";
import type { Opinion } from "./second-opinion.js";

/** The offline reading, with the assistant's intent and slots in place of its own. */
export function applyOpinion(offline: Understanding, opinion: Opinion, sentences: readonly Span[]): Understanding {
  const { kind, confidence, alternatives } = offline.intent;
  const others = [{ kind, confidence }, ...alternatives]
    .filter((other) => other.kind !== opinion.intent.kind)
    .slice(0, 3);
  const rest = 1 - opinion.intent.confidence;
  const intent = {
    ...opinion.intent,
    alternatives: others.map((other) => ({ ...other, confidence: other.confidence * rest })),
  };
  return {
    intent,
    sentences: sentences.map(({ start, end }, at) => {
      const own = offline.sentences[at]?.intent ?? intent;
      return {
        // The sentences that gave the turn its doubtful intent take the new one.
        intent: own.kind === kind || sentences.length === 1 ? intent : own,
        slots: opinion.slots.filter((slot) => slot.start >= start && slot.end <= end),
      };
    }),
  };
}
