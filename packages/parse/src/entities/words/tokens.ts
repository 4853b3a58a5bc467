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

const TRADITIONAL =
  "個週禮後鐘點時號兩萬億塊錢圓幣鎊歐韓兒這現從間過來歲張條隻輛臺雙頁遍層種題經統當說線馬訂單碼編電話機聯撥鬧調為設負幾數餘內約見議樣別緊萬實際貳參陸東灣項級幀節戶維碼將會裡體麼運遞驗證賬帳";
const SIMPLIFIED =
  "个周礼后钟点时号两万亿块钱圆币镑欧韩儿这现从间过来岁张条只辆台双页遍层种题经统当说线马订单码编电话机联拨闹调为设负几数余内约见议样别紧万实际贰参陆东湾项级帧节户维码将会里体么运递验证账账";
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
