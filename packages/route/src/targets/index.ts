import type { TargetAnswer, TargetInput } from "@earthcloud/contracts";
import type { TargetDescriptor } from "@earthcloud/glyphir";
import type { Operation } from "effection";
import { answerWithSummary, answerWithSummaryForAudience, answerWithTranslation } from "./handlers.js";

/** A target that the host can run as well as rank. */
export type RunnableTarget = TargetDescriptor & { handle(input: TargetInput): Operation<TargetAnswer> };

// The examples hold only the words that make the request, so that a language or a colleague alone resembles none.
const SUMMARY_EXAMPLES =
  "Summarise this|TL;DR please|Give me the gist|总结一下|概括一下|總結一下|要約して|요약해 줘|Resume esto|Fasse das zusammen".split(
    "|",
  );
const TRANSLATION_EXAMPLES =
  "Translate this|翻译一下|翻譯一下|翻訳して|번역해 줘|Traduce esto|Traduis cela|Übersetze das|Переведи это".split("|");

/** They only pick or translate the user's own sentences, and give no advice. Self-harm is for a person. */
const CLEARANCES = ["medical", "legal", "financial", "personal_data"];

/**
 * The targets of a default host. `handle` of the two agents must run where Realize can be dispatched.
 * @example const handlers = createRoute({ targets: [...defaultTargets, { id: "human:support" }] });
 */
export const defaultTargets: RunnableTarget[] = [
  {
    id: "agent:summary_helper",
    type: "agent",
    description: "Summarises the text in a turn, then translates the summary for its audience.",
    intents: ["summarize_content"],
    slots: ["audience", "target_language"],
    examples: SUMMARY_EXAMPLES,
    clearances: CLEARANCES,
    handle: answerWithSummaryForAudience,
  },
  {
    id: "tool:summary",
    type: "tool",
    description: "Picks the sentences that best stand for the text in a turn.",
    intents: ["summarize_content"],
    examples: SUMMARY_EXAMPLES,
    clearances: CLEARANCES,
    handle: answerWithSummary,
  },
  {
    id: "agent:translator",
    type: "agent",
    description: "Translates the quoted or pasted text in a turn.",
    intents: ["translate_text"],
    slots: ["target_language"],
    examples: TRANSLATION_EXAMPLES,
    clearances: CLEARANCES,
    handle: answerWithTranslation,
  },
];
