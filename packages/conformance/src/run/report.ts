import type { Strength } from "../probe/rule.js";

const MAX_DETAIL = 1000;

export interface RuleResult {
  /** Such as `TRAIL-13`. */
  id: string;
  strength: Strength;
  statement: string;
  outcome: "pass" | "fail" | "skip";
  /** What was expected and seen, or why the rule was skipped: one line, with no control character. */
  detail?: string;
}

export interface ConformanceReport {
  /** The report's format. */
  version: 1;
  url: string;
  /** True if no MUST or MUST NOT failed, and there is no `problem`. */
  ok: boolean;
  /** Why the server could not be tested, in whole or in part. */
  problem?: string;
  results: RuleResult[];
}

/** An error may quote the server, which may quote the key or try to drive a terminal. */
export function detailOf(error: unknown, token?: string): string {
  const message = error instanceof Error ? error.message : String(error);
  // A very short key would be found all over the message.
  return (token && token.length >= 8 ? message.replaceAll(token, "[key]") : message)
    .slice(0, MAX_DETAIL)
    .toWellFormed()
    .replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (mark) => `\\u${mark.codePointAt(0)?.toString(16).padStart(4, "0")}`);
}

export function reportOf(url: string, results: RuleResult[], untested?: string): ConformanceReport {
  const tried = results.some(({ outcome }) => outcome !== "skip");
  const problem = untested ?? (tried ? undefined : "None of these rules could be tried on this server.");
  const broken = results.some(({ outcome, strength }) => outcome === "fail" && strength !== "SHOULD");
  return { version: 1, url, ok: !broken && !problem, ...(problem && { problem }), results };
}
