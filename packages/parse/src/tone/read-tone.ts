import type { Origin, Segment, Tone } from "@earthcloud/glyphir";
import { primaryLanguage } from "@earthcloud/language";
import { shippedModels } from "../domain/shipped.js";
import { type Cues, cuesOf } from "./cues.js";

export interface Manner {
  sentiment?: string;
  stance?: string;
  tone?: Tone;
  origin?: Origin;
}

/** What is known of a turn beside its words. */
export interface ToneContext {
  /** The kind of the turn's intent. */
  intent?: string;
  tone_hint?: string;
  register_hint?: string;
}

const sentiments = shippedModels("sentiment");
/** A feeling is reported only when it is likelier than this. Most requests have none, unlike the training text. */
const FELT = 0.6;

function toneOf(text: string, cues: Cues, requests: boolean): Tone {
  const count = (cue: RegExp): number => text.match(cue)?.length ?? 0;
  const rude = count(cues.rude) > 0;
  const formality = count(cues.formal) - count(cues.casual);
  const bare = requests && count(cues.softened) === 0;
  return {
    politeness: rude ? "impolite" : count(cues.polite) > 0 ? "polite" : "neutral",
    directness: rude ? "high" : count(cues.hedged) > 0 ? "low" : bare ? "high" : "medium",
    formality: formality > 0 ? "formal" : formality < 0 ? "casual" : "neutral",
  };
}

/**
 * Sentiment from a trained model, and tone from the wording. Both are left out for a language that has neither.
 * @param text The speaker's own words, without pasted text.
 */
export function readTone(text: string, lang: string, segments: readonly Segment[], context: ToneContext = {}): Manner {
  const language = primaryLanguage(lang);
  const model = sentiments.get(language);
  const cues = cuesOf(language);
  if (!model || !cues) return {};
  const { kind, confidence } = model.classify(model.tokenize(text));
  const requests = segments.some(({ type }) => type === "request");
  return {
    sentiment: model.intents.includes(kind) && confidence > FELT ? kind : "neutral",
    stance: context.intent === "affirm" ? "agreeing" : context.intent === "deny" ? "disagreeing" : "neutral",
    tone: toneOf(text, cues, requests),
    origin: { model: model.name, version: model.version },
  };
}
