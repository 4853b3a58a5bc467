import type { Token } from "../tokens/tokenize.js";
import { addRecord, findRecord, findRecords, type WeightTable } from "../weights/table.js";
import { bestPath, continuesSlot, tagsOfSlots } from "./best-path.js";
import { FEATURES_PER_TOKEN, slotFeatures, transitionFeature } from "./features.js";

export interface Tagger {
  slots: string[];
  /** The slots that each intent can have, as places in `slots`. */
  choices: [intent: string, slots: number[]][];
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

const usualFeatures = new Int32Array(256 * FEATURES_PER_TOKEN);
const usualRecords = new Int32Array(usualFeatures.length);

function toSpans(path: readonly number[], tokens: readonly Token[], names: readonly string[]): SlotSpan[] {
  const spans: SlotSpan[] = [];
  for (let at = 0; at < path.length; at++) {
    const tag = path[at] as number;
    const { start, end } = tokens[at] as Token;
    if (continuesSlot(tag)) (spans.at(-1) as SlotSpan).end = end;
    else if (tag > 0) spans.push({ name: names[(tag - 1) / 2] as string, start, end });
  }
  return spans;
}

/** Gives a function that finds, in tokens of a known intent, the slots that it can have. */
export function slotTagging({ slots, choices, table }: Tagger): TagSlots {
  const add = (feature: number, scores: Float64Array): Float64Array => {
    const record = findRecord(table, feature);
    if (record >= 0) addRecord(table, record, 1, scores);
    return scores;
  };
  const length = 2 * slots.length + 1;
  const transitions = Array.from({ length }, (_, tag) => add(transitionFeature(tag), new Float64Array(length)));
  const tagsOfIntent = new Map(choices.map(([intent, its]) => [intent, tagsOfSlots(its)]));
  return (tokens, area, intent) => {
    const allowed = tagsOfIntent.get(intent);
    if (!allowed) return [];
    const size = tokens.length * FEATURES_PER_TOKEN;
    const features = slotFeatures(
      tokens,
      area,
      intent,
      size > usualFeatures.length ? new Int32Array(size) : usualFeatures,
    );
    const records = size > usualRecords.length ? new Int32Array(size) : usualRecords;
    findRecords(table, features, size, records);
    const path = bestPath(tokens.length, allowed, transitions, (position, scores) => {
      const first = position * FEATURES_PER_TOKEN;
      for (let at = first; at < first + FEATURES_PER_TOKEN; at++) {
        if ((records[at] as number) >= 0) addRecord(table, records[at] as number, 1, scores);
      }
    });
    return toSpans(path, tokens, slots);
  };
}
