import { type Evidence, FAULTS } from "./evidence.js";
import type { Margins } from "./models.js";

/** What wording adds to a label's margin. A model's own margins run from about -1 to 1. */
const WORD_OF_FEELING = 0.6;
const FORM_OF_ADDRESS = 2.5;
const WORD_OF_STYLE = 1.2;
/** A job for an assistant has no feeling unless the signs are strong. */
const BUSINESS = 0.8;
/** Talk, unlike a command, mostly shows some formality or lack of it. */
const TALKING = 0.25;
/** The other sentiment models learnt at second hand, and are trusted less than English. */
const SECOND_HAND = 0.5;
/** Makes up for how few of the English training rows are negative. */
const RARER = 0.2;
/** A turn that is no job for an assistant is likelier to be said to a person, politely or not. */
const TO_A_PERSON = 0.6;
/** The length of two short sentences, in characters. */
const TWO_SENTENCES = 100;
const NEVER = Number.NEGATIVE_INFINITY;
/** What stands in for a model where there is none. */
const UNMODELLED: Margins = { neutral: 0.5 };

/** The label with the greatest margin: `up`, `down` or "neutral". */
function choose(
  margins: Margins,
  up: string,
  forUp: number,
  down: string,
  forDown: number,
  forNeutral: number,
): string {
  const above = (margins[up] ?? 0) + forUp;
  const below = (margins[down] ?? 0) + forDown;
  if ((margins.neutral ?? 0) + forNeutral >= Math.max(above, below)) return "neutral";
  return above > below ? up : down;
}

const includes = ({ segments }: Evidence, kind: string): boolean => segments.some(({ type }) => type === kind);

export function sentimentOf(evidence: Evidence): string {
  const { judge, feeling, has, task, language, intent } = evidence;
  const english = language === "en";
  const margins = judge("sentiment");
  const sentiment = margins ?? UNMODELLED;
  const word = english ? WORD_OF_FEELING : 4 * WORD_OF_FEELING;
  const rarer = english ? RARER : 0;
  const business = task ? BUSINESS : 0;
  const rude = feeling <= 0 && has("rude");
  if (feeling > 0) return choose(sentiment, "positive", word, "negative", rarer, business);
  // A model sees the "happy" in "not happy", so its praise counts for nothing here.
  if (feeling < 0 || rude) return choose(sentiment, "positive", NEVER, "negative", word + rarer, rude ? 0 : business);
  // Thanks alone are a feeling. With a request or a refusal they are manners.
  if (((task && includes(evidence, "request")) || intent === "deny") && has("thanks")) return "neutral";
  if (!margins) return has("thanks") && !includes(evidence, "request") ? "positive" : "neutral";
  const doubt = english ? -RARER / 2 : language === "id" ? 0 : SECOND_HAND;
  return choose(sentiment, "positive", 0, "negative", rarer, doubt + business);
}

/** The model tells polite from impolite talk between people. Its `neutral` is plain turns, which wording decides. */
export function politenessOf(evidence: Evidence): string {
  const { judge, has, feeling, segments, task } = evidence;
  if (feeling <= 0 && has("rude")) return "impolite";
  // It learnt only from a remark with a request after it, and is asked about nothing shorter.
  const long = segments.length > 1 || (!task && (segments[0]?.text?.length ?? 0) > TWO_SENTENCES);
  const alike = long && (includes(evidence, "question") || includes(evidence, "request"));
  const margins = alike ? judge("politeness") : undefined;
  const judged = margins ? choose(margins, "polite", 0, "impolite", 0, task ? 0 : -TO_A_PERSON) : "neutral";
  if (judged !== "neutral") return judged;
  return has("please") || has("thanks") || has("courteous") ? "polite" : "neutral";
}

export function formalityOf({ judge, has, playful, task, language }: Evidence): string {
  const sign = (address: boolean, style: boolean): number =>
    (address ? FORM_OF_ADDRESS : 0) + (style ? WORD_OF_STYLE : 0);
  const formal = sign(has("respectful"), has("formal"));
  const casual = sign(has("familiar"), has("casual") || (playful && !formal));
  const english = language === "en";
  if (english && task && !formal && !casual) return "neutral";
  // English training holds every kind of request as neutral, slang and letters too, so wording has to outweigh it.
  const doubt = english ? (formal || casual ? -WORD_OF_STYLE : 0) : task ? 0 : -TALKING;
  const margins = judge("formality");
  return choose(margins ?? UNMODELLED, "formal", formal, "casual", casual, margins ? doubt : 0);
}

/** High for an order, a demand or an insult, low for a hedge, and medium for the rest. */
export function directnessOf(evidence: Evidence, covered: boolean): string {
  const { has, feeling } = evidence;
  if (feeling <= 0 && has("rude")) return "high";
  if (has("hedged")) return "low";
  if (has("urgent") && !includes(evidence, "question")) return "high";
  return covered && includes(evidence, "request") && !has("please") && !has("courteous") ? "high" : "medium";
}

/** The first that holds, of a stated grievance, dissent, displeasure or a reported fault, assent, and help. */
export function stanceOf(evidence: Evidence, sentiment: string, politeness: string): string {
  const { has, intent, segments, feeling } = evidence;
  const answers = (kind: string): boolean => intent === kind && !includes(evidence, "question");
  if (feeling <= 0 && has("complains") && !has("offers")) return "complaining";
  if (has("disagrees") || (answers("deny") && feeling >= 0 && !has("rude") && !has("agrees"))) return "disagreeing";
  if (sentiment === "negative" && (feeling < 0 || has("rude")) && !has("agrees")) return "complaining";
  if (FAULTS.has(intent) && sentiment !== "positive" && includes(evidence, "statement")) return "complaining";
  if (has("agrees") || answers("affirm")) return "agreeing";
  const forAnother =
    politeness === "polite" && segments.some(({ slots }) => slots?.some(({ name }) => name === "audience"));
  return has("offers") || forAnother ? "helpful" : "neutral";
}
