import { useVirtualizer } from "@tanstack/react-virtual";
import { type ReactElement, useCallback, useEffect, useLayoutEffect, useRef, useState } from "react";
import { Button, Notice } from "../../kit/index.js";
import { useMessages } from "../messages.js";
import { Entry, type EntryTools } from "./entry.js";
import type { Feed, FeedState, Place } from "./feed.js";
import { countOf, holdsEnd, indexOf } from "./stretch.js";

/** As tall as `.trail-waiting` in its row. */
const GUESSED_HEIGHT = 190;
/** Within this many pixels of the end, the reader counts as being there. */
const NEAR_END = 48;
/** The next page is asked for this many rows before it is needed. */
const AHEAD = 15;

interface TimelineProps {
  feed: Feed;
  state: FeedState;
  /** Where it opens. Mount it anew to go elsewhere. */
  place: Place;
  tools: EntryTools;
  toEnd(): void;
}

export function Timeline({ feed, state, place, tools, toEnd }: TimelineProps): ReactElement {
  const text = useMessages();
  const { events } = state;
  const scroller = useRef<HTMLElement>(null);
  // Rows that are added to a stretch which held the end are live ones. Any others are a page, and are not followed.
  const heldEnd = useRef(false);
  const list = useVirtualizer({
    count: events.length,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((row: number) => indexOf(events[row]), [events]),
    estimateSize: () => GUESSED_HEIGHT,
    overscan: 3,
    anchorTo: "end",
    followOnAppend: heldEnd.current,
    scrollEndThreshold: NEAR_END,
    useFlushSync: false,
  });

  // biome-ignore lint/correctness/useExhaustiveDependencies: only on opening
  useLayoutEffect(() => {
    const row = place === "end" ? -1 : events.findIndex((event) => indexOf(event) >= place);
    if (row < 0) list.scrollToEnd();
    else list.scrollToIndex(row, { align: "start" });
  }, []);

  // A burst may replace every row, which the virtualizer does not take for an append.
  const lastHeld = useRef(Number.POSITIVE_INFINITY);
  useLayoutEffect(() => {
    if (feed.following && indexOf(events[0]) > lastHeld.current) list.scrollToEnd();
    lastHeld.current = indexOf(events.at(-1));
  }, [events, feed, list]);

  const rows = list.getVirtualItems();
  const following = holdsEnd(state) && list.isAtEnd();
  const count = countOf(state);
  const [seen, setSeen] = useState(count);
  if (following && seen !== count) setSeen(count);

  useEffect(() => {
    heldEnd.current = holdsEnd(state);
    feed.following = following;
    const [first, last] = [rows[0], rows.at(-1)];
    if (first && first.index < AHEAD) feed.extend("earlier");
    if (last && last.index >= events.length - AHEAD) feed.extend("later");
  });

  return (
    <div className="trail-timeline">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be within reach of the keyboard */}
      <section ref={scroller} className="trail-scroller" aria-label={text.timeline} tabIndex={0}>
        <ol style={{ height: list.getTotalSize() }}>
          {rows.map(({ index: row, key, start }) => {
            const [event, previous] = [events[row], events[row - 1]];
            const seq = event?.seq ?? 0;
            return (
              <li
                key={key}
                ref={list.measureElement}
                data-index={row}
                aria-posinset={seq + 1}
                aria-setsize={count}
                aria-current={(place !== 0 && key === place) || undefined}
                style={{ transform: `translateY(${start}px)` }}
              >
                {previous && previous.seq !== seq - 1 && <Notice tone="danger">{text.gap}</Notice>}
                {event && <Entry event={event} tools={tools} />}
              </li>
            );
          })}
        </ol>
      </section>
      {count > seen && (
        <Button className="trail-unseen" kind="primary" icon="arrow-down" small onClick={toEnd}>
          {text.unseen(count - seen)}
        </Button>
      )}
    </div>
  );
}
