import type { Example } from "@earthcloud/parse/train";
import { type Language, readPairs, readRows, type Split, sample } from "./data.js";

/** For each of our intents, the labels of another set that mean the same. */
const SAME_MEANING: Record<string, Record<string, string>> = {
  "clinc150/en": {
    affirm: "yes",
    deny: "no",
    thank: "thank_you",
    goodbye: "goodbye",
    general_greet: "greeting",
    translate_text: "translate",
    order_status: "order_status",
    account_access: "account_blocked",
    billing_issue: "bill_balance card_declined",
    general_joke: "tell_joke",
    weather_query: "weather",
    qa_maths: "calculator",
    qa_definition: "definition",
    qa_currency: "exchange_rate",
    transport_taxi: "uber",
    transport_traffic: "traffic",
    cooking_recipe: "recipe",
  },
  "banking77/en": {
    refund_request: "request_refund Refund_not_showing_up",
    billing_issue: "transaction_charged_twice extra_charge_on_statement card_payment_fee_charged",
    account_access: "passcode_forgotten",
    cancel_subscription: "terminate_account",
  },
  "mbpp/en": { write_code: "code" },
};

/** Dolly's writers chose their own labels, loosely. A row is taken only if its wording bears the label out. */
const DOLLY: Record<string, [intent: string, wording: RegExp]> = {
  summarization: ["summarize_content", /summar|\b(?:gist|overview|(?:key|main) (?:points|takeaways|ideas?))\b/i],
  information_extraction: [
    "extract_information",
    /\bextract|\b(?:list|identify).*\b(?:passage|text|paragraph|mentioned)/i,
  ],
  classification: ["classify_text", /\b(?:classif|categori)/i],
  brainstorming: ["brainstorm", /\b(?:ideas?|brainstorm|suggest\w*|ways|come up with)\b/i],
  creative_writing: ["write_content", /^(?:please |can you )?(?:write|compose|draft|create)\b/i],
};

const CODE = "function|script|program|code|query|regex|regular expression|algorithm|class|component|unit tests?";
const PROSE =
  "story|poem|essay|article|post|letter|speech|description|copy|report|review|introduction|paragraph|outline";
/** Requests to assistants that come in both languages, labelled by the verb with which the English begins. */
const BY_OPENING = Object.entries({
  summarize_content: "summari[sz]e|(?:provide|give me|write) a (?:\\w+ )?summary",
  translate_text: "translate",
  rewrite_text:
    "rewrite|rephrase|paraphrase|polish|proofread|revise|(?:improve|correct|edit) (?:this|my|the following)",
  write_code: `(?:write|create|generate|implement) (?:\\S+ ){0,3}(?:${CODE})`,
  write_content: `(?:write|draft|compose|create) (?:\\S+ ){0,4}(?:${PROSE})`,
  brainstorm: "brainstorm|come up with|(?:suggest|give me|generate) (?:\\S+ ){0,4}(?:ideas|names|topics|ways)",
  classify_text: "classify|categori[sz]e",
  extract_information: "extract",
}).map(([intent, verb]) => ({
  intent,
  opening: new RegExp(`^(?:(?:can|could) you |please |help me )*(?:${verb})\\b`, "i"),
}));

function atMostEach(examples: readonly Example[], most: number): Example[] {
  const intents = [...new Set(examples.map(({ intent }) => intent))];
  return intents.flatMap((intent) =>
    sample(
      examples.filter((example) => example.intent === intent),
      most,
    ),
  );
}

/** Rows of other English sets, under the names of the built-in domain. They have no slot labels. */
export function borrowedEnglish(data: string, split: Split): Example[] {
  const renamed = Object.entries(SAME_MEANING).flatMap(([set, ours]) =>
    readRows(data, set, split).flatMap(({ text, intent: theirs }) =>
      Object.entries(ours).flatMap(([intent, labels]) => (labels.split(" ").includes(theirs) ? { text, intent } : [])),
    ),
  );
  const dolly = readRows(data, "dolly/en", split).flatMap(({ text, intent: theirs }) => {
    const [intent, wording] = DOLLY[theirs] ?? [];
    return intent && text.length < 300 && wording?.test(text) ? { text, intent } : [];
  });
  return [...atMostEach(renamed, 200), ...atMostEach(dolly, 200)];
}

/** Questions about the world, whose words would otherwise be known only from commands to lamps and speakers. */
export function worldQuestions(data: string, language: Language): Example[] {
  const pairs = sample(readPairs(data, "mkqa"), 300).map((pair) => pair[language]);
  const asked = (language === "en" ? readRows(data, "dolly/en", "train") : [])
    .filter(
      ({ text, intent }) =>
        /^(?:open|general)_qa/.test(intent) && /^(?:Why|How (?:do|does|is|are)) .{8,60}\?$/.test(text),
    )
    .flatMap(({ text }) => (/\b(?:I|you|my|your|we)\b/.test(text) ? [] : text));
  return [...pairs, ...asked].map((text) => ({ text, intent: "qa_factoid", weight: 0.2 }));
}

export function assistantRequests(data: string, language: Language): Example[] {
  const labelled = readPairs(data, "lobechat-agents").flatMap((pair) => {
    const intent = BY_OPENING.find(({ opening }) => opening.test(pair.en))?.intent;
    return intent ? { text: pair[language], intent } : [];
  });
  return atMostEach(labelled, 150);
}
