// The table that `npm run bench` ends with, as Markdown whose columns line up.
import { type Entry, figure, type Row } from "./report.js";

export type Outcome = Entry | { what: string; failed: string };

const HEADINGS = ["What", "Ours", "Peer", "Peer's", "Ratio", "Target", "Met"];

function verdict({ ours, theirs, unit, target }: Row): [target: string, met: string] {
  if (!target) return ["", ""];
  const [value, suffix] = target.of === "ratio" ? [ours / theirs, "×"] : [ours, unit];
  return "atLeast" in target
    ? [`≥ ${figure(target.atLeast)} ${suffix}`, value >= target.atLeast ? "yes" : "NO"]
    : [`≤ ${figure(target.atMost)} ${suffix}`, value <= target.atMost ? "yes" : "NO"];
}

function cells(outcome: Outcome): string[] {
  if ("skipped" in outcome) return [outcome.what, "skipped", "", "", "", "", ""];
  if ("failed" in outcome) return [outcome.what, "FAILED", "", "", "", "", ""];
  const { what, unit, ours, peer, theirs } = outcome;
  return [what, `${figure(ours)} ${unit}`, peer, figure(theirs), figure(ours / theirs), ...verdict(outcome)];
}

/** The rows, then how many targets were met, and why anything was skipped or failed. */
export function table(outcomes: readonly Outcome[]): string {
  const rows = outcomes.map(cells);
  const widths = HEADINGS.map((_, at) => Math.max(...[HEADINGS, ...rows].map((row) => row[at]?.length ?? 0)));
  const line = (row: string[]): string => `| ${row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join(" | ")} |`;
  const verdicts = rows.map((row) => row.at(-1)).filter(Boolean);
  const met = verdicts.filter((word) => word === "yes").length;
  return [
    ...[HEADINGS, widths.map((width) => "-".repeat(width)), ...rows].map(line),
    "",
    `The ratio is ours over the peer's. Targets met: ${met} of ${verdicts.length}.`,
    ...outcomes.flatMap((each) => ("skipped" in each ? `Skipped ${each.what}: ${each.skipped}.` : [])),
    ...outcomes.flatMap((each) => ("failed" in each ? `FAILED ${each.what}: ${each.failed}.` : [])),
  ].join("\n");
}
