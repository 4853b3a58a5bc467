import type { Example } from "@earthcloud/parse/train";
import { COURTESIES } from "./areas.js";
import { fromPieces, pick, toPieces } from "./data.js";

const OPENINGS: Record<string, string[]> = {
  en: ["", "", "", "hi, ", "hello, ", "hey ", "good morning, ", "ok ", "yes, ", "no, ", "thanks, ", "sorry, "],
  zh: ["", "", "", "你好，", "您好，", "嗨，", "早上好，", "好的，", "对，", "不，", "谢谢，", "不好意思，"],
  es: ["", "", "", "hola, ", "buenas, ", "buenos días, ", "oye, ", "vale, ", "sí, ", "no, ", "gracias, ", "perdona, "],
  fr: ["", "", "", "bonjour, ", "salut, ", "bonsoir, ", "ok, ", "oui, ", "non, ", "merci, ", "pardon, "],
  de: ["", "", "", "hallo, ", "hi, ", "guten Tag, ", "ok, ", "ja, ", "nein, ", "danke, ", "Entschuldigung, "],
  ja: [
    "",
    "",
    "",
    "こんにちは、",
    "あの、",
    "おはようございます、",
    "はい、",
    "いいえ、",
    "ありがとう、",
    "すみません、",
  ],
  pt: ["", "", "", "olá, ", "oi, ", "bom dia, ", "ok, ", "sim, ", "não, ", "obrigado, ", "desculpe, "],
  ko: ["", "", "", "안녕하세요, ", "안녕, ", "저기요, ", "네, ", "아니요, ", "고마워, ", "죄송한데 "],
  ru: ["", "", "", "привет, ", "здравствуйте, ", "добрый день, ", "ок, ", "да, ", "нет, ", "спасибо, ", "извините, "],
};
const ASKINGS: Record<string, string[]> = {
  en: ["", "can you ", "could you ", "could you please ", "would you ", "please ", "i need you to ", "help me "],
  zh: ["", "请", "帮我", "你能帮我", "能不能", "麻烦你", "可以帮我", "请帮我"],
};
const IMPERATIVE: Record<string, RegExp> = {
  en: /^(?:summari[sz]e|sum|condense|translate|rewrite|make|turn|fix|write|draft|create|give|list|suggest|classify|sort|extract|pull|find|put|cancel|refund|connect|track|reset)\b/i,
  zh: /^(?:把|给|总结|概括|翻译|改|润色|写|起草|想|列|判断|提取|找|取消|转|查)/,
};
const CLOSINGS: Record<string, string[]> = {
  en: ["", "", "", "", " please", ", thanks", ", thank you", " now", " today", " for me"],
  zh: ["", "", "", "", "，谢谢", "好吗", "，可以吗", "，麻烦了", "吧"],
  es: ["", "", "", "", " por favor", ", gracias", " ahora", " hoy"],
  fr: ["", "", "", "", " s'il vous plaît", " stp", ", merci", " aujourd'hui"],
  de: ["", "", "", "", " bitte", ", danke", " jetzt", " heute"],
  ja: ["", "", "", "", "、お願いします", "、よろしく", "、ありがとう"],
  pt: ["", "", "", "", " por favor", ", obrigado", " agora", " hoje"],
  ko: ["", "", "", "", " 부탁해요", ", 감사합니다", " 지금"],
  ru: ["", "", "", "", ", пожалуйста", ", спасибо", " сейчас", " сегодня"],
};

/** Changes the text between and inside slots, and keeps the slots on their words. */
export function rewrite(example: Example, change: (text: string) => string): Example {
  if (!example.slots) return { ...example, text: change(example.text) };
  return fromPieces(
    example,
    toPieces(example).map((piece) => ({ ...piece, text: change(piece.text) })),
  );
}

/**
 * Further versions of each example, with other examples' slot values and with the small talk that surrounds real
 * requests, so that neither the values nor the small talk are taken for the intent.
 */
export function variations(examples: readonly Example[], language: string): Example[] {
  const values = new Map<string, string[]>();
  for (const { name, text } of examples.flatMap(toPieces)) {
    if (name) values.set(name, [...(values.get(name) ?? []), text]);
  }
  return examples.flatMap((example) => {
    if (COURTESIES.includes(example.intent)) return [];
    return Array.from({ length: example.slots?.length ? 3 : 1 }, (_, round) => {
      const choose = (choices: string[] | undefined, what: string): string =>
        pick(choices ?? [""], `${round} ${what} ${example.text}`);
      const pieces = toPieces(example).map(({ name, text }) => ({
        name,
        text: name ? choose(values.get(name), text) : text,
      }));
      const asking = IMPERATIVE[language]?.test(example.text) ? choose(ASKINGS[language], "asking") : "";
      const opening = example.intent === "unknown" && round > 0 ? "" : choose(OPENINGS[language], "opening");
      const open = example.intent !== "unknown" && !/[.?!。？！]$/.test(example.text);
      const closing = open ? choose(CLOSINGS[language], "closing") : "";
      return fromPieces({ ...example, weight: 0.4 }, [{ text: opening + asking }, ...pieces, { text: closing }]);
    });
  });
}
