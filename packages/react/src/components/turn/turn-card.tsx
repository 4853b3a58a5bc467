import type { ReactElement, ReactNode } from "react";
import type { Localized } from "../look/formats.js";
import { card, colors, mono, root, row, small, stack } from "../look/styles.js";
import { Bilingual } from "./bilingual.js";
import { EventFacts } from "./event-facts.js";
import type { TurnRecord } from "./record.js";
import { TurnHeader } from "./turn-header.js";
import { type DrawnReply, TurnReply } from "./turn-reply.js";
import { TURN_WORDS } from "./words.js";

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
