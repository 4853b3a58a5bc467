import type { Slot } from "@earthcloud/glyphir";
import { type CSSProperties, type ReactElement, type ReactNode, useMemo } from "react";
import { htmlLang, type Locale, type Localized, plain } from "../look/formats.js";
import { Said } from "../look/parts.js";
import { bareList, colors, mono, radius, root, row, small, stack, tint } from "../look/styles.js";
import { levels, type Mark, markSlots } from "./marks.js";
import { formatResolved } from "./resolved.js";

const PALETTE = ["#0a9d7c", "#6366f1", "#d97706", "#db2777", "#0284c7", "#9333ea", "#65a30d", "#dc2626"];
const MOST_LISTED = 50;
const WORDS = {
  en: { slots: "Slots", more: (count: number) => `and ${count} more` },
  zh: { slots: "槽位", more: (count: number) => `另有 ${count} 个` },
};

/** One colour for each name, in the order in which they come. */
function colorsByName(slots: readonly Slot[]): Map<string, string> {
  const names = [...new Set(slots.map(({ name }) => name))];
  const color = (n: number): string => `var(--glyph-palette-color-${n + 1}, ${PALETTE[n]})`;
  return new Map(names.map((name, n) => [name, color(n % PALETTE.length)]));
}

function SlotChip(props: { slot: Slot; color: string; lang: string | undefined; locale: Locale }): ReactElement {
  const { name, value, resolved } = props.slot;
  const shown = resolved === undefined ? value : formatResolved(resolved, props.locale);
  const style: CSSProperties = {
    ...row,
    alignItems: "baseline",
    gap: "0 0.5rem",
    padding: "0.25rem 0.625rem",
    borderRadius: radius,
    fontSize: "0.8125rem",
    background: tint(props.color, 10),
    boxShadow: `inset 0 0 0 1px ${tint(props.color, 30)}`,
  };
  return (
    <li style={style}>
      <span style={{ width: "0.5rem", height: "0.5rem", borderRadius: "50%", background: props.color }} />
      <bdi style={{ ...mono, fontSize: "0.75rem", fontWeight: 600 }}>{name}</bdi>{" "}
      <bdi dir="auto" lang={htmlLang(props.lang)}>
        {value}
      </bdi>{" "}
      {shown !== value && (
        <span title={plain(resolved)} style={{ color: colors.muted }}>
          → <bdi suppressHydrationWarning>{shown}</bdi>
        </span>
      )}
    </li>
  );
}

export interface SlotTextProps extends Localized {
  text: string;
  /** Their spans count UTF-16 code units into `text`. */
  slots?: readonly Slot[] | undefined;
  lang?: string | undefined;
  /** The text's font size. Default `1.125rem`. */
  size?: string;
}

/**
 * A text with its slots highlighted, over a key of their names and resolved values. Nothing is put into the text, so
 * it is copied, searched and read aloud as it was written. A slot that is not in the text is in the key alone.
 * @example <SlotText text={block.surface.text} slots={block.segments.flatMap((s) => s.slots ?? [])} lang="en" />
 */
export function SlotText({ text, slots = [], lang, size = "1.125rem", locale = "en" }: SlotTextProps): ReactElement {
  const marks = useMemo(() => markSlots(text, slots), [text, slots]);
  const byName = colorsByName(slots);
  const colorOf = ({ name }: Slot): string => byName.get(name) ?? colors.accent;

  function draw(within: readonly Mark[], from: number, to: number): ReactNode[] {
    const nodes = within.flatMap(({ slot, start, end, inner }, n) => {
      // Padding or a border at the sides would break the joins of Arabic letters.
      const style: CSSProperties = {
        color: "inherit",
        background: tint(colorOf(slot), inner.length > 0 ? 11 : 18),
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
    <div data-glyph-part="slot-text" style={{ ...root, ...stack(0.625) }}>
      {text && (
        <Said lang={lang} style={{ fontSize: size, lineHeight: 1.6 + 0.17 * levels(marks) }}>
          {draw(marks, 0, text.length)}
        </Said>
      )}
      {slots.length > 0 && (
        <ul aria-label={WORDS[locale].slots} style={{ ...bareList, ...row, gap: "0.375rem" }}>
          {slots.slice(0, MOST_LISTED).map((slot, n) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: slots have no ids, and two may be alike
            <SlotChip key={n} slot={slot} color={colorOf(slot)} lang={lang} locale={locale} />
          ))}
          {slots.length > MOST_LISTED && <li style={small}>{WORDS[locale].more(slots.length - MOST_LISTED)}</li>}
        </ul>
      )}
    </div>
  );
}
