import { type CSSProperties, type ReactElement, useSyncExternalStore } from "react";
import { type Locale, wordFor } from "../look/formats.js";
import { Tag } from "../look/parts.js";
import { colors, mono, row, small, tint } from "../look/styles.js";
import { isMasked, type TurnRecord } from "./record.js";
import { TURN_WORDS } from "./words.js";

const never = (): (() => void) => () => {};
const clocks = new Map<string, Intl.DateTimeFormat>();

/** In the reader's zone. A server does not know that, so it and the first render after it give UTC. */
function When({ timestamp, locale }: { timestamp: string; locale: Locale }): ReactElement {
  const timeZone = useSyncExternalStore(
    never,
    () => undefined,
    () => "UTC",
  );
  const key = `${locale} ${timeZone}`;
  const clock =
    clocks.get(key) ?? new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short", timeZone });
  clocks.set(key, clock);
  const time = Date.parse(timestamp);
  return (
    <time
      dateTime={timestamp}
      title={timestamp}
      suppressHydrationWarning
      style={{ ...small, fontSize: "0.75rem", marginInlineStart: "auto" }}
    >
      {Number.isNaN(time) ? timestamp : clock.format(time) + (timeZone ? " UTC" : "")}
    </time>
  );
}

/** Who spoke and when, with the intent. An event that is no turn is named by its type. */
export function TurnHeader({ record, locale }: { record: TurnRecord; locale: Locale }): ReactElement {
  const words = TURN_WORDS[locale];
  const { trail_event: event, erased } = record;
  const payload = (!erased && record.payload) || {};
  const speaker = payload.glyphir_block?.participants?.speaker;
  const role = speaker?.role ?? payload.request?.turn.role;
  const type = event.type === "turn" ? undefined : event.type;
  const name = role ? wordFor(words.roles, role) : type === "erasure" ? words.erasure : (type ?? words.turn);
  const card = event.card_id ?? speaker?.card_id;
  const intent = event.intent ?? payload.glyphir_block?.meaning?.intent?.kind;
  const dot = role ? colors[role === "user" ? "info" : "accent"] : colors.neutral;
  const marker: CSSProperties = {
    width: "0.5rem",
    height: "0.5rem",
    margin: "0.1875rem",
    borderRadius: "50%",
    background: dot,
    boxShadow: `0 0 0 3px ${tint(dot, 22)}`,
  };
  return (
    <div style={row}>
      <span style={marker} />
      <bdi style={{ fontSize: "0.875rem", fontWeight: 600 }}>{name}</bdi> {card && <bdi style={small}>{card}</bdi>}{" "}
      {role && type && <Tag>{type}</Tag>}{" "}
      {intent && (
        <Tag hue={intent === "unknown" || erased ? "neutral" : "accent"}>
          <bdi style={{ ...mono, fontSize: "0.75rem" }}>{intent}</bdi>
        </Tag>
      )}{" "}
      {erased && <Tag>{words.erasedTag}</Tag>} {isMasked(payload) && <Tag hue="warning">{words.maskedTag}</Tag>}{" "}
      <When timestamp={event.timestamp} locale={locale} />
    </div>
  );
}
