import { invoke } from "@earthcloud/agent";
import { EventDraft, Trail, TrailExport, TrailPayload, TrailRecord } from "@earthcloud/contracts";
import { EarthCloudError, GlyphBlock, Name, TrailEvent } from "@earthcloud/glyphir";
import { z } from "zod";
import { recordOf } from "./events.js";
import { route } from "./route.js";

const { list, checkpoint, prove, erase } = Trail.operations;
const Page = list.input.pick({ limit: true, cursor: true, order: true });
const id = EventDraft.shape.trail_id;
const Count = z.int().min(0);

const LOGS_OWN = { version: true, index: true, seq: true, prev: true, payload_hash: true, writer: true } as const;
/** The log refuses its own fields, so the OpenAPI document must not offer them. */
const OwnEvent = EventDraft.omit(LOGS_OWN)
  .partial({ trail_id: true })
  .meta({ propertyNames: { not: { enum: [...Object.keys(LOGS_OWN), "erasure"] } } });

/** The agent's input calls the event `event`; the caller sent it as `trail_event`. */
function inCallersTerms(error: unknown): unknown {
  if (!(error instanceof EarthCloudError) || !/^'event[.']/.test(error.message)) return error;
  return new EarthCloudError(error.code, error.message.replace("'event", "'trail_event"));
}

export const trailRoutes = [
  route({
    method: "GET",
    path: "/v1/trails",
    summary: "List trails",
    input: list.input.omit({ of: true }),
    output: list.output.omit({ events: true }),
    run: (page) => invoke(Trail.list({ of: "trails", ...page })),
  }),
  route({
    method: "GET",
    path: "/v1/trails/{id}/events",
    summary: "List a trail's events",
    input: Page.extend({ id }),
    output: list.output.omit({ trails: true }),
    *run({ id, ...page }) {
      const found = yield* invoke(Trail.list({ of: "events", trail_id: id, ...page }));
      if (!found.events?.length && !page.cursor) throw new EarthCloudError("not_found", `There is no trail "${id}".`);
      return found;
    },
  }),
  route({
    method: "POST",
    path: "/v1/trails/{id}/events",
    summary: "Append an event of your own",
    input: z.object({ id, trail_event: OwnEvent, payload: TrailPayload.optional() }),
    output: TrailRecord.pick({ trail_event: true }),
    *run({ id, trail_event: event, payload }) {
      if ((event.trail_id ?? id) !== id) {
        throw new EarthCloudError("invalid_request", "'trail_event.trail_id' differs from the trail in the path.");
      }
      try {
        const { trail_event } = yield* invoke(Trail.append({ event: { ...event, trail_id: id }, payload }));
        return { trail_event };
      } catch (error) {
        throw inCallersTerms(error);
      }
    },
  }),
  route({
    method: "GET",
    path: "/v1/trails/{id}/export",
    summary: "Export a trail with its proofs, to be checked offline",
    input: z.object({ id, payloads: z.enum(["true", "false"]).optional().describe("false leaves out what was said.") }),
    output: TrailExport,
    run: ({ id, payloads }) => invoke(Trail.export({ trail_id: id, payloads: payloads !== "false" })),
  }),
  route({
    method: "GET",
    path: "/v1/blocks/{id}",
    summary: "Fetch a stored block",
    input: z.object({ id: Name }),
    output: z.object({ glyphir_block: GlyphBlock, trail_event: TrailEvent }),
    *run({ id }) {
      const { record } = yield* invoke(Trail.find({ glyphir_id: id }));
      if (record?.erased) throw new EarthCloudError("gone", `The block "${id}" was erased.`);
      if (!record?.payload?.glyphir_block) throw new EarthCloudError("not_found", `There is no block "${id}".`);
      return { glyphir_block: record.payload.glyphir_block, trail_event: record.trail_event };
    },
  }),
  route({
    method: "DELETE",
    path: "/v1/payloads",
    summary: "Erase what was said in an event, in a trail or by a speaker: give exactly one id",
    input: erase.input.omit({ writer: true }),
    output: erase.output,
    run: (input) => invoke(Trail.erase(input)),
  }),
  route({
    method: "GET",
    path: "/v1/checkpoint",
    summary: "The log's signed checkpoint",
    input: checkpoint.input,
    output: checkpoint.output,
    run: () => invoke(Trail.checkpoint({})),
  }),
  route({
    method: "GET",
    path: "/v1/proofs/inclusion",
    summary: "Prove that an event is in the log: give exactly one of `index` and `event_id`",
    input: z.object({ index: Count.optional(), event_id: Name.optional(), size: Count.optional() }),
    output: prove.output.extend({ index: Count }),
    *run({ index: given, event_id, size }) {
      if ((given === undefined) === (event_id === undefined)) {
        throw new EarthCloudError("invalid_request", "Give exactly one of 'index' and 'event_id'.");
      }
      const index = (event_id === undefined ? given : (yield* recordOf(event_id)).trail_event.index) as number;
      return { index, ...(yield* invoke(Trail.prove({ kind: "inclusion", index, size }))) };
    },
  }),
  route({
    method: "GET",
    path: "/v1/proofs/consistency",
    summary: "Prove that the log has only grown",
    input: z.object({ from: z.int().min(1), size: Count.optional() }),
    output: prove.output,
    run: (input) => invoke(Trail.prove({ kind: "consistency", ...input })),
  }),
];
