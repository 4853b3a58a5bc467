import type { Origin, Segment, Tone } from "@earthcloud/glyphir";
import { primaryLanguage } from "@earthcloud/language";
import { UNKNOWN } from "../intents/classifier.js";
import { directnessOf, formalityOf, politenessOf, sentimentOf, stanceOf } from "./decide.js";
import { gatherEvidence } from "./evidence.js";
import { readHints } from "./hints.js";
import { modelsOf } from "./models.js";
import { cuesOf } from "./wording/cues.js";

export interface Manner {
  sentiment: string;
  stance: string;
  tone: Tone;
  origin: Origin;
}

/** What is known of a turn beside its words. */
export interface ToneContext {
  /** The kind of the turn's intent. */
  intent?: string;
  tone_hint?: string;
  register_hint?: string;
}

/** Such as "sentiment+formality+rules+hints": the trained models, with their checksums as the version, then the rest. */
function originOf(language: string, hinted: boolean): Origin {
  const versions = modelsOf(language)?.versions ?? {};
  const cues = cuesOf(language);
  const parts = Object.keys(versions);
  if (cues) parts.push(cues.full ? "rules" : "basic-rules");
  if (hinted) parts.push("hints");
  const version = Object.values(versions).join("+");
  return { model: parts.join("+") || "none", ...(version && { version }) };
}

/**
 * Sentiment, stance and tone, from a language's trained models and its wording. What neither covers is neutral or
 * medium. A hint overrules the text, except that an insult stays impolite.
 * @param text The speaker's own words, without pasted text.
 */
export function readTone(text: string, lang: string, segments: readonly Segment[], context: ToneContext = {}): Manner {
  const language = primaryLanguage(lang);
  const evidence = gatherEvidence(text, language, segments, context.intent ?? UNKNOWN);
  const hinted = readHints(context.tone_hint, context.register_hint);
  const sentiment = hinted.sentiment ?? sentimentOf(evidence);
  const politeness = hinted.politeness && !evidence.has("rude") ? hinted.politeness : politenessOf(evidence);
  return {
    sentiment,
    stance: hinted.stance ?? stanceOf(evidence, sentiment, politeness),
    tone: {
      politeness,
      directness: hinted.directness ?? directnessOf(evidence, cuesOf(language) !== undefined),
      formality: hinted.formality ?? formalityOf(evidence),
    },
    origin: originOf(language, Object.keys(hinted).length > 0),
  };
}
