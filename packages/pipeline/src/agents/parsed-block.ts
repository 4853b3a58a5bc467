import {
  Constraints,
  GlyphBlock,
  Intent,
  Meaning,
  Participants,
  SafetyContext,
  Segment,
  Slot,
  Surface,
  Tone,
} from "@earthcloud/glyphir";
import { z } from "zod";

const ParsedIntent = Intent.required();

export const ParsedSlot = Slot.required({ type: true, span: true });

const ParsedSegment = Segment.required({ type: true, text: true, span: true, lang: true }).extend({
  intent: ParsedIntent,
  slots: z.array(ParsedSlot),
});

/** The protocol lets a block leave out nearly anything. Here, all that a parse always fills in is required. */
export const ParsedBlock = GlyphBlock.required().extend({
  surface: Surface.required(),
  segments: z.array(ParsedSegment),
  meaning: Meaning.required().extend({ intent: ParsedIntent, tone: Tone.required(), constraints: Constraints }),
  participants: Participants.required({ audience: true }).extend({
    speaker: Participants.shape.speaker.unwrap().required({ role: true }),
  }),
  safety_context: SafetyContext.required(),
});
