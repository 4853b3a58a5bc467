import { languageFromName, type Span } from "@earthcloud/language";
import { afterIntroduction } from "./job.js";

const MAX_PHRASE_TURN = 500;
const LANGUAGE = String.raw`(?<language>[\p{L}]+(?: [\p{L}]+)?)(?:,? (?:please|pls|for .{1,40}))?[.?!\s]*$`;

/** Ways to ask for a translation with no quotation marks or colon around the phrase. */
const FRAMES = [
  String.raw`\btranslate (?:from \p{L}+ )?(?:in)?to (?<language>\p{L}+),? (?!please\W*$|for )(?<phrase>.+)`,
  String.raw`\b(?:translate|say|put|what(?:'s| is)) (?:the (?:word|phrase|sentence) )?(?<phrase>.+?)(?: from \p{L}+)? (?:into|to|in) ${LANGUAGE}`,
  String.raw`\bwhat(?:'s| is) (?:the )?(?<language>\p{L}+) (?:word )?for (?<phrase>.+?)[.?\s]*$`,
  String.raw`\bwhat does (?<phrase>.+?) mean\b`,
  String.raw`\b(?:tradu\p{L}+|se dice|dit-on|se diz|übersetze?|sagt man) (?<phrase>.+?) (?:al|en|em|para o|ins|auf) ${LANGUAGE}`,
  `(?:переведи(?:те)?|как сказать) (?<phrase>.+?) (?:на |по-)${LANGUAGE}`,
  "[把将將](?<phrase>.+?)(?:翻[译譯]|[翻译譯])[成为為到](?<language>.+)",
  "^(?:请问|請問)?(?<phrase>.+?)[用的]?(?<language>.[语語文])(?:怎[么麼][说說讲講写寫]|是什[么麼])",
  "^(?:请问|請問)?(?<phrase>.+?)是什[么麼]意思",
  "^(?<phrase>.+?)[をは](?<language>.{1,6}語)[にで]",
  String.raw`^(?:please )?translate (?!(?:this|that|it|the|my|in|into|to|for|from)\b)(?<phrase>.+)`,
].map((frame) => new RegExp(frame, "diu"));

/** Words that point at a text and are not that text. */
const POINTER =
  /^(?:(?:this|that|it|these|something|esto|eso|ceci|ça|cela|das|isto|isso|это)(?: for (?:me|us))?|(?:this|that|these|the|my|our|her|his|a|some) (?:\w+ )?(?:text|message|e-?mail|letter|document|file|page|article|paragraph|sentence|phrase|word|note|report|contract|following|above)s?(?: for (?:me|us))?|[这這那](?:[个個些]|[段句篇封份].{0,3})?|它|(?:以[下上]|[上下]面).{0,4}|これ|それ|この.{1,4})$/iu;

/** The phrase in "How do you say good morning in French?", or what follows an introduction. */
export function findPhrase(text: string): Span | undefined {
  for (const frame of text.length <= MAX_PHRASE_TURN ? FRAMES : []) {
    const match = frame.exec(text);
    const { phrase = "", language } = match?.groups ?? {};
    const [start, end] = match?.indices?.groups?.phrase ?? [];
    if (start === undefined || end === undefined || (language && !languageFromName(language))) continue;
    return POINTER.test(phrase.trim()) ? afterIntroduction(text) : { start, end };
  }
  return afterIntroduction(text);
}
