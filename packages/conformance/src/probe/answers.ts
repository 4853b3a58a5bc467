import { GlyphBlock, RealizationResult, Routing, TrailEvent } from "@earthcloud/glyphir";
import { z } from "zod";

const Count = z.int().min(0);
const Cursor = z.string().nullable();

export const LoggedEvent = TrailEvent.required({ version: true, index: true, seq: true, prev: true });
export type LoggedEvent = z.infer<typeof LoggedEvent>;

export const Parsed = z.looseObject({
  glyphir_block: GlyphBlock,
  realization_result: RealizationResult.optional(),
  trail_event: LoggedEvent.optional(),
});
export type Parsed = z.infer<typeof Parsed>;

export const Recorded = Parsed.required({ trail_event: true });
export type Recorded = z.infer<typeof Recorded>;

export const Realized = z.looseObject({ realization_result: RealizationResult });
export const Routed = z.looseObject({ routing: Routing });
export const Appended = z.looseObject({ trail_event: LoggedEvent });

export const Stored = Appended.extend({
  payload: z.looseObject({}).optional(),
  erased: z.boolean(),
  salt: z.string().optional(),
});
export type Stored = z.infer<typeof Stored>;

export const Events = z.looseObject({ events: z.array(LoggedEvent), next_cursor: Cursor });
export const Trails = z.looseObject({ trails: z.array(z.looseObject({ trail_id: z.string() })), next_cursor: Cursor });

export const Erased = z.looseObject({ erased: Count, trail_event: LoggedEvent.optional() });
export type Erased = z.infer<typeof Erased>;

export const Signed = z.looseObject({
  checkpoint: z.looseObject({
    origin: z.string(),
    size: Count,
    root: z.string(),
    note: z.string(),
    verifier_key: z.string(),
  }),
});

export const Proof = z.looseObject({ size: Count, root: z.string(), hashes: z.array(z.string()).max(128) });

/** The rest of its form is `verifyExport`'s to judge. */
export const Exported = z.looseObject({ events: z.array(Stored) });
