import { loadDomain } from "@earthcloud/parse";
import type { Example } from "@earthcloud/parse/train";
import { pick, readRows, sample } from "../data.js";
import { simplifiedForms } from "../traditional.js";
import { commands, labelled, marked, ownExamples, texts, trainTone, translations } from "./rows.js";

/** How sure the English model has to be for its label to pass to a translation. */
const SURE = 0.7;
const PER_LABEL = 7000;
const SOURCES: Record<string, string[]> = { zh: ["tatoeba", "xpersona-human", "hanzigraph", "dictionary-by-gpt4"] };
/** Our examples of these intents often carry a feeling. */
const FELT = /^(?:thank|goodbye|affirm|deny|unknown|report_problem|billing_issue|refund_request|talk_to_human)$/;
/** On a forum, "sorry" is remorse and "thanks" is joy. Around a request they are only manners. */
const MANNERS = [
  ...[
    "Sorry to bother you, but _",
    "Sorry, _",
    "Excuse me, _",
    "Apologies, _",
    "Good morning. _",
    "Hi! _",
    "Dear team, _",
  ],
  ...["I was wondering, _", "I would like this: _", "Could you please _", "If you don't mind, _", "_ Kind regards"],
];

const rated = (data: string, set: string, weight: number): Example[] =>
  readRows(data, set, "train").map(({ text, label }) => ({ text, intent: label, weight }));

/** Requests carry no feeling. Without them, a model of forum comments reads one into "please" or "cancel". */
export function trainEnglishSentiment(data: string): Uint8Array {
  const requests = [...commands(data, "en", 2000), ...texts(data, "clinc150/en", 600), ...ownExamples("en", FELT)];
  const mannered = sample(requests, 300).map((text) => pick(MANNERS, text).replace("_", () => text));
  const rows = [
    ...rated(data, "goemotions/en", 0.25),
    ...rated(data, "nusax-senti/en", 0.5),
    ...labelled([...requests, ...mannered], "neutral", 0.15),
  ];
  return trainTone("sentiment", rows, 90_000);
}

export function trainIndonesianSentiment(data: string): Uint8Array {
  const rows = [...rated(data, "nusax-senti/id", 2), ...labelled(commands(data, "id", 1000), "neutral", 0.2)];
  return trainTone("sentiment", rows, 20_000);
}

/** A language with no labelled set learns from translations of the sentences that the English model is sure of. */
export function projectSentiment(data: string, language: string, english: Uint8Array): Uint8Array {
  const teacher = loadDomain(english);
  const projected = (SOURCES[language] ?? ["tatoeba"])
    .flatMap((source) => sample(translations(data, language, source), 110_000))
    .flatMap(([en, text]) => {
      const { kind, confidence } = teacher.classify(marked(en));
      return confidence >= SURE ? { text, intent: kind, weight: 0.4 } : [];
    });
  const balanced = teacher.intents.flatMap((label) =>
    sample(
      projected.filter(({ intent }) => intent === label),
      label === "neutral" ? 2 * PER_LABEL : PER_LABEL,
    ),
  );
  const requests = [...commands(data, language, 2000), ...ownExamples(language, FELT)];
  const rows = [...balanced, ...labelled(requests, "neutral", 0.3)];
  return trainTone("sentiment", rows, 36_000, language === "zh" ? { variants: simplifiedForms(rows) } : {});
}
