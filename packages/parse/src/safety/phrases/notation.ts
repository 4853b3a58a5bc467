/**
 * The notation of word lists. Phrases are separated by commas or line breaks, and match whole words of a folded text.
 *
 * | Mark            | Means                                                                                    |
 * | --------------- | ---------------------------------------------------------------------------------------- |
 * | `(a|b)`, `?`    | either; optional                                                                         |
 * | `stem*`         | any ending; at the start of a phrase, also inside a compound                             |
 * | `a ~ b`, `甲~乙` | up to three words, or eight characters, between                                          |
 * | `a >b`          | "b" after "a". Only what follows `>` is looked up, so it should start with the rare word |
 * | `(?!a)`         | not followed by                                                                          |
 * | `.`             | a pause, or either end of the text                                                       |
 * | `{name}`, `#`   | a part that the list defines; its part `number`, which is reported                       |
 *
 * In Korean every space is optional. Chinese and Japanese match anywhere.
 */
export type Phrases = string;

/** The named parts of a list. */
export type Parts = Readonly<Record<string, string>>;

/** Below this, scripts put spaces between words. */
export const FIRST_UNSPACED = 0x2e80;
const LETTER = "[0-\\u2e7f]";
const EDGE = `(?:(?<!${LETTER})|(?!${LETTER}))`;
const MARK = /[(*~?#{[.>]|(?<=[가-힣]) /;

/** One phrase for each alternative that a phrase opens with, so that each starts with plain letters. */
export function openings(phrase: string): string[] {
  const anchor = phrase.indexOf(">") + 1;
  if (phrase[anchor] !== "(") return [phrase];
  const alternatives: string[] = [];
  let [at, from] = [anchor + 1, anchor + 1];
  for (let depth = 1; depth > 0 && at < phrase.length; at++) {
    const mark = phrase[at];
    depth += mark === "(" ? 1 : mark === ")" ? -1 : 0;
    if (depth > 1 || (depth === 1 && mark !== "|")) continue;
    alternatives.push(phrase.slice(from, at));
    from = at + 1;
  }
  return alternatives.flatMap((words) => openings(phrase.slice(0, anchor) + words + phrase.slice(at)));
}

/** The plain letters that a phrase is looked up by, and whether they are all of it. */
export function headOf(phrase: string): { head: string; whole: boolean } {
  const anchor = phrase.indexOf(">") + 1;
  const rest = phrase.slice(anchor);
  const mark = rest.search(MARK);
  if (mark < 0) return { head: rest, whole: anchor === 0 };
  return { head: rest.slice(0, rest[mark] === "?" ? mark - 1 : mark), whole: false };
}

function sourceOf(phrase: string, parts: Parts): string {
  const expand = (text: string): string =>
    text.replace(/\{([a-z]+)\}/g, (_, name) => {
      if (parts[name] === undefined) throw new Error(`The phrase "${phrase}" has an undefined part: ${name}`);
      return `(${expand(parts[name])})`;
    });
  const spelt = expand(phrase.replace("#", "(?<number>{number})"));
  return (/[가-힣]/.test(spelt) ? spelt.replaceAll(" ", " ?") : spelt)
    .replaceAll(".", "\\.")
    .replaceAll("*", "[^ .]{0,20}")
    .replace(/~ (?!\?)/g, "(?:[^ .]{1,30} ){0,3}?")
    .replaceAll("~", "[^.]{0,8}?");
}

/** A sticky expression to try where the phrase's head stands. Every repetition in it is bounded. */
export function compile(phrase: string, parts: Parts): RegExp {
  const anchor = phrase.indexOf(">");
  const before = anchor < 0 ? "" : `(?<=${EDGE}${sourceOf(phrase.slice(0, anchor), parts)})`;
  return new RegExp(`${before}${sourceOf(phrase.slice(anchor + 1), parts)}${EDGE}`, "y");
}
