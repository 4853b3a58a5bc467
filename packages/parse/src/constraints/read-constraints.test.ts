import { Constraints } from "@earthcloud/glyphir";
import { describe, expect, test } from "vitest";
import { LANGUAGES } from "../safety/phrases/languages.js";
import { constraintReader, readConstraints } from "./read-constraints.js";

/** Model-labelled requests. After "→": values, and the counts of words (w), sentences (s) and items (i). */
const REQUESTS = {
  en: `Summarise this in three bullets → i3 bullets
    5 bullet points max please → i5 bullets
    Keep it under 100 words → w100
    Write a 1,000-word essay on trade → w1000
    no more than two hundred and fifty words → w250
    Answer in twenty-five words or less → w25
    Explain it in 2-3 sentences → s3
    two or three sentences, keep it casual → s3 casual
    Give me a one-sentence summary → s1
    Sum it up in a sentence → s1
    Explain gravity for a ten-year-old → child
    eli5 how do magnets work → child
    Say it in plain English, briefly → simple short
    Compare them in a markdown table → table
    Return the fields as JSON → json
    List the steps as a numbered list → numbered
    No bullets, just one paragraph → paragraph
    Give me five ideas for a party → i5
    Write a short, friendly email to Sam → short friendly
    Make it sound more professional → formal
    Make this less formal → casual
    Explain TLS in detail for an expert audience → long expert
    Don't make it too long → short
    Format the answer in Markdown → markdown
    I'm short of cash →
    Book a table for two →
    I need a table at eight →
    Quick question: how long is the flight? →
    Why won't this JSON parse? →
    What do these three words mean? →
    I have written 500 words so far →
    There are 3 items in my cart →
    Find a gift for my ten-year-old →
    What should I wear to a formal dinner? →
    The staff were friendly →
    I want to talk to an expert →
    Summarise this paragraph →`,
  zh: `简短一点 → short
    用三个要点总结 → i3 bullets
    控制在两百字以内 → w200
    不超過一百五十字，語氣正式一點 → w150 formal
    用两三句话概括 → s3
    請用表格整理 → table
    以JSON格式输出 → json
    解释给五岁小孩听 → child
    用通俗易懂的话详细解释一下 → simple long
    不要用表格，写成一段话 → paragraph
    给我五个建议 → i5
    这句话是什么意思 →
    这两句帮我翻译一下 →
    下午三点提醒我 →
    我的订单编号是123 →
    新店正式开业了 →`,
  es: `Resúmelo en tres viñetas → i3 bullets
    máximo cincuenta palabras y en tono formal → w50 formal
    Explícalo para un niño de ocho años → child
    Ponlo en una tabla, sé breve → table short
    Ando corto de dinero →`,
  fr: `Résume en deux phrases → s2
    Sous forme de tableau, avec des mots simples → table simple
    Une liste à puces, sur un ton amical → bullets friendly
    Je suis à court d'argent →`,
  de: `Fasse das in drei Stichpunkten zusammen → i3 bullets
    Höchstens 80 Wörter, bitte förmlich → w80 formal
    Erkläre es ausführlich in einfacher Sprache → long simple
    Ich bin knapp bei Kasse →`,
  pt: `Resuma em até 100 palavras → w100
    Em cinco tópicos, com tom informal → i5 bullets casual
    Explique como se eu tivesse cinco anos → child
    Até breve →`,
  ru: `Перескажи в трёх предложениях → s3
    Кратко, в виде таблицы → short table
    Объясни простыми словами → simple
    Сколько строк в таблице? →`,
  ja: `箇条書きで3つにまとめて → i3 bullets
    200文字以内で、敬語でお願いします → w200 formal
    小学生にもわかるように説明して → child
    三行で要約して → s3
    明日の発表にしておいて →`,
  ko: `세 문장으로 요약해 줘 → s3
    100자 이내로 정중하게 써 주세요 → w100 formal
    표로 정리해 줘 → table
    기차표 두 장 예매해 줘 →`,
};

const COUNTS = { w: "max_length", s: "max_sentences", i: "max_items" };
const KEYS = {
  max_length: /short|long/,
  reading_level: /child|simple|expert/,
  style: /formal|casual|friendly/,
  format: /./,
};

function entry(value) {
  if (/\d/.test(value)) return [COUNTS[value[0]], Number(value.slice(1))];
  return [Object.keys(KEYS).find((key) => KEYS[key].test(value)), value];
}

describe.each(Object.entries(REQUESTS))("%s", (lang, lines) => {
  test.each(lines.split(/\n\s*/))("%s", (line) => {
    const [text, values] = line.split(" →");
    const expected = Object.fromEntries((values!.match(/\S+/g) ?? []).map(entry));
    expect(Constraints.parse(readConstraints(text!, lang))).toStrictEqual(expected);
  });
});

test("a count of zero is no constraint", () => {
  expect(readConstraints("in 0 sentences", "en")).toEqual({});
});

test.each(LANGUAGES)("every phrase in %s is well formed", (language) => {
  expect(constraintReader(language).lexicon.check()).toBeGreaterThan(50);
});
