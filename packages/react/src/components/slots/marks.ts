import type { Slot } from "@earthcloud/glyphir";

/** A stretch of the text that one slot covers, with the stretches of other slots inside it. */
export interface Mark {
  slot: Slot;
  start: number;
  end: number;
  inner: Mark[];
}

/** Underlines stack under the line, which has room for this many. */
const MOST_NESTED = 4;

/** Where a slot is: its span if that lies in the text, or, when it has none, the only place that has its value. */
function locate(text: string, { span, value }: Slot): { start: number; end: number } | undefined {
  if (span) return span.start >= 0 && span.start < span.end && span.end <= text.length ? span : undefined;
  const start = value ? text.indexOf(value) : -1;
  return start >= 0 && start === text.lastIndexOf(value) ? { start, end: start + value.length } : undefined;
}

/** Puts a stretch among `marks`, none of which starts later. What reaches beyond an earlier mark is cut at its end. */
function insert(marks: Mark[], slot: Slot, start: number, end: number, depth: number): void {
  if (depth > MOST_NESTED) return;
  let first = marks.length;
  while ((marks[first - 1]?.end ?? 0) > start) first--;
  let from = start;
  for (const outer of marks.slice(first)) {
    const to = Math.min(end, outer.end);
    if (from < to) insert(outer.inner, slot, from, to, depth + 1);
    from = to;
  }
  if (from < end) marks.push({ slot, start: from, end, inner: [] });
}

/** The slots as a tree over the text. A span that cuts an emoji or an accented letter is widened to hold all of it. */
export function markSlots(text: string, slots: readonly Slot[]): Mark[] {
  const characters = slots.length > 0 && Intl.Segmenter ? new Intl.Segmenter().segment(text) : undefined;
  const found = slots.flatMap((slot) => {
    const span = locate(text, slot);
    if (!span) return [];
    const start = characters?.containing(span.start)?.index ?? span.start;
    const last = characters?.containing(span.end - 1);
    return [{ slot, start, end: last ? last.index + last.segment.length : span.end }];
  });
  const marks: Mark[] = [];
  found.sort((a, b) => a.start - b.start || b.end - a.end);
  for (const { slot, start, end } of found) insert(marks, slot, start, end, 1);
  return marks;
}

/** How many levels of marks there are. */
export function levels(marks: readonly Mark[]): number {
  return marks.reduce((most, { inner }) => Math.max(most, 1 + levels(inner)), 0);
}
