import type { Slot } from "@earthcloud/glyphir";

const PALETTE = ["#0a9d7c", "#6366f1", "#d97706", "#9333ea", "#db2777", "#0284c7", "#65a30d", "#dc2626"];

/** One colour for each name among the slots, in the order in which they come. */
export function slotColors(slots: readonly Slot[]): (slot: Slot) => string {
  const places = new Map([...new Set(slots.map(({ name }) => name))].map((name, n) => [name, n % PALETTE.length]));
  return ({ name }) => {
    const n = places.get(name) ?? 0;
    return `var(--glyph-palette-color-${n + 1}, ${PALETTE[n]})`;
  };
}
