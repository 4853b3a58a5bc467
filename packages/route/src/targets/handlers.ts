import type { TargetAnswer, TargetInput } from "@earthcloud/contracts";
import { languageFromName } from "@earthcloud/language";
import type { Operation } from "effection";
import { readJob } from "./job.js";
import { findPhrase } from "./phrase.js";
import { askFor } from "./questions.js";
import { findPassage, layOut, summarise } from "./summary.js";
import { audienceLanguage, requestedLanguage, sameWriting, slotLanguage, translate } from "./translation.js";

/** Where a request says whom or what language a summary is for, as against what it is a summary of. */
const ADDRESSED = /\b(?:in|into|for|en|al|para|pour|auf|für) .{1,40}|[用给給成].{1,12}|.{1,6}語で/giu;

export function* answerWithSummary({ glyphir_block }: TargetInput): Operation<TargetAnswer> {
  const { material, requestLang } = readJob(glyphir_block, findPassage);
  if (!material) return askFor("text_needed", requestLang);
  const { sentences, list, warnings } = summarise(material, glyphir_block.meaning?.constraints);
  return { text: layOut(sentences, list), lang: material.lang, warnings };
}

export function* answerWithSummaryForAudience(input: TargetInput): Operation<TargetAnswer> {
  const job = readJob(input.glyphir_block, findPassage);
  if (!job.material) return askFor("text_needed", job.requestLang);
  const { lang } = job.material;
  const { sentences, list, warnings } = summarise(job.material, input.glyphir_block.meaning?.constraints);
  const to =
    requestedLanguage(input, lang) ??
    slotLanguage(job, "target_language") ??
    audienceLanguage(input, job) ??
    languageFromName(job.request.match(ADDRESSED)?.join(", ") ?? "");
  if (!to || sameWriting(lang, to))
    return { text: layOut(sentences, list), lang, warnings, ...(to && { keep_lang: true }) };
  // Items go as paragraphs and get their marks afterwards, so that no translator can lose or merge them.
  const translated = yield* translate({ text: list ? sentences.join("\n\n") : layOut(sentences), lang }, to, input);
  const text = list ? layOut(translated.text.split(/\n+/).filter(Boolean), list) : translated.text;
  return { ...translated, text, warnings: [...warnings, ...(translated.warnings ?? [])] };
}

export function* answerWithTranslation(input: TargetInput): Operation<TargetAnswer> {
  const job = readJob(input.glyphir_block, findPhrase);
  if (!job.material) return askFor("text_needed", job.requestLang);
  const { lang } = job.material;
  const named = [slotLanguage(job, "target_language"), languageFromName(job.request)];
  const choices = [...named, requestedLanguage(input, lang), audienceLanguage(input, job), job.requestLang];
  // "Translate this German text" names the language that it is in, not the one that is wanted.
  const to =
    choices.find((tag) => tag && tag !== "und" && !sameWriting(tag, lang)) ?? choices.slice(0, -1).find(Boolean);
  return to ? yield* translate(job.material, to, input) : askFor("language_needed", job.requestLang);
}
