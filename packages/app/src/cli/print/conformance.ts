import type { ConformanceReport, RuleResult } from "@earthcloud/conformance";

/** The rule, and under it what was expected and seen, or why it was skipped. */
export function conformanceLine({ id, statement, outcome, detail }: RuleResult): string {
  const head = `${outcome === "fail" ? "FAIL" : outcome}  ${id.padEnd(8)}  `;
  return head + statement + (detail ? `\n${" ".repeat(head.length)}${detail}` : "");
}

export function conformanceSummary({ ok, problem, results }: ConformanceReport): string {
  const count = (wanted: RuleResult["outcome"]): number => results.filter(({ outcome }) => outcome === wanted).length;
  const counts = `${count("pass")} passed, ${count("fail")} failed, ${count("skip")} skipped.`;
  if (problem) return `\n${counts} The check is incomplete. ${problem}`;
  return `\n${counts} ${ok ? "No MUST that was tried is broken." : "The server does not conform."}`;
}
