import { countGraphemes, splitGraphemes } from "unicode-segmenter/grapheme";
import { type Budget, createBudget, reserveList, reserveString, textCost } from "./limits.js";

/** Below U+0300 each UTF-16 unit is a character of its own. */
const MAY_COMBINE = /[\u0300-\uffff]/;

/**
 * Counts characters as a reader sees them (grapheme clusters): an emoji, or a letter with its accents, is one. CR and
 * LF are always one each.
 *
 * @example
 * countCharacters("नमस्ते 👋🏽"); // 5
 */
export function countCharacters(text: string, budget: Budget = createBudget()): number {
  budget.spend(textCost(text.length));
  if (!MAY_COMBINE.test(text)) return text.length;
  budget.spend(text.length);
  return countGraphemes(text) + occurrences(text, "\r\n");
}

/**
 * Cuts at a literal separator and keeps empty parts. An empty separator cuts between characters.
 *
 * @example
 * splitText("a.b.", "."); // ["a", "b", ""]
 */
export function splitText(text: string, separator: string, budget: Budget = createBudget()): string[] {
  budget.spend(textCost(text.length));
  reserveList(separator === "" ? countCharacters(text, budget) : occurrences(text, separator) + 1, budget);
  if (separator !== "") return text.split(separator);
  return [...splitGraphemes(text)].flatMap((character) => (character === "\r\n" ? ["\r", "\n"] : character));
}

/**
 * Replaces every occurrence; no character of either text is special. An empty target is found around each character.
 *
 * @example
 * replaceText("a.b", ".", "$&"); // "a$&b"
 */
export function replaceText(text: string, target: string, replacement: string, budget = createBudget()): string {
  const count = target === "" ? countCharacters(text, budget) + 1 : occurrences(text, target);
  budget.spend(textCost(text.length) + count);
  reserveString(text.length + count * (replacement.length - target.length), budget);
  return (target === "" ? ["", ...splitText(text, "", budget), ""] : text.split(target)).join(replacement);
}

function occurrences(text: string, part: string): number {
  let count = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) count++;
  return count;
}
