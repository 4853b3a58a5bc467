import type { Slot } from "@earthcloud/glyphir";
import type { CSSProperties, ReactElement } from "react";
import { htmlLang, type Locale, plain } from "../look/formats.js";
import { bareList, colors, mono, radius, row, small, tint } from "../look/styles.js";
import { slotColors } from "./palette.js";
import { formatResolved } from "./resolved.js";

const MOST_LISTED = 50;
const WORDS = {
  en: { slots: "Slots", more: (count: number) => `and ${count} more` },
  zh: { slots: "槽位", more: (count: number) => `另有 ${count} 个` },
};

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
    background: tint(props.color, 7),
    boxShadow: `inset 0 0 0 1px ${tint(props.color, 22)}`,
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

/** Each slot's name, value and resolved value, in the colour that it has in the text. */
export function SlotKey(props: {
  slots: readonly Slot[];
  lang: string | undefined;
  locale: Locale;
}): ReactElement | null {
  const { slots, lang, locale } = props;
  if (slots.length === 0) return null;
  const colorOf = slotColors(slots);
  return (
    <ul aria-label={WORDS[locale].slots} style={{ ...bareList, ...row, gap: "0.375rem" }}>
      {slots.slice(0, MOST_LISTED).map((slot, n) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: slots have no ids, and two may be alike
        <SlotChip key={n} slot={slot} color={colorOf(slot)} lang={lang} locale={locale} />
      ))}
      {slots.length > MOST_LISTED && <li style={small}>{WORDS[locale].more(slots.length - MOST_LISTED)}</li>}
    </ul>
  );
}
