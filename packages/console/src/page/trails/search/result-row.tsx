import { memo, type ReactElement } from "react";
import { Badge, useFormats } from "../../kit/index.js";
import { hrefOf, useConsole } from "../../shell/context.js";
import type { Shelf } from "../loading/shelf.js";
import { useShelved } from "../loading/use-shelved.js";
import { useMessages } from "../messages.js";
import type { Filters } from "./filters.js";
import { type Found, fetchPreview, type Preview } from "./found.js";

interface ResultRowProps {
  found: Found;
  filters: Filters;
  previews: Shelf<Preview>;
}

export const ResultRow = memo(function ResultRow({ found, filters, previews }: ResultRowProps): ReactElement {
  const { client } = useConsole();
  const text = useMessages();
  const formats = useFormats();
  const { trail_id, time, events = 0, event } = found;
  const outcome = useShelved(previews, event?.id ?? trail_id, () => fetchPreview(client, found));
  const { words, lang, label, erased } = outcome?.value ?? {};
  const wordless = label === "erasure" ? text.erasures : text.noText;
  const instead = outcome?.value ? (erased ? text.erasedText : wordless) : outcome && text.unreadable;
  return (
    <a className="trail-result" href={hrefOf(["trails", trail_id], { ...filters, at: event?.index?.toString() })}>
      <span className="trail-result-words">
        {words ? (
          <span dir="auto" lang={lang}>
            {words}
          </span>
        ) : (
          <span className="muted">{instead}</span>
        )}
      </span>
      <time className="muted" dateTime={time}>
        {formats.dateTime(time)}
      </time>
      <span className="trail-result-labels">
        <bdi className="mono muted">{trail_id}</bdi>
        {lang && <Badge>{formats.language(lang)}</Badge>}
        {label && <Badge tone="accent">{label}</Badge>}
      </span>
      <span className="muted">{event ? text.position((event.seq ?? 0) + 1) : text.events(events)}</span>
    </a>
  );
});
