import { pick, type Row, readRows, sample } from "../data.js";
import { commands, labelled, ownExamples, texts, trainTone, translations } from "./rows.js";

/**
 * TyDiP's polite and impolite requests between people, against a third class of plain turns to an assistant. Without
 * that class "Where is my order?" is impolite, as it would be on a talk page. TyDiP's middle half counts a
 * little towards the side that it leans to.
 */
export function trainPoliteness(data: string): Uint8Array {
  const rated = readRows(data, "tydip/en", "train") as (Row & { score: number })[];
  const statements = sample(translations(data, "fr"), 4000).map(([en]) => en);
  const plain = [
    ...commands(data, "en", 1200),
    ...texts(data, "clinc150/en", 1200),
    ...texts(data, "banking77/en", 2500),
    ...texts(data, "dolly/en", 1200),
    ...ownExamples("en"),
    ...statements,
  ];
  // Every TyDiP row has two sentences, which must not be what tells the classes apart.
  const told = plain.filter((text) => text.endsWith("."));
  const asked = plain.filter((text) => text.endsWith("?"));
  const joined = sample(asked, 2000).map((text) => `${pick(told, text)} ${text}`);
  const rows = [
    ...rated.flatMap(({ text, label, score }) => {
      if (label !== "neutral") return { text, intent: label, weight: 0.8 };
      return score > 0.25 || score < -0.1 ? { text, intent: score > 0 ? "polite" : "impolite", weight: 0.15 } : [];
    }),
    ...labelled([...plain, ...joined], "neutral", 0.1),
  ];
  return trainTone("politeness", rows, 60_000);
}
