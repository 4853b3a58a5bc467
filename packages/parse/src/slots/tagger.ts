import type { Token } from "../tokens/tokenize.js";
import { addRecord, findRecord, type WeightTable } from "../weights/table.js";
import { bestPath, continuesSlot, tagsOfSlots } from "./best-path.js";
import { FEATURES_PER_TOKEN, slotFeatures, transitionFeature } from "./features.js";

export interface Tagger {
  slots: string[];
  /** The slots that each subject area has, as places in `slots`. */
  areas: [area: string, slots: number[]][];
  table: WeightTable;
}

/** A named stretch of a text, in UTF-16 code units, end exclusive. */
export interface SlotSpan {
  name: string;
  start: number;
  end: number;
  /** The value that the domain's synonyms give this wording. */
  resolved?: string;
}

export type TagSlots = (tokens: readonly Token[], area: string, intent: string) => SlotSpan[];

function toSpans(path: Int32Array, tokens: readonly Token[], names: readonly string[]): SlotSpan[] {
  const spans: SlotSpan[] = [];
  for (const [at, tag] of path.entries()) {
    const { start, end } = tokens[at] as Token;
    if (continuesSlot(tag)) (spans.at(-1) as SlotSpan).end = end;
    else if (tag > 0) spans.push({ name: names[(tag - 1) / 2] as string, start, end });
  }
  return spans;
}

/** Gives a function that finds, in tokens of a known intent, the slots that its subject area has. */
export function slotTagging({ slots, areas, table }: Tagger): TagSlots {
  const add = (feature: number, scores: Float64Array): Float64Array => {
    const record = findRecord(table, feature);
    if (record >= 0) addRecord(table, record, 1, scores);
    return scores;
  };
  const length = 2 * slots.length + 1;
  const transitions = Array.from({ length }, (_, tag) => add(transitionFeature(tag), new Float64Array(length)));
  const tagsOfArea = new Map(areas.map(([area, its]) => [area, tagsOfSlots(its)]));
  return (tokens, area, intent) => {
    const allowed = tagsOfArea.get(area);
    if (!allowed) return [];
    const features = slotFeatures(tokens, area, intent);
    const path = bestPath(tokens.length, allowed, transitions, (position, scores) => {
      const first = position * FEATURES_PER_TOKEN;
      for (let at = first; at < first + FEATURES_PER_TOKEN; at++) add(features[at] as number, scores);
    });
    return toSpans(path, tokens, slots);
  };
}
