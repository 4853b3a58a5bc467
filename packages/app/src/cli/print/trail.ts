import type { ResultOf } from "@earthcloud/agent";
import type { Trail, TrailRecord } from "@earthcloud/contracts";
import type { Verification } from "@earthcloud/trail";
import { answerLines } from "./answer.js";
import { labelled, printable, table } from "./terminal.js";

export function describeTrails({ trails = [], next_cursor }: ResultOf<typeof Trail.operations.list>): string {
  if (trails.length === 0) return "There are no trails yet.";
  const rows = trails.map(({ trail_id, events, first_at, last_at }) => [trail_id, String(events), first_at, last_at]);
  const more = next_cursor ? `\nThere is more: add --cursor ${next_cursor}` : "";
  return table([["Trail", "Events", "First", "Last"], ...rows]) + more;
}

export function describeRecord({ trail_event: event, payload, erased }: TrailRecord): string {
  return labelled([
    ["Event", `${event.event_id}, index ${event.index}, ${event.type ?? "event"} at ${event.timestamp}`],
    ["Text", erased ? "(erased)" : undefined],
    ...answerLines(payload ?? {}),
  ]);
}

export function describeVerification({ ok, size, root, problems }: Verification): string {
  if (ok) return `OK: ${size} event${size === 1 ? " matches" : "s match"} the signed checkpoint, root ${root}`;
  const lines = problems.map(({ message }) => printable(`  ${message}`));
  return ["FAILED: the trail is not as it was written.", ...lines].join("\n");
}
