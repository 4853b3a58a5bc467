import type { Span } from "@earthcloud/language";

export interface Token extends Span {
  /** In lower case, without Latin accents, and in Simplified characters. */
  text: string;
  /** A `letter` is one character of a script that is written without spaces. */
  kind: "word" | "figure" | "letter" | "mark";
}

const UNSPACED = String.raw`\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u3007\u3040-\u30fa\u30fc-\u9fff\uac00-\ud7af`;
const STAMP = String.raw`\d{4}-\d\d-\d\d[Tt]\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:[Zz]|[+-]\d\d(?::?\d\d)?)?`;
/** Digits with the marks between them. Three groups joined by hyphens are a date or a code; two are a range. */
const FIGURE = String.raw`${STAMP}|(?<![^\s$€£])\.\d+|\d+(?:-\d+){2,}(?![:\d])|\d+(?:[.,:/'\u00a0\u202f\u2009]\d+)*`;
const SPACED_FIGURE = String.raw`(?<!\d )[1-9]\d{0,2}(?: \d{3}){1,4}(?:[.,]\d+)?(?! ?\d)`;
const REST = String.raw`([${UNSPACED}])|([a-zA-Z]+(?![a-zA-Z\u00aa-\u036f\u1e00-\u1eff])|(?:(?![${UNSPACED}])[\p{L}\p{M}])+)|\S`;
const TOKEN = new RegExp(`(${FIGURE})|${REST}`, "gu");
const TOKEN_WITH_SPACES = new RegExp(`(${SPACED_FIGURE}|${FIGURE})|${REST}`, "gu");

/** The Traditional forms of the characters in `zh.ts`, over their Simplified ones. */
const TRADITIONAL =
  "佈來係個傢億兒內兩別剋區問喫單嗎噸噹圍圓場塊將層嵗幣幾廳張彆後從摺撥數於昇時會條樓樣機檯櫃歐歲淩減為熱爲牀當發盃盧碼禮種箇節級給統經綫維線編緻繫聯聰臺舘萬處號衕裏裡見訂計註証話誤請證議負貨貳賬車輕輛這週過遞邊郵鈡銖錢錯錶鍾鎊鐘門間陞陸隨隻雙電韆韓頁項頭顆題颱飯館馬驗髮鬧麼麽點帳";
const SIMPLIFIED =
  "布来系个家亿儿内两别克区问吃单吗吨当围圆场块将层岁币几厅张别后从折拨数于升时会条楼样机台柜欧岁凌减为热为床当发杯卢码礼种个节级给统经线维线编致系联聪台馆万处号同里里见订计注证话误请证议负货贰账车轻辆这周过递边邮钟铢钱错表钟镑钟门间升陆随只双电千韩页项头颗题台饭馆马验发闹么么点账";
const SIMPLER = new Map([...TRADITIONAL].map((letter, at) => [letter, SIMPLIFIED.charAt(at)]));

function foldWord(word: string): string {
  const lower = word.toLowerCase();
  return /[\u00df-\u036f\u1e00-\u1eff]/.test(lower)
    ? lower
        .normalize("NFD")
        .replace(/[\u0300-\u036f]/g, "")
        .replaceAll("ß", "ss")
    : lower;
}

/** Cuts a sentence up. A hyphen before a word is dropped, so "twenty-five" and "5-minute" are two tokens each. */
export function tokenize(text: string, { start, end }: Span, { spacedGroups }: { spacedGroups: boolean }): Token[] {
  const sentence = text.slice(start, end);
  const pattern = spacedGroups ? TOKEN_WITH_SPACES : TOKEN;
  const tokens: Token[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(sentence); match; match = pattern.exec(sentence)) {
    const [all, figure, letter, word] = match;
    const at = start + match.index;
    if (word && isHyphen(tokens, at)) tokens.pop();
    tokens.push({
      text: word ? foldWord(word) : letter ? (SIMPLER.get(letter) ?? letter) : all,
      kind: word ? "word" : figure ? "figure" : letter ? "letter" : "mark",
      start: at,
      end: at + all.length,
    });
  }
  return tokens;
}

function isHyphen(tokens: readonly Token[], wordStart: number): boolean {
  const mark = tokens[tokens.length - 1];
  return mark?.text === "-" && mark.end === wordStart && tokens[tokens.length - 2]?.end === mark.start;
}
