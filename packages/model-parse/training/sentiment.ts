import { loadDomain } from "@earthcloud/parse";
import { type Example, trainDomain } from "@earthcloud/parse/train";
import { type Language, readPairs, readRows, sample } from "./data.js";
import { simplifiedForms } from "./traditional.js";

const OPTIONS = { name: "sentiment", rejection: 0, maxWeights: { intents: 50_000 } };
/** How sure the English model has to be for its label to pass to a translation. */
const SURE = 0.7;
const PER_LABEL = 12_000;

/** Commands to an assistant carry no feeling. Without them, a model of forum comments reads one into "please". */
function commands(data: string, locale: string): Example[] {
  const rows = readRows(data, `massive/${locale}`, "train").filter(
    ({ intent }) => !/^general|likeness|social/.test(intent),
  );
  return sample(rows, 3000).map(({ text }) => ({ text, intent: "neutral", weight: 0.3 }));
}

/** English learns from GoEmotions. Chinese has no labelled set, and learns from translations of what English labels. */
export function trainSentiment(data: string): Record<Language, Uint8Array> {
  const rated = readRows(data, "goemotions/en", "train").map(({ text, label }) => ({
    text,
    intent: label,
    weight: 0.3,
  }));
  const en = trainDomain([...rated, ...commands(data, "en-US")], OPTIONS);
  const teacher = loadDomain(en);
  const projected = ["tatoeba", "xpersona-human", "hanzigraph", "dictionary-by-gpt4", "crosswoz-human"]
    .flatMap((source) => readPairs(data, source))
    .flatMap((pair) => {
      const { kind, confidence } = teacher.classify(pair.en);
      return confidence >= SURE ? { text: pair.zh, intent: kind, weight: 0.5 } : [];
    });
  const balanced = teacher.intents.flatMap((label) =>
    sample(
      projected.filter(({ intent }) => intent === label),
      label === "neutral" ? 2 * PER_LABEL : PER_LABEL,
    ),
  );
  const examples = [...balanced, ...commands(data, "zh-CN")];
  return { en, zh: trainDomain(examples, { ...OPTIONS, variants: simplifiedForms(examples) }) };
}
