import { detectScript, primaryLanguage, scriptOfTag } from "@earthcloud/language";
import { lostFrom, MARK } from "../text/marks.js";

const CJK = /^(Han[st]|Jpan|Kore)$/;
const words = (text: string): string[] => text.replace(MARK, " ").match(/\p{Script=Han}{1,2}|\p{L}+/gu) ?? [];

/** A name or an "OK" may stay as it is; a sentence that does was not translated. */
function isUntranslated(source: string, output: string, from: string, to: string): boolean {
  const given = words(source);
  if (given.filter((word) => !/^\p{Lu}/u.test(word)).length < 3) return false;
  if (given.join() === words(output).join()) return true;
  const [before, after] = [scriptOfTag(from), scriptOfTag(to)];
  if (before === after || (CJK.test(before) && CJK.test(after))) return false;
  return primaryLanguage(to) === "zh" ? !/\p{Script=Han}/u.test(output) : detectScript(output, from) === before;
}

/** What makes a translator's answer unusable, as the end of a sentence that begins with its name. */
export function faultOf(source: string, output: string | undefined, from: string, to: string): string | undefined {
  if (!output?.trim()) return "gave no translation";
  if (!output.isWellFormed()) return "gave broken text";
  const lost = lostFrom(source, output);
  if (lost.some((item) => item.startsWith("<"))) return "lost text that must not change";
  if (lost.length > 0) return `lost the number ${lost[0]}`;
  return isUntranslated(source, output, from, to) ? "left a sentence untranslated" : undefined;
}
