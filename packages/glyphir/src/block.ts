import { z } from "zod";
import { Participants, SafetyContext } from "./context.js";
import { LanguageTag, Name, Span, Warning } from "./fields.js";
import { limits } from "./limits.js";
import { Intent, Meaning } from "./meaning.js";

export const Surface = z.looseObject({
  text: z.string().max(limits.text),
  lang: LanguageTag.optional(),
  source_lang: LanguageTag.optional(),
  script: z.string().optional().describe("ISO 15924."),
});
export type Surface = z.infer<typeof Surface>;

export const Slot = z.looseObject({
  name: z.string(),
  type: z.string().optional(),
  value: z.string(),
  span: Span.optional(),
  resolved: z
    .union([z.string(), z.number(), z.looseObject({})])
    .optional()
    .describe("An ISO 8601 time, interval or duration; a number; {amount, currency}; or a normalised string."),
});
export type Slot = z.infer<typeof Slot>;

export const Segment = z.looseObject({
  segment_id: Name,
  type: z.string().optional(),
  text: z.string().optional(),
  span: Span.optional(),
  lang: LanguageTag.optional(),
  intent: Intent.optional(),
  canonical: z.string().optional().describe("The sentence in Mandarin."),
  slots: z.array(Slot).optional(),
});
export type Segment = z.infer<typeof Segment>;

/** Which model made one part of a block. */
export const Origin = z.looseObject({ model: z.string(), version: z.string().optional() });
export type Origin = z.infer<typeof Origin>;

/** What was said and what it means. Either half may be absent. */
export const GlyphBlock = z.looseObject({
  glyphir_id: Name,
  glyphir_version: z.string().optional(),
  request_id: Name.optional(),
  session_id: Name.optional(),
  surface: Surface.optional(),
  segments: z.array(Segment).optional(),
  meaning: Meaning.optional(),
  participants: Participants.optional(),
  safety_context: SafetyContext.optional(),
  provenance: z.record(z.string(), Origin).optional().describe("By part: language, intent, slots, tone, canonical."),
  warnings: z.array(Warning).optional(),
});
export type GlyphBlock = z.infer<typeof GlyphBlock>;

export const GLYPHIR_VERSION = "0.1";
