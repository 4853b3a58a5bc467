import { type Example, trainDomain } from "@earthcloud/parse/train";
import { areasOf, COURTESIES } from "./areas.js";
import { assistantRequests, borrowedEnglish } from "./borrowed.js";
import { type Language, readExamples, readRows } from "./data.js";
import { withDigits } from "./numerals.js";
import { commandsAsStatements, misleadingStatements, outsideDomain } from "./outside.js";
import { inTaiwaneseWords, simplifiedForms } from "./traditional.js";
import { rewrite, variations } from "./variations.js";

export const LOCALES: Record<Language, string[]> = { en: ["en-US"], zh: ["zh-CN", "zh-TW"] };

/** The README's sentence shows that the model generalises, so no variation may arrive at it by chance. */
const KEPT_UNSEEN = /summari[sz]e (?:this|it) for .*chinese colleague/i;

function massive(data: string, language: Language): Example[] {
  const rows = LOCALES[language].flatMap((locale) => readRows(data, `massive/${locale}`, "train"));
  return rows.flatMap(({ id, text, intent, slots }) => {
    const spoken: Example = { text, intent, slots, family: id };
    const typed = rewrite(spoken, withDigits[language]);
    return typed.text === text ? spoken : [spoken, typed].map((row) => ({ ...row, weight: 0.5 }));
  });
}

/** Trains the built-in domain for one language, on public training splits and on our own examples. */
export function trainIntents(data: string, language: Language): Uint8Array {
  const ours = readExamples(language);
  const borrowed = [...assistantRequests(data, language), ...(language === "en" ? borrowedEnglish(data, "train") : [])];
  const commands = massive(data, language);
  const examples = [
    ...commands,
    ...ours.map((example) => ({ ...example, weight: 1.5 })),
    ...variations(ours, language),
    ...(language === "zh" ? inTaiwaneseWords(ours) : []),
    ...borrowed.map((example) => ({ ...example, weight: 0.5 })),
    ...outsideDomain(data, language),
  ].filter(({ text }) => !KEPT_UNSEEN.test(text));
  if (language === "en") examples.push(...commandsAsStatements(data, [...ours, ...commands]));
  examples.push(...misleadingStatements(data, language, examples));
  return trainDomain(examples, {
    name: "built-in",
    areas: areasOf(examples.map(({ intent }) => intent)),
    courtesies: COURTESIES,
    variants: language === "zh" ? simplifiedForms(examples) : {},
    maxWeights: { intents: 300_000, slots: 120_000 },
  });
}
