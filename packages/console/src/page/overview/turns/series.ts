import type { TurnStats } from "@earthcloud/client";
import type { Series } from "../chart/scales.js";

type Counted = TurnStats["intents"];

const SHOWN = 5;

export const sum = (values: readonly (number | null)[]): number =>
  values.reduce<number>((total, value) => total + (value ?? 0), 0);

/** `unknown` has one colour wherever it is, and what no chart has room for is grey. */
export function colourOf(counted: Counted, name: string): string {
  if (name === "unknown") return "var(--series-unknown)";
  const rank = leaders(counted).findIndex((each) => each.name === name);
  return `var(--series-${rank < 0 ? "other" : rank + 1})`;
}

const leaders = (counted: Counted): Counted =>
  counted.filter(({ name }) => name !== "unknown" && name !== "other").slice(0, SHOWN);

/** The layers of a stacked chart, from the bottom: the most frequent, all the rest as `other`, and `unknown`. */
export function layersOf(counted: Counted, labelOf: (name: string) => string): Series[] {
  const [first, unknown] = [leaders(counted), counted.filter(({ name }) => name === "unknown")];
  const rest = counted.filter((each) => !first.includes(each) && !unknown.includes(each));
  const others = rest[0]?.counts.map((_, step) => sum(rest.map(({ counts }) => counts[step] ?? 0)));
  return [...first, ...(others ? [{ name: "other", counts: others }] : []), ...unknown].map(({ name, counts }) => ({
    id: name,
    label: labelOf(name),
    colour: colourOf(counted, name),
    values: counts,
  }));
}

export const unknownCounts = ({ intents }: TurnStats): number[] =>
  intents.find(({ name }) => name === "unknown")?.counts ?? [];

/** A step with no turns has no share, which is not a share of zero. */
export function unknownShares(stats: TurnStats): (number | null)[] {
  const unknown = unknownCounts(stats);
  return stats.turns.map((turns, step) => (turns > 0 ? (unknown[step] ?? 0) / turns : null));
}
