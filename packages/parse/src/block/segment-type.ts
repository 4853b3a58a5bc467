import { UNKNOWN } from "../intents/classifier.js";

const FOR_ACTION =
  /\b(?:please|pls|plz|kindly|(?:can|could|would|will) (?:you|u)|if you (?:can|could|would)|i(?: need| want|['’]d like| would like))\b|请(?!问)|請(?!問)|麻[烦煩]|[帮幫][我忙]|[你您](?:能|可以)|能不能|能否|我(?:想要?|需?要)/i;
const ASKS = /[?？؟]["'”’)）\s]{0,3}$|[吗嗎呢]$/;
const ASKS_WITHOUT_MARK =
  /^(?:wh(?:at|en|ere|ich|o|ose|y)|how|is|are|am|does|did|do (?:you|i|we)|can i|will|should)\b|什[么麼]|怎[么麼]|哪|多少|[几幾]点/i;
const TELLS = /^(?:i|we|my|our|the|it|its|this|that|there|he|she|they|you|your)\b|^(?:我的|他|她|它)/i;
const FULL_STOP = /[.。!！]$/;

const TYPE_OF_INTENT = new Map([
  ["general_greet", "greeting"],
  ["goodbye", "greeting"],
  ["thank", "statement"],
  ["affirm", "statement"],
  ["deny", "statement"],
]);
/** Intents whose sentences mostly describe something. */
const DESCRIBING = new Set([UNKNOWN, "general_quirky", "report_problem", "billing_issue", "account_access"]);

/**
 * Whether a sentence is a request, a question, a greeting or a statement, from its wording and its intent.
 * @param _lang The language that the sentence is spoken in.
 */
export function segmentType(sentence: string, intent: string, pasted: boolean, _lang = "en"): string {
  const marked = ASKS.test(sentence);
  if (pasted) return marked ? "question" : "statement";
  const fixed = TYPE_OF_INTENT.get(intent);
  if (fixed) return fixed;
  if (FOR_ACTION.test(sentence)) return "request";
  if (marked || (ASKS_WITHOUT_MARK.test(sentence) && !FULL_STOP.test(sentence))) return "question";
  return DESCRIBING.has(intent) || TELLS.test(sentence) ? "statement" : "request";
}
