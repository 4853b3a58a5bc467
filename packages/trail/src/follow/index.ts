import { invoke } from "@earthcloud/agent";
import { Trail } from "@earthcloud/contracts";
import { EarthCloudError, type TrailEvent } from "@earthcloud/glyphir";
import { type Operation, sleep } from "effection";
import { type Filter, Tail } from "./tail.js";

export interface Following {
  /** The index that it began after. */
  after: number;
  /** Waits for the next event that matches. */
  next(): Operation<TrailEvent>;
}

/**
 * Follows the installed `Trail` agent, whoever writes to its store: each matching event once, in order, from `after`
 * or else from now. Followers that share one of these share its queries. One that stops reading holds one page.
 * @example
 * const follow = createFollower();
 * const kitchen = yield* follow({ room: "kitchen" });
 * console.log(yield* kitchen.next());
 */
export function createFollower(intervalMs = 100): (filter: Filter, after?: number) => Operation<Following> {
  const tail = new Tail(intervalMs);
  return function* (filter, from) {
    const { events: newest } = yield* invoke(Trail.list({ of: "events", order: "desc", limit: 1 }));
    const last = newest?.[0]?.index ?? -1;
    let after = from ?? last;
    if (after > last) {
      throw new EarthCloudError(
        "invalid_request",
        `Cannot go on after event ${after}: the log has ${last + 1} events.`,
      );
    }
    let waiting: TrailEvent[] = [];
    return {
      after,
      *next() {
        for (let idle = false; ; idle = true) {
          const event = waiting.pop();
          if (event) return event;
          // Even with a backlog it pauses between pages, or a fast reader would hold up the host.
          yield* sleep(idle && after >= tail.last ? intervalMs : 0);
          yield* tail.refresh();
          const page = yield* tail.page(filter, after);
          [waiting, after] = [page.events.toReversed(), page.through];
        }
      },
    };
  };
}
