import type { Tone } from "@earthcloud/glyphir";

const FULL_WIDTH: Record<string, string> = { ",": "，", ".": "。", "?": "？", "!": "！", ":": "：", ";": "；" };
const HALF_WIDTH: Record<string, string> = {
  ...Object.fromEntries(Object.entries(FULL_WIDTH).map(([half, full]) => [full, `${half} `])),
  "、": ", ",
  "（": " (",
  "）": ") ",
};

function address(text: string, tone: Tone = {}): string {
  if (tone.formality === "casual" || tone.politeness === "impolite") return text.replaceAll("您", "你");
  // 迷你 is "mini", and 你们 has no polite form.
  return tone.formality === "formal" ? text.replace(/(?<!迷)你(?!们)/g, "您") : text;
}

function chinese(text: string, tone?: Tone): string {
  return address(text, tone)
    .replace(
      /(?<=\p{Script=Han})[,?!:;]|(?<=\p{Script=Han})\.(?![.\w])|[,?!;](?= ?\p{Script=Han}|$)|(?<!\.)\.$/gu,
      (mark) => FULL_WIDTH[mark] as string,
    )
    .replace(/\(([^()]{0,200}\p{Script=Han}[^()]{0,200})\)/gu, "（$1）")
    .replace(/(?<=[\p{Script=Han}，。？！：；、]) +| +(?=[\p{Script=Han}，。？！：；、])/gu, "");
}

function english(text: string): string {
  return text
    .replace(/[，。？！：；、（）]/g, (mark) => HALF_WIDTH[mark] as string)
    .replace(/ +(?=[,.?!:;](?: |$))| (?= )/g, "")
    .replace(/\bi\b(?!\.)/g, "I")
    .trim();
}

/** Gives a translated sentence the punctuation, case and form of address that its language and the tone call for. */
export function polish(text: string, source: string, lang: string, tone?: Tone): string {
  if (/^zh\b/.test(lang)) return chinese(text.trim(), tone);
  if (!/^en\b/.test(lang)) return text.trim();
  return /^\p{Ll}/u.test(source)
    ? english(text)
    : english(text).replace(/^[a-z](?![A-Z])/, (letter) => letter.toUpperCase());
}
