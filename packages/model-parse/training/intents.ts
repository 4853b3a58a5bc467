import { type Example, trainDomain } from "@earthcloud/parse/train";
import { areasOf, COURTESIES } from "./areas.js";
import { assistantRequests, borrowedEnglish, worldQuestions } from "./borrowed.js";
import { readExamples } from "./data.js";
import { WITH_REQUESTS } from "./locales.js";
import { massive } from "./massive.js";
import { outsideDomain } from "./outside.js";
import { inTaiwaneseWords, simplifiedForms } from "./traditional.js";
import { variations } from "./variations.js";

/** The README's sentence shows that the model generalises, so no variation may arrive at it by chance. */
const KEPT_UNSEEN = /summari[sz]e (?:this|it) for .*chinese colleague/i;

function borrowed(data: string, language: string): Example[] {
  if (language !== "en" && language !== "zh") return [];
  const rows = [...assistantRequests(data, language), ...(language === "en" ? borrowedEnglish(data, "train") : [])];
  return [...rows.map((example) => ({ ...example, weight: 0.5 })), ...worldQuestions(data, language)];
}

/** Trains the built-in domain for one language, on public training splits and on our own examples. */
export function trainIntents(data: string, language: string): Uint8Array {
  const full = WITH_REQUESTS.includes(language);
  const ours = full ? readExamples(language) : [];
  const commands = massive(data, language);
  const examples = [
    ...commands,
    ...ours.map((example) => ({ ...example, weight: 1.5 })),
    ...variations(ours, language),
    ...(language === "zh" ? inTaiwaneseWords(ours) : []),
    ...borrowed(data, language),
    ...outsideDomain(data, language, [...ours, ...commands]),
  ].filter(({ text }) => !KEPT_UNSEEN.test(text));
  return trainDomain(examples, {
    name: "built-in",
    areas: areasOf(examples.map(({ intent }) => intent)),
    courtesies: COURTESIES,
    variants: language === "zh" ? simplifiedForms(examples) : {},
    rejection: language === "en" ? 0.005 : 0.01,
    maxWeights: full ? { intents: 280_000, slots: 110_000 } : { intents: 160_000, slots: 70_000 },
  });
}
