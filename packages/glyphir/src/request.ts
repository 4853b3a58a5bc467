import { z } from "zod";
import { ContextLinks, Participants, SafetyContext } from "./context.js";
import { Instant, LanguageTag, Name, Probability, TargetLangs } from "./fields.js";
import { limits } from "./limits.js";

const Turn = z.looseObject({
  role: Name.optional(),
  text: z.string().max(limits.text).regex(/\S/, "must not be empty"),
  lang: LanguageTag.optional().describe("The language of the text. Detected when absent."),
  source_lang: LanguageTag.optional().describe("The original language, when the text is already a translation."),
  tone_hint: Name.optional(),
  register_hint: Name.optional(),
  target_langs: TargetLangs.optional(),
});

const Options = z.looseObject({
  write_trail: z.boolean().optional().describe("Append a trail event. Default true."),
  return_glyphir_only: z.boolean().optional().describe("Answer with the block alone. Default false."),
  canonical: z.boolean().optional().describe("Fill in each segment's Mandarin canonical. Default true."),
  domain: Name.optional().describe("The trained intent model to use. Default: the built-in one."),
  now: Instant.optional().describe("What relative dates count from. Default: the clock."),
  time_zone: Name.optional().describe("An IANA zone. Default UTC."),
  min_confidence: Probability.optional().describe("A translation less sure than this is passed over."),
  lang_hint: LanguageTag.optional().describe("The language to assume when the text is too short to tell."),
});

export const GlyphRequest = z.looseObject({
  request_id: Name.optional(),
  session_id: Name.optional(),
  trail_id: Name.optional().describe("Default trail_<session_id>."),
  turn: Turn,
  options: Options.optional(),
  context_links: ContextLinks.optional(),
  participants: Participants.optional(),
  safety_context: SafetyContext.optional(),
});
export type GlyphRequest = z.infer<typeof GlyphRequest>;
