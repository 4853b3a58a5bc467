import type { ResultOf } from "@earthcloud/agent";
import type { Trail, TrailRecord } from "@earthcloud/contracts";
import type { TrailEvent } from "@earthcloud/glyphir";
import type { Verification } from "@earthcloud/trail";
import type { ExportVerification } from "@earthcloud/trail/verify";
import { answerLines } from "./answer.js";
import { labelled, printable, table } from "./terminal.js";

type Page = ResultOf<typeof Trail.operations.list>;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

const more = (cursor: string | null): string => (cursor ? `\nThere is more: add --cursor ${cursor}` : "");

export function describeEvents({ events = [], next_cursor }: Page): string {
  if (events.length === 0) return "No event matches.";
  const rows = events.map(({ index, timestamp, event_id, trail_id, type, lang, intent }) =>
    [index, timestamp, event_id, trail_id, type, lang, intent].map((cell) => String(cell ?? "")),
  );
  return table([["Index", "Time", "Event", "Trail", "Type", "Language", "Intent"], ...rows]) + more(next_cursor);
}

export function describeTrails({ trails = [], next_cursor }: Page): string {
  if (trails.length === 0) return "No trail matches.";
  const rows = trails.map(({ trail_id, events, first_at, last_at }) => [trail_id, String(events), first_at, last_at]);
  return table([["Trail", "Events", "First", "Last"], ...rows]) + more(next_cursor);
}

function erasureText(event: TrailEvent): string | undefined {
  if (event.type !== "erasure" || !event.erasure) return undefined;
  const { by, value, count } = event.erasure as { by: string; value: string; count: number };
  return `what was said in ${counted(count, "event")} with ${by} ${value}`;
}

/** A turn as its answer was printed, and another system's payload as JSON. */
export function describeRecord({ trail_event: event, payload, erased }: TrailRecord): string {
  const { writer } = event;
  return labelled([
    ["Event", `${event.event_id}, index ${event.index}, ${event.type ?? "event"} at ${event.timestamp}`],
    ["Writer", writer && `${writer.kind} ${writer.id}${writer.subject ? ` (${writer.subject})` : ""}`],
    ["Erased", erasureText(event)],
    ["Text", erased ? "(erased)" : undefined],
    ...answerLines(payload ?? {}),
    ["Payload", payload && !payload.glyphir_block ? JSON.stringify(payload) : undefined],
  ]);
}

export function describeVerification({ ok, size, root, problems }: Verification): string {
  if (ok) return `OK: ${size} event${size === 1 ? " matches" : "s match"} the signed checkpoint, root ${root}`;
  const lines = problems.map(({ message }) => printable(`  ${message}`));
  return ["FAILED: the trail is not as it was written.", ...lines].join("\n");
}

export function describeExportVerification(result: ExportVerification): string {
  if (!result.ok) return describeVerification(result);
  const { trail_id, events, payloads, size, root } = result;
  return printable(
    [
      `OK: ${counted(events, "event")}, the whole of ${trail_id} when the log had ${size}, root ${root}`,
      `Payloads: ${payloads.checked} unchanged, ${payloads.erased} erased, ${payloads.omitted} left out.`,
      "The file cannot show what was added or erased later, nor that the key's holder keeps only one log.",
    ].join("\n"),
  );
}
