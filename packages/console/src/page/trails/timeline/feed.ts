import type { Client } from "@earthcloud/client";
import type { TrailEvent } from "../proofs/check.js";
import { holdsEnd, holdsStart, indexOf, MOST_HELD, type Stretch, withEarlier, withLater, withLive } from "./stretch.js";

const PAGE = 50;
/** A burst of events is drawn in steps this far apart. */
const BATCH_MS = 100;

/** The trail's end, or the event at an index of the log, or else the first one after it. */
export type Place = "end" | number;

export interface FeedState extends Stretch {
  /** Where the reader was last taken. `jump` counts the times; absent until the first has loaded. */
  landing?: { place: Place; jump: number };
  link: "connecting" | "live" | "reconnecting" | "stopped";
  error?: unknown;
}

export interface Feed {
  state(): FeedState;
  subscribe(listener: () => void): () => void;
  /** Loads the events around a place and follows the trail, until the returned function is called. */
  open(place: Place): () => void;
  /** Loads a page more, unless one is on its way or there is none. */
  extend(side: "earlier" | "later"): void;
  /** Whether the reader is at the end, so that old events may be let go for new ones. */
  following: boolean;
}

/** A bounded stretch of one trail that can move either way, and grows as events are logged. */
export function createFeed({ trail }: Pick<Client, "trail">, trail_id: string): Feed {
  const listeners = new Set<() => void>();
  let state: FeedState = { events: [], link: "connecting" };
  let visit: { signal: AbortSignal; paging: boolean } | undefined;

  function update(signal: AbortSignal, change: Partial<FeedState>): void {
    if (signal.aborted) return;
    state = { ...state, ...change };
    for (const listener of listeners) listener();
  }

  async function page(
    signal: AbortSignal,
    from: { before?: number } | { after: number },
    limit = PAGE,
  ): Promise<TrailEvent[]> {
    const order = "after" in from ? "asc" : "desc";
    const { events } = await trail.events({ trail_id, order, limit, ...from }, { signal });
    return order === "asc" ? events : events.reverse();
  }

  async function around(signal: AbortSignal, place: Place): Promise<Stretch> {
    if (place === "end") return withLater({ events: [] }, await page(signal, {}));
    const sides = await Promise.all([page(signal, { before: place }), page(signal, { after: place - 1 })]);
    return { events: sides.flat(), tip: (await page(signal, {}, 1))[0] };
  }

  /** The stream starts from the tip that was read, and the client resumes it from the last event that it gave. */
  async function follow(signal: AbortSignal): Promise<void> {
    let arrived: TrailEvent[] = [];
    const flush = (): void => {
      if (arrived.length > 0) update(signal, withLive(state, arrived, feed.following));
      arrived = [];
    };
    const onState = ({ connected }: { connected: boolean }): void =>
      update(signal, { link: connected ? "live" : "reconnecting" });
    for await (const event of trail.follow({ trail_id, after: indexOf(state.tip) }, { signal, onState })) {
      if (arrived.push(event) === 1) setTimeout(flush, BATCH_MS);
      if (arrived.length === MOST_HELD) flush();
    }
  }

  async function extend(side: "earlier" | "later"): Promise<void> {
    const mine = visit;
    if (!mine || mine.paging || state.error || (side === "earlier" ? holdsStart : holdsEnd)(state)) return;
    const edge = (): number => indexOf(state.events.at(side === "earlier" ? 0 : -1));
    const from = edge();
    mine.paging = true;
    try {
      const found = await page(mine.signal, side === "earlier" ? { before: from } : { after: from });
      mine.paging = false;
      // Live events may have moved the edge meanwhile, and then the page would not join on.
      if (found.length > 0 && edge() === from)
        update(mine.signal, (side === "earlier" ? withEarlier : withLater)(state, found));
    } catch (error) {
      update(mine.signal, { error });
    }
  }

  const feed: Feed = {
    following: false,
    state: () => state,
    extend,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    open(place) {
      const stop = new AbortController();
      const mine = { signal: stop.signal, paging: true };
      visit = mine;
      around(stop.signal, place)
        .then((stretch) => {
          mine.paging = false;
          update(stop.signal, {
            ...stretch,
            landing: { place, jump: (state.landing?.jump ?? 0) + 1 },
            error: undefined,
          });
          return follow(stop.signal);
        })
        .catch((error) => update(stop.signal, { error, link: "stopped" }));
      return () => stop.abort();
    },
  };
  return feed;
}
