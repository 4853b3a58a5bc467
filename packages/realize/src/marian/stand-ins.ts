import { type Disguised, MARK, NUMBER } from "../text/marks.js";
import { places } from "./places.js";
import type { Vocabulary } from "./vocabulary.js";

const CAPITALISED = "[A-Z][\\p{Script=Latin}\\d]*";
const FOREIGN: Record<string, RegExp> = {
  // In English: marks, other scripts, and runs of capitalised words, which may be names.
  en: new RegExp(`${MARK.source}|[^\\p{Script=Latin}\\p{P}\\s\\0-~€£¥]+|\\b${CAPITALISED}(?: ${CAPITALISED})*`, "gu"),
  // In Chinese: marks, and everything in another script.
  zh: new RegExp(
    `${MARK.source}|\\p{Script=Latin}[\\p{Script=Latin}\\d]*(?:[ '.-]\\p{Script=Latin}[\\p{Script=Latin}\\d]*)*|[^\\p{Script=Han}\\p{P}\\s\\0-~€£¥￥～]+`,
    "gu",
  ),
};

/** The vocabulary drops the space before a mark. */
const spaceMarks = (output: string): string => output.replace(/(?<=[A-Za-z\d,.:;>])(?=<\d>)/g, " ");

/** Of a run that may be a name, the part that the model could only garble. */
function nameIn(run: string, first: boolean, vocabulary: Vocabulary): string | undefined {
  const known = (word: string): boolean =>
    [word, word.toLowerCase()].some((form) => vocabulary.pieces(` ${form}`).length === 1);
  const words = run.split(" ");
  // A sentence's first word is capitalised whatever it is.
  const opening = words[0] as string;
  if (first && (known(opening) || (/^.[a-z]+$/.test(opening) && vocabulary.usualCase(opening) !== opening)))
    words.shift();
  return words.every(known) ? undefined : words.join(" ");
}

/** Hides names, foreign words and the caller's marks behind the model's own marks, while those last. */
export function hideNames(text: string, from: string, vocabulary: Vocabulary, marks: number): Disguised {
  const hidden: string[] = [];
  let spare = marks - (text.match(MARK)?.length ?? 0);
  const shown = text.replace(FOREIGN[from] ?? MARK, (run: string, ...rest: unknown[]) => {
    const isMark = run.startsWith("<");
    const part = from === "en" && /^[A-Z]/.test(run) ? nameIn(run, rest.at(-2) === 0, vocabulary) : run;
    if (part === undefined || (!isMark && spare-- <= 0)) return run;
    return `${run.slice(0, -part.length)}<${hidden.push(part) - 1}>`;
  });
  const restore = (output: string): string => spaceMarks(output).replace(MARK, (mark, n) => hidden[Number(n)] ?? mark);
  return { text: shown, restore };
}

/** Gives the function that hides places which the model has no single token for, and brings back their translations. */
export function placeHider(vocabulary: Vocabulary, marks: number): (text: string, from: string) => Disguised {
  const pairs = places().filter(([en]) => !/[^\p{L} ]/u.test(en));
  const other = new Map([...pairs, ...pairs.map(([en, zh]) => [zh, en] as const)]);
  // 汉堡 is a hamburger far more often.
  other.delete("汉堡");
  const names = [...other.keys()].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(`(?<![A-Za-z])(?:${names.join("|")})(?![A-Za-z语文人元])`, "g");
  return (text, from) => {
    const hidden = new Map<string, string>();
    let next = Math.max(-1, ...Array.from(text.matchAll(MARK), ([, n]) => Number(n)));
    const shown = text.replace(pattern, (name) => {
      const sides = [name, other.get(name) as string];
      const known = sides.every((side) => vocabulary.encode(side).length <= side.split(" ").length);
      if (known || /^[A-Z]/.test(name) !== (from === "en") || (text.match(MARK)?.length ?? 0) + hidden.size >= marks)
        return name;
      hidden.set(`<${++next}>`, other.get(name) as string);
      return `<${next}>`;
    });
    return { text: shown, restore: (output) => output.replace(MARK, (mark) => hidden.get(mark) ?? mark) };
  };
}

/** Hides numbers behind further marks: the model then loses their sense, but cannot lose them. */
export function hideNumbers(text: string, marks: number): Disguised {
  const hidden = new Map<string, string>();
  const used = text.match(MARK)?.length ?? 0;
  const shown = text.replace(new RegExp(`${MARK.source}|[$€£¥]?${NUMBER.source}(?::\\d\\d)?%?`, "g"), (number) => {
    if (number.startsWith("<") || used + hidden.size >= marks) return number;
    const mark = `<${used + hidden.size}>`;
    hidden.set(mark, number);
    return mark;
  });
  return { text: shown, restore: (output) => spaceMarks(output).replace(MARK, (mark) => hidden.get(mark) ?? mark) };
}

const EASY_NUMBERS = ["37", "62", "84", "49", "73", "96", "58", "41"];

/** Swaps long numbers, which a small model miscopies, for short ones that play the same part in the sentence. */
export function shortenNumbers(text: string): Disguised {
  const spare = EASY_NUMBERS.filter((number) => !text.includes(number));
  const swapped = new Map<string, string>();
  const shown = text.replace(new RegExp(`${MARK.source}|\\d+:\\d\\d|${NUMBER.source}`, "g"), (number) => {
    const easy = /^<|:|^\d{1,2}$|^(19|20)\d\d$/.test(number) ? undefined : spare.shift();
    if (easy !== undefined) swapped.set(easy, number);
    return easy ?? number;
  });
  const whole = new RegExp(`${MARK.source}|${NUMBER.source}`, "g");
  return { text: shown, restore: (output) => output.replace(whole, (number) => swapped.get(number) ?? number) };
}
