import { EarthCloudError, type TargetDescriptor } from "@earthcloud/glyphir";
import { normalizeTag, primaryLanguage } from "@earthcloud/language";
import { type Terms, termsOf, unit } from "../text/terms.js";
import { subjectsOf } from "./subjects.js";
import { EMPTY_WORDS, GENERAL_NAME, OPEN_TRADES, TRADES, type Trade } from "./trades.js";

/** A descriptor, read once into the form that ranking needs. */
export interface Target {
  id: string;
  type: string;
  /** Described by the caller for this turn. */
  offered: boolean;
  intents: string[];
  slots: string[];
  /** Primary subtags; empty for any language. */
  languages: string[];
  examples: { text: string; terms: Terms }[];
  description: Terms;
  /** What its capabilities say that it does, and its name too if it lists no intents. */
  words: Set<string>;
  trades: Trade[];
  /** The topics that its name, capabilities or description speak of. None if it lists intents. */
  topics: Set<string>;
  clearances: Set<string>;
  person: boolean;
  /** Takes turns of any kind. */
  general: boolean;
}

const PEOPLE = new Set(["human", "person", "people", "team"]);
const MODELS = new Set(["llm", "model"]);

/** The stems in a name such as "web_search" or "orderTracker". */
export function wordsOfName(name: string): string[] {
  const terms = termsOf(name.replace(/(?<=[a-z])(?=[A-Z])/g, " "));
  return [...terms].filter(([term, weight]) => weight === 1 && !EMPTY_WORDS.has(term)).map(([term]) => term);
}

/** "Self-harm" and "self_harm" are one clearance. */
export function clearanceName(name: string): string {
  return name.toLowerCase().replace(/[- ]/g, "_");
}

function readLanguages(tags: string[], field: string): string[] {
  const unknown = tags.findIndex((tag) => !normalizeTag(tag));
  if (unknown < 0) return [...new Set(tags.map(primaryLanguage))];
  throw new EarthCloudError(
    "invalid_request",
    `'${field}.languages[${unknown}]' is no known language: "${tags[unknown]}".`,
  );
}

/** `field` is where the descriptor stands in the input, for errors. */
export function readTarget(descriptor: TargetDescriptor, field: string, offered = false): Target {
  const { id, intents = [], capabilities = [], examples = [] } = descriptor;
  const colon = id.indexOf(":");
  const type = descriptor.type ?? id.slice(0, colon);
  const labels = intents.length > 0 ? capabilities : [id.slice(colon + 1), ...capabilities];
  const words = new Set(labels.flatMap(wordsOfName));
  const trades = TRADES.filter((trade) => trade.words.some((word) => words.has(word)));
  const person = PEOPLE.has(type.toLowerCase());
  const announced = MODELS.has(type.toLowerCase()) || GENERAL_NAME.test(labels.join(" "));
  const unspecialised = intents.length === 0 && trades.every((trade) => OPEN_TRADES.includes(trade));
  const description = unit(termsOf(descriptor.description ?? ""));
  return {
    id,
    type,
    offered,
    intents: intents.filter((intent) => intent !== "*"),
    slots: descriptor.slots ?? [],
    languages: readLanguages(descriptor.languages ?? [], field),
    examples: examples.map((text) => ({ text, terms: unit(termsOf(text)) })),
    description,
    words,
    trades,
    topics: new Set(intents.length > 0 ? [] : subjectsOf(words, description)),
    clearances: new Set(descriptor.clearances?.map(clearanceName)),
    person,
    general: intents.includes("*") || (announced && unspecialised && !person),
  };
}
