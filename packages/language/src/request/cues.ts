/** Alternatives that start at a word's edge, and others for scripts that have no such edge. */
function cue(spaced: string, unspaced: string): RegExp {
  return new RegExp(`(?<![a-zà-ÿа-я])(?:${spaced})|${unspaced}`, "i");
}

/** Work that is always done on a text. */
const TEXT_TASK = cue(
  String.raw`summ?[ae]r[iy]|sum (?:\w+ ){0,3}up|tl;? ?dr|recap\b|gist\b|(?:key|main) (?:points|takeaways|ideas)|condense|boil (?:\w+ ){1,3}down|shorten|tran?sl[ae]t|how (?:do|would|can|to) (?:\w+ )?say|re-?write|rephrase|reword|paraphrase|proof-?read|classify|categori[sz]e|extract\b|r[eé]s[uú]m(?:[aeií]|é)|tradu[zcij]|tradú|ree?scr[ie]|réécri|reformul|corrig|clasific|classifi|extra(?:e|is|ia)\b|riassum|riscriv|zusammenfass|zusammen\W*$|fass(?:e|en)?\b|übersetz|umschreib|umformulier|korrigier|samenvat|vat .{0,40}samen|vertaal|streść|przetłumacz|перевед|перевест|перевод|резюм|кратко|перескаж|суммир|перепиш|перефразир`,
  "总结|總結|概括|概述|摘要|归纳|歸納|提炼|提煉|要点|要點|翻译|翻譯|[译譯翻][成为為]|怎[么麼][说說]|改写|改寫|重写|重寫|润色|潤色|校对|校對|分类|分類|提取|抽取|要約|まとめて|翻訳|訳して|[英和]訳|書き直|言い換え|校正|抽出|요약|번역|다듬어|분류|추출|لخص|ترجم|अनुवाद|सारांश|tóm tắt|ringkas|terjemah|özetle|çevir|สรุป|แปล",
);

/** Work that is done on a text only when the request points at one. */
const ANY_TASK = cue(
  String.raw`(?:explain|fix|check|review|edit(?!:)|correct|improve|polish|simplify|make|turn|put|say|convert|read|reply|respond|answer|analy[sz]e|list|find|pull|label|debug|means?|saying|says|explica|explique|erklär\w*|объясни)\b`,
  "解释|解釋|检查|檢查|修改|改成|看看|看一下|回复|回覆|分析|整理|什么意思|什麼意思|説明|直して|설명|정리|고쳐",
);

/** What follows "check this:" is more often the complaint itself than a text to work on. */
const LOOKS_INTO = /\b(?:check|find|answer)\b(?! .{0,20}(?:grammar|spelling|typos))|看看|看一下/i;

const POINTS_AT_TEXT = cue(
  String.raw`the following|below\b|above\b|th(?:is|ese|at) (?:\w+ )?(?:text|passage|paragraph|article|sentence|message|e-?mail|review|code|snippet|note|thread|transcript)|siguiente|suivant|ci-dess|folgend|seguinte|следующ`,
  "以下|下面|如下|以上|上面|上述|上文|[这這][段篇句封]|下記|上記|次の|この文|다음|아래|위 ",
);

const POINTS = cue(
  String.raw`(?:this|that|these|it|est[oae]|isto|isso|ceci|ça|cela|ce|das|dies\w*|questo|это\w*)(?![a-zа-я])`,
  "[这這]|一下|これ|この|이것|이거",
);

const ASKS = cue(
  String.raw`please|pl[sz]\b|kindly|(?:can|could|would|will) (?:you|u)\b|give me|i(?: need| want|'d like| would like)|help me|what(?:'s| is| are| does)|how (?:do|would|can|to)|por favor|puedes|podr[ií]as?|podes?\b|peux-tu|pouvez|s'il|merci de|bitte|kannst|können sie|puoi|пожалуйста|можешь`,
  "请(?!求)|請(?!求)|帮|幫|麻烦|麻煩|能不能|能否|给我|給我|怎[么麼]|ください|お願い|して[。！]?$|[줘요][.?]?$",
);

