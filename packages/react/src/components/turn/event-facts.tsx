import type { ReactElement } from "react";
import { type Locale, plain, wordFor } from "../look/formats.js";
import { mono, row, small, stack } from "../look/styles.js";
import type { TurnRecord } from "./record.js";
import { TURN_WORDS } from "./words.js";

/** What the header shows, and the log's own bookkeeping. */
const UNLISTED =
  /^(event_id|trail_id|request_id|session_id|glyphir_id|realization_ids|timestamp|type|intent|card_id|lang|quality|dispatch|writer|version|index|seq|prev|payload_hash|erasure|context_links)$/;
const LONGEST_VALUE = 2000;

function erasureOf({ trail_event: event }: TurnRecord): { by: string; value: string; count: number } | undefined {
  if (event.type !== "erasure" || !event.erasure) return undefined;
  const { by, value, count } = event.erasure as Record<string, unknown>;
  return { by: plain(by), value: plain(value), count: Number(count) };
}

/** The body of an event that has no words: an erased turn, an erasure, or another system's own event. */
export function EventFacts({ record, locale }: { record: TurnRecord; locale: Locale }): ReactElement {
  const words = TURN_WORDS[locale];
  const { trail_event: event, payload, erased } = record;
  if (erased) return <p style={small}>{words.erased}</p>;
  const erasure = erasureOf(record);
  const facts: [string, unknown][] = erasure
    ? [[wordFor(words.erasedBy, erasure.by), erasure.value]]
    : [
        ...Object.entries(event.context_links ?? {}),
        ...Object.entries(event).filter(([field]) => !UNLISTED.test(field)),
        ...Object.entries(payload ?? {}),
      ];
  return (
    <div style={stack(0.375)}>
      {erasure && <p style={{ margin: 0, fontSize: "0.875rem" }}>{words.erasedCount(erasure.count)}</p>}
      {!erasure && !payload && <p style={small}>{words.noPayload}</p>}
      {facts.length > 0 && (
        <dl style={{ ...row, gap: "0.25rem 1.25rem", margin: 0 }}>
          {facts.map(([field, value], n) => {
            const text = plain(value);
            return (
              // biome-ignore lint/suspicious/noArrayIndexKey: the event and its payload may share a field's name
              <div key={n} style={{ ...row, alignItems: "baseline", gap: "0 0.5rem" }}>
                <dt style={small}>{field}</dt>
                <dd dir="auto" style={{ ...mono, margin: 0 }}>
                  {text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text}
                </dd>
              </div>
            );
          })}
        </dl>
      )}
    </div>
  );
}
