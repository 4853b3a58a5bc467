import { z } from "zod";
import { ContextLinks } from "./context.js";
import { Instant, LanguageTag, Name, Probability } from "./fields.js";

/** One entry of the log. It is kept for ever, so it holds ids and labels, never what was said. */
export const TrailEvent = z.looseObject({
  event_id: Name,
  trail_id: z.string().min(1).max(512),
  timestamp: Instant,
  type: Name.optional().describe("turn, erasure, or another system's own."),
  request_id: Name.optional(),
  session_id: Name.optional(),
  glyphir_id: Name.optional(),
  realization_ids: z.array(Name).optional(),
  context_links: ContextLinks.optional(),
  quality: z.looseObject({ confidence: Probability.optional(), source: z.string().optional() }).optional(),
  lang: LanguageTag.optional(),
  intent: Name.optional(),
  dispatch: z.looseObject({ answered: Name.nullable(), failed: z.array(Name) }).optional(),
  card_id: Name.optional(),
  rp_id: Name.optional(),
  writer: z
    .looseObject({ kind: Name.describe("key or certificate."), id: Name, subject: Name.optional() })
    .optional()
    .describe("The credential that the host was shown. Its id is a fingerprint, never the key."),
  version: z.int().optional().describe("Of the event's format."),
  index: z.int().min(0).optional().describe("Position in the whole log, from 0."),
  seq: z.int().min(0).optional().describe("Position in its trail, from 0."),
  prev: z.string().nullable().optional().describe("Hash of the trail's previous event; null for the first."),
  payload_hash: z.string().optional().describe("Salted hash of what was said, which is stored beside the event."),
});
export type TrailEvent = z.infer<typeof TrailEvent>;
