import { agent, operation } from "@earthcloud/agent";
import { GlyphBlock, LanguageTag, TargetLangs, Warning } from "@earthcloud/glyphir";
import { z } from "zod";

const TargetInput = z.object({ glyphir_block: GlyphBlock, target_langs: TargetLangs.optional() });
export type TargetInput = z.infer<typeof TargetInput>;

const TargetAnswer = z.looseObject({
  text: z.string(),
  lang: LanguageTag.optional(),
  keep_lang: z
    .boolean()
    .optional()
    .describe("The text is meant to be in its language: do not translate it for the speaker."),
  warnings: z.array(Warning).optional(),
});
export type TargetAnswer = z.infer<typeof TargetAnswer>;

const operations = { handle: operation({ input: TargetInput, output: TargetAnswer }) };

/**
 * The declaration through which a route target is run. Its agent id is the target's id, with dots escaped
 * because an effect id splits at the first one.
 * @example const { text } = yield* invoke(targetAgent("tool:summary").handle({ glyphir_block }));
 */
export function targetAgent(id: string): ReturnType<typeof agent<typeof operations>> {
  return agent(id.replaceAll(".", "%2E"), operations);
}
