import { z } from "zod";
import { Probability } from "./fields.js";

export const Intent = z.looseObject({
  kind: z.string().min(1).describe('"unknown" for text outside the domain.'),
  domain: z.string().optional(),
  confidence: Probability.optional(),
  alternatives: z.array(z.looseObject({ kind: z.string(), confidence: Probability })).optional(),
});
export type Intent = z.infer<typeof Intent>;

export const Tone = z.looseObject({
  politeness: z.string().optional().describe("polite, neutral or impolite."),
  directness: z.string().optional().describe("low, medium or high."),
  formality: z.string().optional().describe("casual, neutral or formal."),
});
export type Tone = z.infer<typeof Tone>;

export const Constraints = z.looseObject({
  max_length: z
    .union([z.string(), z.number()])
    .optional()
    .describe("short, long, or a number of words or of Chinese characters."),
  max_sentences: z.int().min(1).optional(),
  max_items: z.int().min(1).optional().describe("Bullets or list items."),
  format: z.string().optional().describe("bullets, numbered, table, json, paragraph or markdown."),
  reading_level: z.string().optional().describe("child, simple or expert."),
  style: z.string().optional().describe("formal, casual or friendly."),
});
export type Constraints = z.infer<typeof Constraints>;

export const Meaning = z.looseObject({
  intent: Intent.optional(),
  topics: z.array(z.string()).optional(),
  sentiment: z.string().optional().describe("positive, neutral or negative."),
  stance: z.string().optional().describe("helpful, neutral, agreeing, disagreeing or complaining."),
  tone: Tone.optional(),
  constraints: Constraints.optional(),
});
export type Meaning = z.infer<typeof Meaning>;
