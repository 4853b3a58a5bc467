import { z } from "zod";
import { LanguageTag, Name, Probability, Warning } from "./fields.js";

export const Realization = z.looseObject({
  realization_id: Name,
  lang: LanguageTag,
  text: z.string(),
  method: z.string().describe("surface, memory, template, translation or llm."),
  source: z.string().describe("The model, service or file that gave the text."),
  confidence: Probability.optional(),
  warnings: z.array(Warning),
});
export type Realization = z.infer<typeof Realization>;

export const RealizationResult = z.looseObject({
  glyphir_id: Name,
  realizations: z.array(Realization),
  unavailable: z.array(z.looseObject({ lang: LanguageTag, reason: z.string() })),
});
export type RealizationResult = z.infer<typeof RealizationResult>;
