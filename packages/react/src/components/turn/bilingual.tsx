import { type ReactElement, useMemo } from "react";
import { Method } from "../languages/method.js";
import { type Locale, languageName, sameLanguage } from "../look/formats.js";
import { Caption, Said } from "../look/parts.js";
import { colors, columns, row, small, stack } from "../look/styles.js";
import { Warnings } from "../look/warnings.js";
import { SlotKey } from "../slots/slot-key.js";
import { Highlighted } from "../slots/slot-text.js";
import { counterpart, spoken, type TurnPayload } from "./record.js";
import { TURN_WORDS } from "./words.js";

/** The speaker's words beside what the reader can read, over the key to their slots. */
export function Bilingual(props: { payload: TurnPayload; reader: string; locale: Locale }): ReactElement {
  const { payload, reader, locale } = props;
  const words = TURN_WORDS[locale];
  const said = spoken(payload);
  const other = counterpart(payload, reader);
  const segments = payload.glyphir_block?.segments;
  const slots = useMemo(() => segments?.flatMap((segment) => segment.slots ?? []) ?? [], [segments]);
  const foreign = said?.lang && said.lang !== "und" && !sameLanguage(said.lang, reader);
  const label = { ...row, minHeight: "1.375rem" };
  const beside = { ...stack(0.25), paddingInlineStart: "0.875rem", borderInlineStart: `2px solid ${colors.line}` };
  return (
    <>
      <div style={{ ...columns(16), gap: "0.75rem 1.5rem" }}>
        <div style={stack(0.25)}>
          {said?.lang && (
            <div style={label}>
              <Caption>{languageName(said.lang, locale)}</Caption>
            </div>
          )}
          {said ? (
            <Highlighted text={said.text} slots={slots} lang={said.lang} />
          ) : (
            <p style={small}>{words.meaningOnly}</p>
          )}
        </div>
        {other && (
          <div style={beside}>
            <div style={label}>
              <Caption>{languageName(other.lang, locale)}</Caption> <Method method={other.method} locale={locale} />
            </div>
            <Said lang={other.lang}>{other.text}</Said>
            <Warnings warnings={other.warnings} locale={locale} />
          </div>
        )}
        {!other && foreign && (
          <div style={{ ...beside, alignContent: "center" }}>
            <p style={small}>{words.untranslated}</p>
          </div>
        )}
      </div>
      <SlotKey slots={slots} lang={said?.lang} locale={locale} />
    </>
  );
}
