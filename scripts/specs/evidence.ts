import { readFileSync } from "node:fs";
import type { SpecRegistry } from "@earthcloud/spec";
import { z } from "zod";

const Test = z.object({ title: z.string(), fullName: z.string(), status: z.string() });
const Report = z.object({ testResults: z.array(z.object({ name: z.string(), assertionResults: z.array(Test) })) });
type Report = z.infer<typeof Report>;

/** Any prefix matches, so that a misspelt one is caught too. */
const RULE_ID = /(?<=\[)[A-Z]{2,}-\d+(?=\])/g;

export function readReport(file: string): Report {
  try {
    return Report.parse(JSON.parse(readFileSync(file, "utf8")));
  } catch (error) {
    const why = error instanceof z.ZodError ? "it has no 'testResults' of that form" : (error as Error).message;
    throw new Error(`${file} cannot be read as Vitest's JSON report: ${why}.`);
  }
}

/** Holds the rules against a run of the tests. A test that was skipped, or never ran, shows nothing. */
export function evidenceFaults({ ruleIndex }: SpecRegistry, report: Report): string[] {
  const faults = new Set<string>();
  const shown = new Set<string>();
  for (const { name: file, assertionResults } of report.testResults) {
    for (const { title, fullName, status } of assertionResults) {
      for (const id of fullName.match(RULE_ID) ?? []) {
        if (!ruleIndex.has(id)) faults.add(`A title in ${file} names the unknown rule ${id}.`);
        else if (status === "failed") faults.add(`${id} is broken: "${title}" failed in ${file}.`);
        else if (status === "passed") shown.add(id);
      }
    }
  }
  for (const [id, { strength }] of ruleIndex) {
    if (!strength.startsWith("MUST") || shown.has(id)) continue;
    faults.add(`${id} is a ${strength}, and no passing test has [${id}] in its title.`);
  }
  return [...faults];
}
