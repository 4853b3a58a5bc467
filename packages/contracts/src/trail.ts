import { agent, operation } from "@earthcloud/agent";
import {
  Capabilities,
  GlyphBlock,
  GlyphRequest,
  Name,
  RealizationResult,
  Reply,
  Routing,
  TrailEvent,
} from "@earthcloud/glyphir";
import { z } from "zod";

const TrailId = TrailEvent.shape.trail_id.regex(
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it refuses
  /^[^\u0000-\u001f\u007f]*$/,
  "must not hold control characters",
);
const Count = z.int().min(0);
const { writer, lang, timestamp } = TrailEvent.shape;

/**
 * An event before the log has given it a place. It is refused if it holds `index`, `seq`, `prev`, `version`,
 * `payload_hash`, `writer` or `erasure`, or has the type `erasure`: those are the log's.
 */
export const EventDraft = TrailEvent.partial({ event_id: true, timestamp: true }).extend({ trail_id: TrailId });
export type EventDraft = z.infer<typeof EventDraft>;

/** What was said. It is stored beside its event, and can be erased. */
export const TrailPayload = z.looseObject({
  request: GlyphRequest.optional(),
  capabilities: Capabilities.optional(),
  glyphir_block: GlyphBlock.optional(),
  realization_result: RealizationResult.optional(),
  routing: Routing.optional(),
  reply: Reply.optional(),
  assumed: z
    .looseObject({ now: timestamp.optional(), lang_hint: lang })
    .optional()
    .describe("The options that the host filled in, which a replay needs."),
});
export type TrailPayload = z.infer<typeof TrailPayload>;

export const TrailRecord = z.object({
  trail_event: TrailEvent,
  payload: TrailPayload.optional(),
  erased: z.boolean(),
});
export type TrailRecord = z.infer<typeof TrailRecord>;

const TrailSummary = z.object({ trail_id: TrailId, events: Count, first_at: z.string(), last_at: z.string() });

const Checkpoint = z.object({
  origin: z.string(),
  size: Count,
  root: z.string().describe("Base64."),
  note: z.string().describe("The C2SP signed note."),
  verifier_key: z.string(),
});

/** One trail, with all that it takes to check it against the log's verifier key. */
export const TrailExport = z.object({
  format: z.literal("earthcloud-trail-export"),
  version: z.literal(1),
  trail_id: TrailId,
  payloads: z.boolean().describe("False when they were left out."),
  verifier_key: z.string().describe("Who the file says signed it. Check it with a key that you got elsewhere."),
  checkpoint: z.string().describe("The C2SP signed note that the proofs lead to."),
  manifest: z.string().describe("A signed note: how many events the trail had, and which were erased."),
  events: z.array(TrailRecord.extend({ salt: z.string().optional(), proof: z.array(z.string()) })),
});
export type TrailExport = z.infer<typeof TrailExport>;

const Series = z.array(z.object({ name: z.string(), counts: z.array(Count) }));

/** The verifiable log. */
export const Trail = agent("trail", {
  /**
   * Answers once the event is on disk. A known `request_id` or `event_id` adds nothing: it gives the first record, or
   * fails with `conflict` if the content differs, or with `gone` if it was erased.
   */
  append: operation({
    input: z.object({ event: EventDraft, payload: TrailPayload.optional(), writer }),
    output: TrailRecord.extend({ repeated: z.boolean() }),
  }),
  /** By exactly one id. With `request`, it fails as an append of that request would. */
  find: operation({
    input: z.object({
      event_id: Name.optional(),
      request_id: Name.optional(),
      glyphir_id: Name.optional(),
      request: GlyphRequest.optional(),
      salt: z.boolean().optional().describe("Also give the payload's salt, to check it against `payload_hash`."),
    }),
    output: z.object({ record: TrailRecord.nullable(), salt: z.string().optional() }),
  }),
  /** A page of trails or of events; the other list is absent. */
  list: operation({
    input: z.object({
      of: z.enum(["trails", "events"]),
      trail_id: TrailId.optional(),
      session_id: Name.optional(),
      world: Name.optional(),
      room: Name.optional(),
      intent: Name.optional(),
      lang: lang.describe("A tag also finds the longer tags that begin with it: zh finds zh-CN."),
      card_id: Name.optional(),
      type: Name.optional(),
      since: timestamp.optional().describe("The earliest time, included."),
      until: timestamp.optional().describe("The latest time, excluded."),
      after: z.int().min(-1).optional().describe("Only events with a greater index."),
      before: Count.optional().describe("Only events with a lower index."),
      order: z.enum(["asc", "desc"]).optional(),
      limit: z.int().min(1).max(1000).optional(),
      cursor: z.string().max(1024).optional().describe("The next_cursor of an earlier page."),
    }),
    output: z.object({
      trails: z.array(TrailSummary).optional(),
      events: z.array(TrailEvent).optional(),
      next_cursor: z.string().nullable(),
    }),
  }),
  /** The events of type `turn` in each of some equal steps of time. Past 256 languages or intents, the rest are `other`. */
  count: operation({
    input: z.object({
      since: timestamp.describe("Where the first step begins."),
      step_seconds: z.int().min(1).max(31_622_400),
      steps: z.int().min(1).max(400),
    }),
    output: z.object({
      turns: z.array(Count),
      languages: Series.describe("By primary subtag, the most frequent first."),
      intents: Series.describe("The most frequent first."),
    }),
  }),
  checkpoint: operation({ input: z.object({}), output: z.object({ checkpoint: Checkpoint }) }),
  /** That event `index` is in the log of `size` events, or that the log of `from` events is its beginning. */
  prove: operation({
    input: z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("inclusion"), index: Count, size: Count.optional() }),
      z.object({ kind: z.literal("consistency"), from: Count, size: Count.optional() }),
    ]),
    output: z.object({ size: Count, root: z.string(), hashes: z.array(z.string()) }),
  }),
  /** The whole of one trail. With `payloads: false`, what was said is left out. */
  export: operation({ input: z.object({ trail_id: TrailId, payloads: z.boolean().optional() }), output: TrailExport }),
  /** Removes the payloads of exactly one event, trail or speaker, and logs that it did. */
  erase: operation({
    input: z.object({ event_id: Name.optional(), trail_id: TrailId.optional(), card_id: Name.optional(), writer }),
    output: z.object({ erased: Count, trail_event: TrailEvent.optional() }),
  }),
});
