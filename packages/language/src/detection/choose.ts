import { type Run, SCRIPT_LANGUAGES } from "./letters.js";
import type { Writing } from "./main-script.js";
import { model, scoreRuns } from "./model.js";

export interface Choice {
  language: string;
  probability: number;
}

/** A head start in nats for the languages that more people write in, which decides when a word is shared. */
const PRIORS = new Map(
  Object.entries({ en: 4.4, "ru zh": 3.8, "es fr de": 2.8, "pt it ja id": 2.3, "ar nl pl tr vi sv uk": 1.7 }).flatMap(
    ([languages, nats]) => languages.split(" ").map((language) => [language, nats] as const),
  ),
);
/** The hinted language starts ahead of them all: by this much, and by as much again shared among the words. */
const HINT_LEAD = 0.6;
/** Chinese and Japanese share many whole words, so there the hint counts for more. */
const HAN_HINT_LEAD = 3;
const TOP_PRIOR = Math.max(...PRIORS.values());
/** Nats for Japanese. Chinese quotes a name in katakana more readily than a phrase in hiragana. */
const PER_KANA: Record<string, number> = { Hira: 5, Kana: 2.5 };
/** Words are not independent as the model supposes, so its differences are softened before they become probabilities. */
const TEMPERATURE = 1.3;

function kanaEvidence(runs: Run[]): number {
  return runs.reduce((sum, { script, text }) => sum + (PER_KANA[script] ?? 0) * text.length, 0);
}

/** The likeliest language among those written in a script. `hint` is a primary subtag. */
export function chooseLanguage({ script, runs }: Writing, hint: string | undefined): Choice {
  const group = model().header.groups[script];
  if (!group) return { language: SCRIPT_LANGUAGES[script] ?? "und", probability: 0.99 };
  const modelled = script === "Hani" ? runs.filter((run) => run.script === "Hani") : runs;
  const kana = kanaEvidence(runs);
  if (modelled.length === 0) return { language: kana > 0 ? "ja" : "zh", probability: 0.99 };
  const lead = HINT_LEAD + (script === "Hani" ? HAN_HINT_LEAD : HINT_LEAD) / runs.length;
  const scores = scoreRuns(group, modelled).map((score, index) => {
    const language = group.languages[index] ?? "";
    const prior = language === hint ? TOP_PRIOR + lead : (PRIORS.get(language) ?? 0);
    return score + prior + (language === "ja" ? kana : 0);
  });
  const best = Math.max(...scores);
  const language = group.languages[scores.indexOf(best)] ?? "und";
  let [own, all] = [0, 0];
  scores.forEach((score, index) => {
    const odds = best - score > 20 ? 0 : Math.exp((score - best) / TEMPERATURE);
    all += odds;
    // Chinese has a model for each of its scripts.
    if (group.languages[index] === language) own += odds;
  });
  return { language, probability: own / all };
}