/** Forms that tell of such work, and do not ask for it. */
const TOLD =
  /^(?:summar(?:ies|i[sz](?:ed|es|ing))|translat(?:ed|es|ing|ions|ors?)|classifi(?:ed|cations?)|re(?:worded|phrased|sumed)|zusammenfassend)\b/i;
/** Someone who does the verb that follows, which then is no order. */
const SUBJECT =
  /\b(?:i|we|he|she|they|it|that|this|which|who|to|you're|will|also|never|always|was|is|are|been|the|your) $/i;
/** An order comes within this many characters of its sentence's or clause's start. */
const EARLY = 45;

/** Whether the word at an index stands where an order would. Only English is judged: other languages put verbs last. */
function standsAsOrder(words: string, index: number): boolean {
  if (!/^[a-z]/i.test(words.slice(index)) || !/\b(?:the|of|and|to|that|is|was|i|you)\b/i.test(words)) return true;
  const clause =
    words
      .slice(0, index)
      .split(/[,;.!?] | and | then | so /)
      .at(-1) ?? "";
  return !TOLD.test(words.slice(index)) && clause.length <= EARLY && index <= 3 * EARLY;
}

/** A sentence that says more about how to do the work, or is mere courtesy. */
const ASIDE =
  /^(?:(?:many )?(?:thanks|thank you|thx|cheers|ty|please|pls|hi|hello|hey|good (?:morning|afternoon)|gracias|hola|merci|bonjour|danke|hallo|obrigad[oa]|спасибо|привет)(?:[ ,]+(?:a lot|so much|in advance|there|team|again))?\W*$|(?:please |just |and )?(?:keep it|make it|be (?:brief|concise)|no more than|at most|max(?:imum)?\b|(?:use |in |as |under )?(?:\w+ ){0,2}(?:bullets?|bullet points|sentences?|words)\b(?: \w+){0,2}\W*$|i need it|it(?:'s| is) (?:urgent|for my|too long)|(?:he|she|they) (?:\S+ ){0,2}(?:speak|read|understand)s?\b)|(?:谢谢|謝謝|多谢|你好|您好|ありがとう|よろしく|감사합니다).{0,6}$|.{0,4}(?:简短|簡短|简洁|簡潔|不超过|不超過|字以[内內]|句话|句話|看不懂).{0,8}$)/i;

/** Whether a sentence belongs with a request, not with the text beside it. */
export function isAside(sentence: string): boolean {
  return sentence.length <= 80 && ASIDE.test(sentence);
}

/** Whether some words say "this" or "the following", and so have a text at hand. */
export function pointsAtText(words: string): boolean {
  return POINTS_AT_TEXT.test(words) || POINTS.test(words);
}

/**
 * How surely some words ask for work on a text: 0 when they do not, and 2 or more when they read as a request
 * even with nothing but a full stop between them and that text.
 */
export function requestStrength(words: string): number {
  const task = TEXT_TASK.exec(words);
  const atText = POINTS_AT_TEXT.test(words);
  const points = atText || POINTS.test(words);
  const asks = Number(ASKS.test(words));
  if (task && !asks && !standsAsOrder(words, task.index)) return 0;
  if (task) return 1 + asks + Number(task.index <= 1) + (atText ? 1 : points ? 0.5 : 0);
  const other = ANY_TASK.exec(words);
  if (!other) return atText && (asks || words.length <= 2 * EARLY) ? 0.5 : 0;
  const told = SUBJECT.test(words.slice(0, other.index)) || !standsAsOrder(words, other.index);
  if (told && !asks && !/\bwhat\b|following/i.test(words)) return 0;
  return atText ? 1 + asks : points && !LOOKS_INTO.test(words) ? 0.5 : 0;
}
