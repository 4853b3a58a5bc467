import type { Example } from "@earthcloud/parse/train";
import { pick, type Row, readRows, sample } from "./data.js";
import { localesOf, NEIGHBOURS, WITH_REQUESTS } from "./locales.js";
import { digitWriting } from "./numerals.js";
import { rewrite } from "./variations.js";

const BETWEEN_UNSPACED =
  /(?<=[\u0e01-\u0e4e\u1000-\u109f\u1780-\u17d3]) (?=[\u0e01-\u0e4e\u1000-\u109f\u1780-\u17d3])/g;
const BEFORE_PARTICLE =
  /(?<=[가-힣]) (?=(?:에서?|[을를이가은는의와과도랑]|으?로|이랑|에게|한테|까지|부터)(?: |$))|(?<=\d) (?=[시분월일])/g;

/** In English, a remark that asks for nothing. */
const REMARK =
  /^(?:(?:olly|alexa|hey|hi) )*(?:i(?:'m|'ve)?|my|it(?:'s)?|there|today|the|this|that|we|he|she|they|you(?:'re)?)\b(?!.*\b(?:want|need|like|wish|would|tell|know|wh(?:at|o|y|ere|en|ich)|how|please|can|should)\b)/;

/** `general_quirky` holds whatever fitted no other intent. Its remarks are statements, and the rest count for `weight`. */
function tamed(rows: readonly Row[], inEnglish: readonly Row[], weight: number): Row[] {
  const remarks = new Set(inEnglish.filter(({ text }) => REMARK.test(text)).map(({ id }) => id));
  return rows.map((row) => {
    if (row.intent !== "general_quirky") return row;
    return remarks.has(row.id) ? { ...row, intent: "unknown", slots: undefined } : { ...row, weight };
  });
}

const ANY_ORDER = /^(?=.*\bmy order\b)(?!.*\b(?:food|pick|ready|take ?(?:away|out)|restaurant)\b)/;

/** MASSIVE knows no order but a takeaway. Beside `order_status`, a question about one that names no food is that. */
function withPlainOrders(rows: readonly Row[], inEnglish: readonly Row[]): Row[] {
  const isPlain = ({ intent, text, slots }: Row): boolean =>
    intent === "takeaway_query" && !slots?.length && ANY_ORDER.test(text);
  const plain = new Set(inEnglish.filter(isPlain).map(({ id }) => id));
  return rows.map((row) => (plain.has(row.id) ? { ...row, intent: "order_status", weight: 2 } : row));
}

/** Takes out the spaces that MASSIVE has at slot edges in Thai, Khmer, Burmese and Korean, where people put none. */
export function withoutEdgeSpaces(example: Example): Example {
  const marked = example.text.replace(BETWEEN_UNSPACED, "\0").replace(BEFORE_PARTICLE, "\0");
  if (marked === example.text) return example;
  return rewrite({ ...example, text: marked }, (text) => text.replaceAll("\0", ""));
}

/** A language's MASSIVE training rows, half of them as people would type them, and some of its neighbours' rows. */
export function massive(data: string, language: string): Example[] {
  const inEnglish = readRows(data, "massive/en-US", "train");
  // English has statements enough to hold their own against the catch-all.
  const quirkyWeight = language === "en" ? 1 : 0.6;
  const read = (locale: string): Row[] => tamed(readRows(data, `massive/${locale}`, "train"), inEnglish, quirkyWeight);
  const given = localesOf(language).flatMap(read);
  const rows = WITH_REQUESTS.includes(language) ? withPlainOrders(given, inEnglish) : given;
  const withDigits = digitWriting(language, rows, inEnglish);
  const asTyped = (example: Example): Example =>
    pick([true, false], `spaces ${example.family}`) ? withoutEdgeSpaces(example) : example;
  const own = rows.flatMap(({ id, text, intent, slots, weight = 1 }) => {
    const spoken: Example = { text, intent, slots, family: id, weight };
    const typed = rewrite(spoken, withDigits);
    return (typed.text === text ? [spoken] : [spoken, typed].map((row) => ({ ...row, weight: weight / 2 }))).map(
      asTyped,
    );
  });
  const borrowed = (NEIGHBOURS[language] ?? [])
    .flatMap((locale) => sample(read(locale), 2500))
    .map(({ id, text, intent, slots }) => ({ text, intent, slots, family: id, weight: 0.4 }));
  return [...own, ...borrowed];
}
