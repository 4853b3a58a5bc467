import type { TrailEvent } from "../proofs/check.js";

/** The most events that are held at a time, however long the trail. */
export const MOST_HELD = 300;

/** Neighbouring events of one trail, and how far the trail is known to go. */
export interface Stretch {
  events: TrailEvent[];
  /** The trail's latest event, which need not be held. */
  tip?: TrailEvent;
}

export const indexOf = (event: TrailEvent | undefined): number => event?.index ?? -1;
export const countOf = ({ tip }: Stretch): number => (tip?.seq ?? -1) + 1;
export const holdsStart = ({ events }: Stretch): boolean => !events[0]?.seq;
export const holdsEnd = ({ events, tip }: Stretch): boolean => indexOf(events.at(-1)) >= indexOf(tip);

const later = (a?: TrailEvent, b?: TrailEvent): TrailEvent | undefined => (indexOf(b) > indexOf(a) ? b : a);

/** Adds the page before the stretch, and lets go of its other end. */
export function withEarlier(stretch: Stretch, page: TrailEvent[]): Stretch {
  const fresh = page.filter((event) => indexOf(event) < indexOf(stretch.events[0]));
  return { ...stretch, events: [...fresh, ...stretch.events].slice(0, MOST_HELD) };
}

/** Adds the page after the stretch, and lets go of its other end. */
export function withLater(stretch: Stretch, page: TrailEvent[]): Stretch {
  const fresh = page.filter((event) => indexOf(event) > indexOf(stretch.events.at(-1)));
  return { events: [...stretch.events, ...fresh].slice(-MOST_HELD), tip: later(stretch.tip, page.at(-1)) };
}

/**
 * Takes in events from the stream. They are only counted unless they join on to what is held, and never push out
 * what a reader who is further up may be looking at.
 */
export function withLive(stretch: Stretch, arrived: TrailEvent[], following: boolean): Stretch {
  const fits = following || stretch.events.length + arrived.length <= MOST_HELD;
  if (holdsEnd(stretch) && fits) return withLater(stretch, arrived);
  return { ...stretch, tip: later(stretch.tip, arrived.at(-1)) };
}
