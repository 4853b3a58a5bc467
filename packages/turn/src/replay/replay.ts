import { invoke } from "@earthcloud/agent";
import { Trail, type TrailPayload } from "@earthcloud/contracts";
import { EarthCloudError, type GlyphRequest, type TrailEvent } from "@earthcloud/glyphir";
import { type Operation, sleep } from "effection";
import type { z } from "zod";
import { run } from "../turn.js";
import { type Change, changesBetween } from "./changes.js";

/** The filters of a search of the trail, and how many turns to take at most: 100 by default. */
export const ReplayInput = Trail.operations.list.input
  .omit({ of: true, type: true })
  .extend({ event_id: Trail.operations.find.input.shape.event_id });
export type ReplayInput = z.infer<typeof ReplayInput>;

interface Turn {
  event_id: string;
  trail_id: string;
  text: string;
}

export interface Replay {
  /** Turns that ran again, changed or not. */
  replayed: number;
  changed: (Turn & { changes: Change[] })[];
  /** Turns that today's agents refuse, such as those of a domain that is gone. */
  failed: (Turn & { error: string })[];
  /** Turns that cannot run again, because their words were erased, masked or never stored. */
  skipped: { erased: number; masked: number; no_request: number };
  next_cursor: string | null;
}

/** With the clock and the session's language as they were then, and nothing that would read or write the trail. */
function again(request: GlyphRequest, { assumed }: TrailPayload, { timestamp }: TrailEvent): GlyphRequest {
  const options = { now: timestamp, ...assumed, ...request.options, write_trail: false };
  return { ...request, session_id: undefined, options };
}

function* turnsOf({
  event_id,
  ...search
}: ReplayInput): Operation<{ events?: TrailEvent[]; next_cursor: string | null }> {
  if (event_id === undefined) return yield* invoke(Trail.list({ ...search, of: "events", type: "turn" }));
  const { record } = yield* invoke(Trail.find({ event_id }));
  if (!record) throw new EarthCloudError("not_found", `There is no event "${event_id}".`);
  return { events: [record.trail_event], next_cursor: null };
}

/**
 * Runs a page of stored turns through the installed agents, and tells what comes out differently. It appends nothing
 * and dispatches to no target.
 * @example const { replayed, changed } = yield* replay({ trail_id: "trail_demo" });
 */
export function* replay(input: ReplayInput): Operation<Replay> {
  const { events = [], next_cursor } = yield* turnsOf(input);
  const skipped = { erased: 0, masked: 0, no_request: 0 };
  const result: Replay = { replayed: 0, changed: [], failed: [], skipped, next_cursor };
  for (const event of events) {
    const { event_id, trail_id } = event;
    const { record } = yield* invoke(Trail.find({ event_id }));
    const { request, glyphir_block, capabilities, routing } = record?.payload ?? {};
    if (record?.erased) skipped.erased++;
    else if (!record?.payload || !request || !glyphir_block) skipped.no_request++;
    else if (glyphir_block.warnings?.some(({ code }) => code === "masked")) skipped.masked++;
    else {
      const turn = { event_id, trail_id, text: request.turn.text };
      try {
        const today = yield* run(
          { request: again(request, record.payload, event), capabilities },
          routing !== undefined,
        );
        const changes = changesBetween(record.payload, today);
        result.replayed++;
        if (changes.length > 0) result.changed.push({ ...turn, changes });
      } catch (error) {
        result.failed.push({ ...turn, error: EarthCloudError.from(error).message });
      }
    }
    yield* sleep(0);
  }
  return result;
}
