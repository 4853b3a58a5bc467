import {
  Capabilities,
  GlyphBlock,
  GlyphRequest,
  RealizationResult,
  Reply,
  Routing,
  TrailEvent,
} from "@earthcloud/glyphir";
import { z } from "zod";

/** The body of `POST /v1/parse`. */
export const ParseInput = z.object({ request: GlyphRequest });
export type ParseInput = z.infer<typeof ParseInput>;

export const ParseAnswer = z.object({
  glyphir_block: GlyphBlock,
  realization_result: RealizationResult.optional(),
  trail_event: TrailEvent.optional(),
});
export type ParseAnswer = z.infer<typeof ParseAnswer>;

/** The body of `POST /v1/turn`. */
export const TurnInput = ParseInput.extend({
  capabilities: Capabilities.optional(),
  dispatch: z.boolean().optional().describe("Run the chosen target, and its fallbacks if it fails."),
});
export type TurnInput = z.infer<typeof TurnInput>;

export const TurnAnswer = ParseAnswer.extend({ routing: Routing.optional(), reply: Reply.optional() });
export type TurnAnswer = z.infer<typeof TurnAnswer>;
