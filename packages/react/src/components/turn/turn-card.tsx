import type { ReactElement, ReactNode } from "react";
import { Method } from "../languages/method.js";
import { type Locale, type Localized, languageName } from "../look/formats.js";
import { Caption, Said } from "../look/parts.js";
import { card, colors, columns, mono, root, row, small, stack } from "../look/styles.js";
import { Warnings } from "../look/warnings.js";
import { SlotText } from "../slots/slot-text.js";
import { EventFacts } from "./event-facts.js";
import { counterpart, spoken, type TurnPayload, type TurnRecord } from "./record.js";
import { TurnHeader } from "./turn-header.js";
import { type DrawnReply, TurnReply } from "./turn-reply.js";
import { TURN_WORDS } from "./words.js";

function Bilingual(props: { payload: TurnPayload; reader: string; locale: Locale }): ReactElement {
  const { payload, reader, locale } = props;
  const said = spoken(payload);
  const other = counterpart(payload, reader);
  const slots = payload.glyphir_block?.segments?.flatMap((segment) => segment.slots ?? []);
  const label = { ...row, minHeight: "1.375rem" };
  return (
    <div style={{ ...columns(16), gap: "0.75rem 1.5rem" }}>
      <div style={stack(0.25)}>
        {said?.lang && (
          <div style={label}>
            <Caption>{languageName(said.lang, locale)}</Caption>
          </div>
        )}
        {!said && <p style={small}>{TURN_WORDS[locale].meaningOnly}</p>}
        <SlotText text={said?.text ?? ""} slots={slots} lang={said?.lang} size="1rem" locale={locale} />
      </div>
      {other && (
        <div style={{ ...stack(0.25), paddingInlineStart: "0.875rem", borderInlineStart: `2px solid ${colors.line}` }}>
          <div style={label}>
            <Caption>{languageName(other.lang, locale)}</Caption> <Method method={other.method} locale={locale} />
          </div>
          <Said lang={other.lang}>{other.text}</Said>
          <Warnings warnings={other.warnings} locale={locale} />
        </div>
      )}
    </div>
  );
}

export interface TurnCardProps extends Localized {
  record: TurnRecord;
  /** The reader's language, which is shown beside the speaker's if the turn has it. Default: the `locale`. */
  lang?: string | undefined;
  /** Takes the place of the reply's plain text, as rendered Markdown does in `trailToDocument`. */
  reply?: DrawnReply;
  /** The footer. */
  children?: ReactNode;
}

/**
 * One entry of a conversation: the speaker's words beside their translation or canonical, then the reply. It also
 * shows erased and masked turns, erasures, and other systems' events.
 * @example records.map((record) => <TurnCard key={record.trail_event.event_id} record={record} lang="en" />)
 */
export function TurnCard({ record, lang, reply, children, locale = "en" }: TurnCardProps): ReactElement {
  const payload = (!record.erased && record.payload) || {};
  const isTurn = Boolean(payload.glyphir_block ?? payload.request ?? payload.reply);
  const routed = payload.routing?.primary?.id;
  const quiet = { background: "transparent", border: `1px dashed ${colors.line}` };
  return (
    <article
      data-glyph-part="turn"
      data-event={record.trail_event.event_id}
      style={{ ...root, ...card, ...stack(0.75), ...(!isTurn && quiet) }}
    >
      <TurnHeader record={record} locale={locale} />
      {isTurn ? (
        <Bilingual payload={payload} reader={lang ?? locale} locale={locale} />
      ) : (
        <EventFacts record={record} locale={locale} />
      )}
      {payload.reply && <TurnReply reply={payload.reply} drawn={reply} locale={locale} />}
      {routed && !payload.reply && (
        <p style={{ ...small, fontSize: "0.75rem" }}>
          {TURN_WORDS[locale].routed} <bdi style={{ ...mono, fontSize: "inherit" }}>{routed}</bdi>
        </p>
      )}
      {children && (
        <div style={{ ...row, paddingTop: "0.625rem", borderTop: `1px solid ${colors.line}` }}>{children}</div>
      )}
    </article>
  );
}
