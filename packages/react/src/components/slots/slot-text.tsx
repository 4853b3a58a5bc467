import type { Slot } from "@earthcloud/glyphir";
import { type CSSProperties, type ReactElement, type ReactNode, useMemo } from "react";
import { type Localized, plain } from "../look/formats.js";
import { Said } from "../look/parts.js";
import { root, stack, tint } from "../look/styles.js";
import { levels, type Mark, markSlots } from "./marks.js";
import { slotColors } from "./palette.js";
import { SlotKey } from "./slot-key.js";

interface HighlightedProps {
  text: string;
  slots: readonly Slot[];
  lang: string | undefined;
  style?: CSSProperties;
}

/** The text alone, with a mark for each slot. Its lines move apart to make room for stacked underlines. */
export function Highlighted({ text, slots, lang, style: given }: HighlightedProps): ReactElement {
  const marks = useMemo(() => markSlots(text, slots), [text, slots]);
  const colorOf = slotColors(slots);

  function draw(within: readonly Mark[], from: number, to: number): ReactNode[] {
    const nodes = within.flatMap(({ slot, start, end, inner }, n) => {
      // Padding or a border at the sides would break the joins of Arabic letters.
      const style: CSSProperties = {
        color: "inherit",
        background: tint(colorOf(slot), inner.length > 0 ? 5 : 16),
        borderBottom: `2px solid ${colorOf(slot)}`,
        borderRadius: "0.25em 0.25em 0 0",
        padding: `1px 0 ${levels(inner) * 3}px`,
      };
      const title = slot.resolved === undefined ? slot.name : `${slot.name}: ${plain(slot.resolved)}`;
      return [
        text.slice(within[n - 1]?.end ?? from, start),
        <mark key={start} data-slot={slot.name} title={title} style={style}>
          {draw(inner, start, end)}
        </mark>,
      ];
    });
    return [...nodes, text.slice(within.at(-1)?.end ?? from, to)];
  }

  return (
    <Said lang={lang} style={{ lineHeight: 1.6 + 0.17 * Math.max(0, levels(marks) - 1), ...given }}>
      {draw(marks, 0, text.length)}
    </Said>
  );
}

export interface SlotTextProps extends Localized {
  text: string;
  /** Their spans count UTF-16 code units into `text`. */
  slots?: readonly Slot[] | undefined;
  lang?: string | undefined;
}

/**
 * A text with its slots highlighted, over a key of their names and resolved values. Nothing is put into the text, so
 * it is copied, searched and read aloud as it was written. A slot that is not in the text is in the key alone.
 * @example <SlotText text={block.surface.text} slots={block.segments.flatMap((s) => s.slots ?? [])} lang="en" />
 */
export function SlotText({ text, slots = [], lang, locale = "en" }: SlotTextProps): ReactElement {
  return (
    <div data-glyph-part="slot-text" style={{ ...root, ...stack(0.75) }}>
      {text && <Highlighted text={text} slots={slots} lang={lang} style={{ fontSize: "1.25rem" }} />}
      <SlotKey slots={slots} lang={lang} locale={locale} />
    </div>
  );
}
