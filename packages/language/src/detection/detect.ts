import { normalizeTag, primaryLanguage, scriptOfTag } from "../tags/tags.js";
import { type Choice, chooseLanguage } from "./choose.js";
import { mainScript, type Writing } from "./main-script.js";
import { model } from "./model.js";
import { scriptIn } from "./script.js";

export interface Detection {
  /** A primary subtag; "zh-CN" or "zh-TW" for Chinese; "und" when there is nothing to go by. */
  lang: string;
  /** ISO 15924; "Zyyy" for a text without letters. */
  script: string;
  /** From 0 to 1. It is 0 when `lang` is only the hint. */
  confidence: number;
}

/** English, if anything, but written by speakers of every language. */
const UNIVERSAL = /^(?:o+k+(?:ay)?|hi|no|lol|h+m+|(?:ha)+h?|(?:he)+|wow|o+h+|xd|tl|dr|tldr|[a-z])$/;
const FEW_WORDS = 3;
const SURE = 0.9;

function tagOf(language: string, script: string): string {
  return language !== "zh" ? language : script === "Hant" ? "zh-TW" : "zh-CN";
}

/** Whether the text cannot show that it is in any other language than the hinted one. */
function leavesOpen({ script, runs }: Writing, choice: Choice, hint: string): boolean {
  const hinted = primaryLanguage(hint);
  if (hinted === choice.language || scriptOfTag(hint).replace(/Han[st]/, "Hani") !== script) return false;
  // The model weighs a hint itself, if it knows the language.
  const known = model().header.groups[script]?.languages;
  return (
    !known ||
    (!known.includes(hinted) && runs.length <= FEW_WORDS && (choice.language === "zh" || choice.probability < SURE))
  );
}

/**
 * The language that carries a text's sentences, whatever it borrows, quotes or links to. `hint`, such as the
 * conversation's language, decides only where the text cannot.
 * @example detectLanguage("帮我 merge 这个 pull request").lang // "zh-CN"
 * @example detectLanguage("了解", { hint: "ja" }).lang // "ja"
 */
export function detectLanguage(text: string, options: { hint?: string | undefined } = {}): Detection {
  const hint = options.hint === undefined ? undefined : normalizeTag(options.hint);
  const hinted = hint && primaryLanguage(hint);
  const byHint = (script: string): Detection => ({
    lang: hint && hinted ? tagOf(hinted, scriptOfTag(hint)) : "und",
    script,
    confidence: 0,
  });
  const writing = mainScript(text);
  if (!writing) return byHint("Zyyy");
  if (writing.runs.length <= FEW_WORDS && writing.runs.every((run) => UNIVERSAL.test(run.text))) {
    return hint ? byHint("Latn") : { lang: "en", script: "Latn", confidence: 0.5 };
  }
  const choice = chooseLanguage(writing, hinted);
  if (hint && leavesOpen(writing, choice, hint)) return byHint(scriptIn(hint, writing, hint));
  const script = scriptIn(choice.language, writing, hint);
  const confidence = choice.probability * Math.sqrt(writing.share);
  return { lang: tagOf(choice.language, script), script, confidence: Math.round(confidence * 1000) / 1000 };
}

/**
 * The ISO 15924 code of a text's main script, or "Zyyy" if it has no letters. `lang` says whether Han characters are
 * Chinese or Japanese, and which Chinese script to assume where both write the text alike.
 * @example [detectScript("會議記錄"), detectScript("你好", "zh-TW"), detectScript("会議", "ja")] // "Hant", "Hant", "Jpan"
 */
export function detectScript(text: string, lang?: string): string {
  const writing = mainScript(text);
  if (!writing) return "Zyyy";
  if (writing.script !== "Hani") return scriptIn("und", writing);
  const eastAsian = lang !== undefined && /Han[st]|Jpan|Kore/.test(scriptOfTag(lang));
  return scriptIn(eastAsian ? lang : chooseLanguage(writing, undefined).language, writing, lang);
}
