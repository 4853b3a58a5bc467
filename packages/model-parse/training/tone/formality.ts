import type { Example } from "@earthcloud/parse/train";
import { readRows, sample } from "../data.js";
import { commands, labelled, ownExamples, texts, trainTone, translations } from "./rows.js";

const words = (list: string): RegExp => new RegExp(`(?<!\\p{L})(?:${list})(?![\\p{L}\\p{M}])`, "iu");

/** The forms of address of CoCoA-MT's languages. A text that has one cannot serve as neutral. */
const ADDRESS: Record<string, RegExp> = {
  de: words("du|dich|dir|dein\\p{L}*|euch|sie|ihnen|ihr\\p{L}*"),
  es: words("t[uú]s?|te|ti|usted|le|sus?|puedes?|podrías?|tienes|sabes|eres|estás|has|quieres"),
  fr: words("tu|te|toi|t|ton|ta|tes|vous|votre|vos|\\p{L}+ez"),
  hi: /तुम|आप|(?:ओ|ो|िए|िये|एं|ें)[.?]?$/,
  it: words("tu[oae]?|ti|te|lei|su[oa]|puoi|può|potresti|potrebbe|hai|sai"),
  ja: /です|ま[すしせ]|ださい|下さい|でしょ|だ|[たるい][のよねか]?[。？]?$/,
  ko: /요|니다|니까|시오|[야어아지니까래][.?]?$/,
  nl: words("je|jij|jouw?|u|uw"),
  pt: words("tu|te|ti|teu|tua|você|seu|sua|lhe|podes?|poderias?|tens|sabes"),
  vi: words("bạn|quý vị|ạ|dạ"),
};
export const COCOA: string[] = Object.keys(ADDRESS);
/** The languages with everyday sentences to hand whose statements show no formality, as Japanese ones do. */
const WITH_STATEMENTS = new Set(["de", "es", "fr"]);
/** Formal Portuguese leaves its pronoun out, and so looks much like neutral text. */
const PLAIN_WEIGHT: Record<string, number> = { pt: 0.04 };

function rated(data: string, set: string, weight: number): Example[] {
  return readRows(data, set, "train").map(({ text, label }) => ({
    text,
    intent: label === "informal" ? "casual" : label,
    weight,
  }));
}

/** The sentences in which a pair's two sides differ, which show the contrast without the text around it. */
function contrasts(data: string, language: string): Example[] {
  const rows = readRows(data, `cocoa-mt/${language}`, "train");
  const sentences = new Map(rows.map(({ id, text }) => [id, text.split(/(?<=[.?!।]) |(?<=[。？！])/)]));
  return rows.flatMap(({ id, label }) => {
    const own = sentences.get(id) ?? [];
    const other = sentences.get(id.slice(0, -1) + (label === "formal" ? "i" : "f")) ?? [];
    const differing = own.length > 1 ? own.filter((sentence) => !other.includes(sentence)) : [];
    return labelled(differing, label === "formal" ? "formal" : "casual", 2);
  });
}

export function trainFormality(data: string, language: string): Uint8Array {
  if (language === "en") {
    const requests = [
      ...commands(data, "en", 1500),
      ...texts(data, "banking77/en", 1000),
      ...texts(data, "dolly/en", 500),
      ...sample(translations(data, "fr"), 800).map(([en]) => en),
    ];
    const rows = [
      ...rated(data, "pavlick-formality/en", 0.3),
      ...labelled([...requests, ...ownExamples("en")], "neutral", 0.2),
    ];
    return trainTone("formality", rows, 40_000);
  }
  const pairs = WITH_STATEMENTS.has(language) ? sample(translations(data, language), 2500) : [];
  const statements = pairs
    .filter(([en]) => /^(?:I|We|He|She|They|The|It|My|This)\b(?!.*\byou)/.test(en))
    .map(([, text]) => text);
  const plain = [...commands(data, language, 1200), ...ownExamples(language), ...statements];
  const rows = [
    ...rated(data, `cocoa-mt/${language}`, 4),
    ...contrasts(data, language),
    ...(language === "de" ? rated(data, "in-formal-sentences/de", 0.3) : []),
    ...labelled(
      plain.filter((text) => !ADDRESS[language]?.test(text)),
      "neutral",
      PLAIN_WEIGHT[language] ?? 0.15,
    ),
  ];
  return trainTone("formality", rows, 30_000);
}
