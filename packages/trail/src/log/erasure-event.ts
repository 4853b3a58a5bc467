import type { TrailEvent } from "@earthcloud/glyphir";

export const ERASURE_TYPE = "erasure";

/** Where erasures are logged. No caller may append to it. */
export const ERASURE_TRAIL = "earthcloud:erasures";

export const SELECTORS = ["event_id", "trail_id", "card_id"] as const;

/** Says that the payloads of all earlier events whose field `by` is `value` were erased: `count` of them, this time. */
export interface Erasure {
  by: (typeof SELECTORS)[number];
  value: string;
  count: number;
}

export function erasureOf(event: TrailEvent): Erasure | undefined {
  const erasure = event.erasure as Erasure | undefined;
  return event.type === ERASURE_TYPE && erasure && SELECTORS.includes(erasure.by) ? erasure : undefined;
}
