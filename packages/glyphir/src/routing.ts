import { z } from "zod";
import { LanguageTag, Name, Warning } from "./fields.js";
import { limits } from "./limits.js";

const TargetId = Name.regex(/^[^:\s]+:\S/, 'must have the form type:name, such as "tool:search"');

/** An agent, tool, model or person that can handle turns. */
export const TargetDescriptor = z.looseObject({
  id: TargetId,
  type: Name.optional().describe("agent, tool, llm or human. Default: the part of the id before the colon."),
  timeout_ms: z.int().min(1).max(3_600_000).optional().describe("How long dispatch waits for it. Default 30,000."),
  description: z.string().max(10_000).optional(),
  intents: z.array(Name).max(1000).optional().describe('Intents that it handles. A final "*" matches any ending.'),
  capabilities: z.array(Name).max(1000).optional().describe("What it can do, in a word or two each."),
  slots: z.array(Name).max(1000).optional().describe("Slots that it makes use of; they decide between equals."),
  languages: z.array(LanguageTag).max(1000).optional().describe("Languages of the turns that it takes. Default: any."),
  examples: z.array(z.string().max(10_000)).max(1000).optional().describe("Requests of the kind that it handles."),
  clearances: z
    .array(Name)
    .max(1000)
    .optional()
    .describe('Sensitive domains that it may handle, such as medical; also "personal_data", and "*" for all.'),
});
export type TargetDescriptor = z.infer<typeof TargetDescriptor>;

/** The targets that a caller offers beside the host's own. */
export const Capabilities = z.array(z.union([TargetId, TargetDescriptor])).max(limits.capabilities);
export type Capabilities = z.infer<typeof Capabilities>;

export const RankedTarget = z.looseObject({
  type: z.string(),
  id: z.string(),
  score: z.number().optional(),
  reasons: z.array(z.string()).optional(),
});
export type RankedTarget = z.infer<typeof RankedTarget>;

export const Routing = z.looseObject({
  primary: RankedTarget.nullable(),
  fallbacks: z.array(RankedTarget),
  reason: z.string().optional().describe("Why there is no primary."),
});
export type Routing = z.infer<typeof Routing>;

/** What came of dispatching a turn: the answer of the first target that gave one, and who failed before it. */
export const Reply = z.looseObject({
  target: z.string().nullable().describe("Who answered; null when nobody did."),
  text: z.string().optional(),
  lang: LanguageTag.optional(),
  original: z
    .looseObject({ text: z.string(), lang: LanguageTag.optional() })
    .optional()
    .describe("What the target said, if the text is a translation of that."),
  warnings: z.array(Warning).optional(),
  failures: z.array(z.looseObject({ target: z.string(), reason: z.string() })),
});
export type Reply = z.infer<typeof Reply>;
