import { invoke } from "@earthcloud/agent";
import { Realize, type TargetAnswer, type TargetInput } from "@earthcloud/contracts";
import { EarthCloudError, GLYPHIR_VERSION, newId } from "@earthcloud/glyphir";
import { languageFromName, languageName, normalizeTag, primaryLanguage, scriptOfTag } from "@earthcloud/language";
import type { Operation } from "effection";
import type { Job } from "./job.js";

/** Whether a reader of one needs no translation from the other. */
export function sameWriting(a: string, b: string): boolean {
  return primaryLanguage(a) === primaryLanguage(b) && scriptOfTag(a) === scriptOfTag(b);
}

/** The first of `target_langs` that the text is not already in, else the first. */
export function requestedLanguage({ target_langs = [] }: TargetInput, from: string): string | undefined {
  const tag = target_langs.find((each) => !sameWriting(each, from)) ?? target_langs[0];
  return tag && (normalizeTag(tag) ?? tag);
}

/** The language that a slot of this name gives, by name or as a resolved tag. */
export function slotLanguage({ slots }: Job, name: string): string | undefined {
  return slots
    .filter((slot) => slot.name === name)
    .map(
      ({ value, resolved }) =>
        languageFromName(value) ?? (typeof resolved === "string" ? normalizeTag(resolved) : undefined),
    )
    .findLast(Boolean);
}

/** The language of the audience, as its slot or the participants give it. */
export function audienceLanguage({ glyphir_block }: TargetInput, job: Job): string | undefined {
  return slotLanguage(job, "audience") ?? languageFromName((glyphir_block.participants?.audience ?? []).join(", "));
}

/** Has Realize translate a text of its own block. Throws `unavailable`, with Realize's reason, when it cannot. */
export function* translate(
  source: { text: string; lang: string },
  to: string,
  input: TargetInput,
): Operation<TargetAnswer> {
  if (sameWriting(source.lang, to)) {
    const message = `The text is already in ${languageName(to)}, so it was not translated.`;
    return { ...source, keep_lang: true, warnings: [{ code: "not_translated", message }] };
  }
  const { safety_context, meaning } = input.glyphir_block;
  const glyphir_block = {
    glyphir_id: newId("gph"),
    glyphir_version: GLYPHIR_VERSION,
    surface: source,
    ...(safety_context && { safety_context }),
    ...(meaning?.tone && { meaning: { tone: meaning.tone } }),
  };
  const { realization_result } = yield* invoke(Realize.realize({ glyphir_block, target_langs: [to] }));
  const [realization] = realization_result.realizations;
  if (realization)
    return { text: realization.text, lang: realization.lang, warnings: realization.warnings, keep_lang: true };
  const reason = realization_result.unavailable[0]?.reason ?? "Realize gave no text.";
  throw new EarthCloudError(
    "unavailable",
    `Cannot translate ${languageName(source.lang)} into ${languageName(to)}: ${reason}`,
  );
}
