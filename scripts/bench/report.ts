// How a benchmark hands its figures to the table that `npm run bench` ends with.
import { appendFileSync } from "node:fs";

/** A bound on the ratio (ours over the peer's), or on our own figure. */
export type Target = { of: "ratio" | "ours" } & ({ atLeast: number } | { atMost: number });

/** One figure of ours, beside a peer's in the same unit and from the same run. */
export interface Row {
  what: string;
  unit: string;
  ours: number;
  peer: string;
  theirs: number;
  target?: Target | undefined;
}

export type Entry = Row | { what: string; skipped: string };

function record(entry: Entry): void {
  if (process.env.BENCH_ROWS) appendFileSync(process.env.BENCH_ROWS, `${JSON.stringify(entry)}\n`);
}

/** Three significant digits, and all of those before the point. */
export function figure(value: number): string {
  return value.toLocaleString(
    "en",
    Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  );
}

/**
 * Prints a row now, and keeps it for the table. It works in a benchmark's child processes too.
 *
 * @example
 * report({ what: "Echo", unit: "calls/s", ours, peer: "bare ws", theirs, target: { of: "ratio", atLeast: 0.25 } });
 */
export function report(row: Row): void {
  const { what, unit, ours, peer, theirs } = row;
  if (!Number.isFinite(ours / theirs)) throw new Error(`${what}: ${ours} and ${theirs} give no ratio`);
  console.log(`${what}: ${figure(ours)} ${unit}; ${peer}: ${figure(theirs)}`);
  record(row);
}

/** Says that something was not measured, and what it needs. */
export function skip(what: string, reason: string): void {
  console.log(`${what}: skipped, ${reason}`);
  record({ what, skipped: reason });
}
