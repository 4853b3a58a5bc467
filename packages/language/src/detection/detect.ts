import { normalizeTag, scriptOfTag } from "../tags/tags.js";
import { SCRIPT_LANGUAGES } from "./letters.js";
import { mainScript } from "./main-script.js";

export interface Detection {
  lang: string;
  script: string;
  confidence: number;
}

/** The language of a text, by its script alone. */
export function detectLanguage(text: string, { hint }: { hint?: string | undefined } = {}): Detection {
  const writing = mainScript(text);
  const hinted = hint === undefined ? undefined : normalizeTag(hint);
  if (!writing) return { lang: hinted ?? "und", script: "Zyyy", confidence: 0 };
  const kana = writing.runs.some(({ script }) => script === "Hira");
  const lang = kana ? "ja" : writing.script === "Hani" ? "zh-CN" : (SCRIPT_LANGUAGES[writing.script] ?? "und");
  return { lang, script: scriptOfTag(lang), confidence: writing.share / 2 };
}

/** The ISO 15924 script of a text. */
export function detectScript(text: string, lang?: string): string {
  return detectLanguage(text, { hint: lang }).script;
}
