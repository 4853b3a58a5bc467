import type { Replay } from "@earthcloud/turn";
import { type Line, labelled } from "./terminal.js";
import { counted } from "./trail.js";

const brief = (text: string): string => (text.length > 200 ? `${text.slice(0, 200).toWellFormed()}…` : text);

/** A paragraph for each turn that changed or failed. */
export function describeReplayed({ changed, failed }: Replay): string[] {
  return [...changed, ...failed].map((turn) => {
    const outcome: Line[] =
      "error" in turn
        ? [["Failed", turn.error]]
        : turn.changes.map(({ field, before, after }) => [field, `${before ?? "(none)"} → ${after ?? "(none)"}`]);
    return labelled([["Event", `${turn.event_id} in ${turn.trail_id}`], ["Text", brief(turn.text)], ...outcome]);
  });
}

export function summariseReplay({ replayed, changed, failed, skipped, next_cursor }: Replay): string {
  const others = Object.entries({
    failed: failed.length,
    erased: skipped.erased,
    masked: skipped.masked,
    "with no request stored": skipped.no_request,
  }).flatMap(([why, count]) => (count > 0 ? [`${count} ${why}`] : []));
  return [
    `Replayed ${counted(replayed, "turn")}: ${changed.length} changed.`,
    others.length > 0 ? ` Not replayed: ${others.join(", ")}.` : "",
    next_cursor ? `\nThere is more: add --cursor ${next_cursor}` : "",
  ].join("");
}
