import { primaryLanguage } from "@earthcloud/language";
import { UNKNOWN } from "../intents/classifier.js";
import { type Cue, cuesOf, plainWords } from "../tone/wording/cues.js";

const QUESTION_MARK = /[?？؟፧\u037e][!！"'”’»」)）\s]{0,4}$|^¿|՞/;
const FULL_STOP = /[.。!！]$/;
/** A sentence is judged on this many characters from each end. */
const EDGE = 150;
/** A mere formula, such as "How are you doing?" or "Many thanks", is at most this long. */
const BRIEF = 24;

const TYPE_OF_INTENT = new Map([
  ["general_greet", "greeting"],
  ["goodbye", "farewell"],
  ["thank", "thanks"],
]);
const DESCRIBING = new Set([UNKNOWN, "general_quirky", "affirm", "deny", "music_likeness", "music_dislikeness"]);
const REPORTING = new Set(["report_problem", "billing_issue", "account_access"]);
/** Intents that seek a fact rather than an action. */
const INQUIRING = /^qa_|_query|^(?:order_status|transport_traffic|datetime_convert)$/;
/** In these, a question word marks a question wherever it stands, and a full stop may end one. */
const ASKING_WITH_FULL_STOP = new Set(["ja", "km", "my", "th"]);

/**
 * What a sentence does: `request`, `question`, `statement`, `greeting`, `farewell` or `thanks`. A request put as a
 * question ("Could you…?") is a request.
 * @param intent The kind of the sentence's own intent.
 * @param lang The language that the sentence is spoken in.
 */
export function segmentType(sentence: string, intent: string, pasted: boolean, lang = "en"): string {
  const text = sentence.length > 2 * EDGE ? `${sentence.slice(0, EDGE)} ${sentence.slice(-EDGE)}` : sentence;
  const language = primaryLanguage(lang);
  const marked = QUESTION_MARK.test(text) || (language === "el" && text.endsWith(";"));
  if (pasted) return marked ? "question" : "statement";
  const fixed = TYPE_OF_INTENT.get(intent);
  if (fixed && !(marked && text.length > BRIEF)) return fixed;

  const cues = cuesOf(language);
  const plain = cues ? plainWords(text, language) : "";
  const has = (cue: Cue): boolean => cues?.has(cue, plain) ?? false;
  const describing = DESCRIBING.has(intent);
  const inquiring = INQUIRING.test(intent);
  if (has("please") && intent !== "affirm") return "request";
  if (marked) return "question";
  if (describing && intent !== "deny" && text.length <= BRIEF) {
    if (has("thanks")) return "thanks";
    if (has("greeting")) return "greeting";
  }
  if (has("orders")) return describing && has("tells") ? "statement" : "request";
  const mayAsk = inquiring || !FULL_STOP.test(text) || ASKING_WITH_FULL_STOP.has(language);
  if (mayAsk && has("asks")) return "question";
  if (describing) return "statement";
  if (has("wish")) return "request";
  return REPORTING.has(intent) || has("tells") ? "statement" : "request";
}
