import { type ArgsOf, invoke } from "@earthcloud/agent";
import { Trail } from "@earthcloud/contracts";
import type { TrailEvent } from "@earthcloud/glyphir";
import type { Operation } from "effection";

export type Filter = Omit<ArgsOf<typeof Trail.operations.list>, "of" | "after" | "order" | "limit" | "cursor">;

const KEPT = 1000;
const PAGE = 200;
const EXACT = ["trail_id", "session_id", "card_id", "type", "intent", "world", "room"] as const;

type Labels = Pick<Filter, (typeof EXACT)[number]> & { index: number };

/** The matches in a stretch of the log, and the index at which that stretch ends. */
export interface Page {
  events: TrailEvent[];
  through: number;
}

function labelsOf({ index = -1, trail_id, session_id, card_id, type, intent, context_links }: TrailEvent): Labels {
  return { index, trail_id, session_id, card_id, type, intent, world: context_links?.world, room: context_links?.room };
}

/**
 * The end of the log as all followers see it. Whichever follower finds it stale reads it again, so it costs one query
 * an interval however many there are, and needs no task of its own. The store alone decides what matches a filter:
 * the labels kept here only spare the queries that would find nothing.
 */
export class Tail {
  /** The newest events, with no gap. */
  private recent: Labels[] = [];
  private pages = new Map<string, Page>();
  private readAt = Number.NEGATIVE_INFINITY;
  private reading = false;

  constructor(private readonly intervalMs: number) {}

  get last(): number {
    return this.recent.at(-1)?.index ?? -1;
  }

  *refresh(): Operation<void> {
    if (this.reading || performance.now() - this.readAt < this.intervalMs) return;
    this.reading = true;
    try {
      const { events = [] } = yield* invoke(Trail.list({ of: "events", after: this.last, order: "desc", limit: KEPT }));
      this.recent = [...this.recent, ...events.map(labelsOf).reverse()].slice(-KEPT);
      this.pages = new Map();
      this.readAt = performance.now();
    } finally {
      this.reading = false;
    }
  }

  *page(filter: Filter, after: number): Operation<Page> {
    const { recent, pages, last } = this;
    if (after >= last) return { events: [], through: after };
    const start = after + 1 - (recent[0]?.index ?? 0);
    const exact = EXACT.filter((name) => filter[name] !== undefined);
    const mayMatch = (labels: Labels): boolean => exact.every((name) => labels[name] === filter[name]);
    if (start >= 0 && !recent.slice(start).some(mayMatch)) return { events: [], through: last };

    const key = JSON.stringify([after, filter]);
    const known = pages.get(key);
    if (known) return known;
    const { events = [], next_cursor } = yield* invoke(Trail.list({ ...filter, of: "events", after, limit: PAGE }));
    const end = events.at(-1)?.index ?? after;
    // Events commit in the order of their indexes, so a last page covers all that the log was already known to hold.
    const page = { events, through: next_cursor === null ? Math.max(end, last) : end };
    if (start >= 0) pages.set(key, page);
    return page;
  }
}
