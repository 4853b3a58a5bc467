import type { AddEdge } from "../chart/build-chart.js";
import type { Lexicon } from "../words/lexicon.js";
import type { Token } from "../words/tokens.js";
import { readDigits, tidy } from "./figures.js";

const valued = (groups: string[], valueAt: (place: number) => number): Map<string, number> =>
  new Map(groups.flatMap((letters, at) => [...letters].map((letter) => [letter, valueAt(at)] as const)));

const DIGITS = valued(["零〇", "一壹", "二两贰", "三叁", "四肆", "五伍", "六陆", "七柒", "八捌", "九玖"], (at) => at);
const SCALES = valued(["十拾", "百佰", "千仟", "万", "亿"], (at) => (at === 4 ? 1e8 : 10 ** (at + 1)));
const LONGEST = 24;

const isNumeral = (token: Token | undefined): boolean => !!token && (DIGITS.has(token.text) || SCALES.has(token.text));

/** The digits from a place on, as they are read out one by one: 二〇二六. */
function digitRun(tokens: readonly Token[], from: number): string {
  let run = "";
  for (let digit = DIGITS.get(tokens[from]?.text ?? ""); digit !== undefined && run.length < LONGEST; ) {
    run += digit;
    digit = DIGITS.get(tokens[from + run.length]?.text ?? "");
  }
  return run;
}

/** Each well-formed number that starts at a token, with its length in tokens, shortest first. */
function* readings(tokens: readonly Token[], from: number, lexicon: Lexicon): Generator<[number, number]> {
  let whole = 0;
  let section = 0;
  let digit: number | undefined;
  let last = 0;
  let skipped = false;
  for (let at = from; at < from + LONGEST && at < tokens.length; at++) {
    const { text, kind } = tokens[at] as Token;
    const scale = SCALES.get(text);
    if (scale === undefined) {
      const value = kind === "figure" ? readDigits(text, lexicon) : DIGITS.get(text);
      if (value === undefined || digit !== undefined || (last > 0 && value >= last)) return;
      if (value === 0 && last > 0) {
        skipped = true;
        continue;
      }
      digit = value;
      // In Chinese a last digit takes the next place down: 两万五 is 25,000.
      const place = lexicon.language === "zh" && !skipped && last > 10 && value < 10 ? last / 10 : 1;
      if (at > from || kind !== "figure") yield [whole + section + value * place, at + 1 - from];
      continue;
    }
    if (scale < 1e4) {
      const implied = scale === 10 || lexicon.language === "ja";
      if ((digit === undefined && !implied) || (section > 0 && scale >= last)) return;
      section += (digit ?? 1) * scale;
    } else {
      const count = section + (digit ?? 0);
      if (whole > 0 && whole < scale) whole = (whole + count) * scale;
      else if (count > 0 && (whole === 0 || last > scale || section > 0)) whole += count * scale;
      else return;
      section = 0;
    }
    [digit, last, skipped] = [undefined, scale, false];
    yield [whole + section, at + 1 - from];
  }
}

/** Reads numbers in Chinese characters, alone or mixed with digits (3万5千, 1.5亿), and years such as 二〇二六. */
export function readHan(tokens: readonly Token[], from: number, lexicon: Lexicon, add: AddEdge): void {
  const figure = tokens[from]?.kind === "figure";
  if (figure ? !SCALES.has(tokens[from + 1]?.text ?? "") : !isNumeral(tokens[from])) return;
  const run = digitRun(tokens, from);
  const opens = !isNumeral(tokens[from - 1]);
  if (run.length >= 3 && opens && run.length < LONGEST) add("digits", Number(run), run.length);
  if (run.length === 2 && run.startsWith("0")) add("digits", Number(run), 2);
  // The second of two neighbouring digits belongs to an estimate (三四个), unless the first names a weekday.
  if (!opens && !/[周期拜]/.test(tokens[from - 2]?.text ?? "")) return;
  const [value, length] = [...readings(tokens, from, lexicon)].at(-1) ?? [];
  if (value === undefined || length === undefined) return;
  add("han", tidy(value), length);
  const decimals = tokens[from + length]?.text === "点" ? digitRun(tokens, from + length + 1) : "";
  const end = length + 1 + decimals.length;
  const scale = SCALES.get(tokens[from + end]?.text ?? "") ?? 1;
  const isTime =
    scale === 10 || /[刻分起]/.test(tokens[from + end]?.text ?? "") || (/^0\d$/.test(decimals) && value <= 24);
  if (decimals && !isTime) add("han", tidy(Number(`${value}.${decimals}`) * scale), end + (scale > 1 ? 1 : 0));
}
