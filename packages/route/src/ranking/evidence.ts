import { type Target, wordsOfName } from "../registry/target.js";
import { overlap, type Terms } from "../text/terms.js";
import type { Need, Wish } from "./need.js";

/** One ground for sending a turn to a target, from 0 to 1. */
export interface Evidence {
  strength: number;
  reason: string;
}

/** What a name suggests counts for less than what a descriptor declares. */
const NAMED = 0.85;
const RELATED = 0.6;
const SUBJECT = 0.9;
const TOPIC = 0.45;
const MENTIONED = 0.4;
const LEAST_LIKENESS = 0.3;
const LEAST_KEYWORD_LIKENESS = 0.7;
const QUOTED_LENGTH = 60;
/** Intents that say only that something is asked, which may be about anything. */
const OPEN_QUESTIONS = new Set(["qa_factoid", "qa_definition", "general_quirky"]);

function lists(patterns: string[], kind: string): boolean {
  return patterns.some((pattern) => (pattern.endsWith("*") ? kind.startsWith(pattern.slice(0, -1)) : pattern === kind));
}

function forIntent(target: Target, { kind, words, weight, label }: Wish): Evidence | undefined {
  if (lists(target.intents, kind)) return { strength: weight, reason: `handles ${label}` };
  if (target.person && kind === "talk_to_human") return { strength: weight, reason: `is a person, as ${label} asks` };
  const shared = words.filter((word) => target.words.has(word)).length;
  // A word with a known trade means that trade: "order" is for parcels, not for takeaway_order.
  const leads = !target.general && target.words.has(words[0] ?? "");
  const spelt = shared > 0 && (shared === words.length || target.trades.length === 0 || leads);
  if (spelt || target.trades.some(({ intents }) => lists(intents, kind))) {
    const strength = weight * (NAMED + (0.05 * shared) / Math.max(1, words.length));
    return { strength, reason: `its name or capabilities fit ${label}` };
  }
  const related = target.trades.some(({ also }) => lists(also, kind));
  if (related || shared > 0) {
    return {
      strength: weight * (related ? RELATED : TOPIC),
      reason: `its name or capabilities are related to ${label}`,
    };
  }
  return undefined;
}

function likeness(need: Need, terms: Terms): number {
  return Math.max(0, ...need.wordings.map((wording) => overlap(wording, terms)));
}

function forWording(target: Target, need: Need): Evidence[] {
  const found: Evidence[] = [];
  // One shared word does not overrule a parser that has read the text and found none of the target's intents.
  const least = (terms: Terms): number =>
    need.parsed && target.intents.length > 0 && [...terms.values()].filter((weight) => weight > 0.7).length === 1
      ? LEAST_KEYWORD_LIKENESS
      : LEAST_LIKENESS;
  const nearest = target.examples
    .map(({ text, terms }) => ({ text, alike: likeness(need, terms), least: least(terms) }))
    .filter(({ alike, least }) => alike >= least)
    .map(({ text, alike }) => ({ text, alike }))
    .reduce((best, next) => (next.alike > best.alike ? next : best), { text: "", alike: 0 });
  if (nearest.alike > 0) {
    const quote =
      nearest.text.length > QUOTED_LENGTH ? `${nearest.text.slice(0, QUOTED_LENGTH).toWellFormed()}…` : nearest.text;
    const reason = `the request resembles its example "${quote}" (${Math.round(nearest.alike * 100)}%)`;
    found.push({ strength: Math.sqrt(nearest.alike) * 0.95, reason });
  }
  if (target.intents.length > 0) return found;
  const described = likeness(need, target.description);
  if (described >= LEAST_LIKENESS / 1.5) {
    found.push({ strength: Math.sqrt(described) * 0.75, reason: "the request resembles its description" });
  }
  const words = [
    ...target.words,
    ...target.trades.flatMap((trade) => trade.words.filter((word) => /\P{ASCII}/u.test(word))),
  ];
  if (words.some((word) => need.wordings.some((wording) => wording.has(word)))) {
    found.push({ strength: MENTIONED, reason: "the request mentions what its name or capabilities say" });
  }
  return found;
}

/** A target for a subject is as good as one for an intent, unless the turn asks for some particular work. */
function forTopic(target: Target, { topics, main }: Need): Evidence[] {
  const subject = topics.find((each) => target.topics.has(each));
  if (subject && !target.general) {
    const strength = !main || OPEN_QUESTIONS.has(main.kind) ? SUBJECT : SUBJECT - main.weight / 3;
    return [{ strength, reason: `its subject is the topic ${subject}` }];
  }
  const topic = topics.find((each) => wordsOfName(each).some((word) => target.words.has(word)));
  const reason = `its name or capabilities fit the topic ${topic}`;
  return topic ? [{ strength: TOPIC * (main?.weight ?? 1), reason }] : [];
}

/** Every ground for sending the turn to this target in particular, strongest first. */
export function weigh(target: Target, need: Need): Evidence[] {
  const intents = need.wishes.flatMap((wish) => forIntent(target, wish) ?? []);
  // Like words mean less when the turn surely has an intent that the target does not list.
  const contrary =
    need.main && target.intents.length > 0 && !lists(target.intents, need.main.kind) ? need.main.weight : 0;
  return [
    ...intents.sort((a, b) => b.strength - a.strength).slice(0, 2),
    ...forTopic(target, need),
    ...forWording(target, need).map((each) => ({ ...each, strength: each.strength * (1 - 0.6 * contrary) })),
  ].sort((a, b) => b.strength - a.strength);
}
