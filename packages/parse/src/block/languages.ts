import type { GlyphRequest } from "@earthcloud/glyphir";
import {
  detectLanguage,
  detectScript,
  normalizeTag,
  primaryLanguage,
  type RequestParts,
  type Span,
  scriptOfTag,
  splitSentences,
} from "@earthcloud/language";

export interface SentenceLanguage extends Span {
  lang: string;
  /** The language of the speaker's own words in it, which differs in "Translate this: 你好". */
  spoken: string;
  /** The whole sentence is text that the request is about. */
  pasted: boolean;
}

export interface Languages {
  lang: string;
  script: string;
  sentences: SentenceLanguage[];
}

/** What it takes for part of a turn to be in another language of the same script. */
const SURE = 0.9;
const LONG_ENOUGH = 12;

function languageOfPart(part: string, whole: string): string {
  const { lang, confidence } = detectLanguage(part, { hint: whole });
  if (lang === "und" || primaryLanguage(lang) === primaryLanguage(whole)) return whole;
  const sure = confidence >= SURE && part.length >= LONG_ENOUGH;
  return sure || scriptOfTag(lang) !== scriptOfTag(whole) ? lang : whole;
}

/** The language of a turn, as stated or else as detected, and of each of its sentences. */
export function findLanguages({ turn, options }: GlyphRequest, { material }: RequestParts): Languages {
  const { text } = turn;
  const stated = turn.lang && normalizeTag(turn.lang);
  const { lang, script } = stated
    ? { lang: stated, script: detectScript(text, stated) }
    : detectLanguage(text, { hint: options?.lang_hint });
  const spans = splitSentences(text, lang);
  const sentences = spans.map(({ start, end }) => {
    const own = spans.length === 1 ? lang : languageOfPart(text.slice(start, end), lang);
    const sentence = { start, end, lang: own, spoken: own, pasted: false };
    if (!material || material.end <= start || material.start >= end) return sentence;
    const said = `${text.slice(start, material.start)} ${text.slice(material.end, end)}`;
    return /\p{L}/u.test(said) ? { ...sentence, spoken: languageOfPart(said, own) } : { ...sentence, pasted: true };
  });
  return { lang, script, sentences };
}
