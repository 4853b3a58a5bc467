import { expect, test } from "vitest";
import { plan, rule, section, spec, testing } from "../fixtures/tides.js";
import {
  Ambiguity,
  Amendment,
  Amends,
  Concept,
  DependsOn,
  ErrorCode,
  NonTest,
  renderSpecMarkdown,
  renderTestPlanMarkdown,
  Term,
} from "../index.js";

const headings = (markdown: string) => markdown.match(/^#.*/gm);

test("a spec has numbered headings, with each item under its own", () => {
  expect(renderSpecMarkdown(spec()).split("\n\n")).toEqual([
    "# Tides",
    "- Specification: `tides` 1.0, active",
    ...["## 1. SCOPE", "On scope.", "## 2. WATER", "On water."],
    ...["### 2.1. HEIGHT", "On height.", "**R1** (SHOULD) Use metres."],
    ...["### 2.2. TIME", "On time.", "**I1** (invariant) Ebb follows flood.\n"],
  ]);
});

test.each([
  [{ sections: [{ ...section("a"), normative: false }] }, "## 1. A (informative)"],
  [{ rules: [{ ...rule("R1"), statement: "It SHOULD rise.", prose: "Why." }] }, "**R1** It SHOULD rise.\n\nWhy."],
  [{ rules: [{ ...rule("R1"), statement: "It SHOULD NOT fall." }] }, "**R1** (SHOULD) It"],
  [
    { dependsOn: [DependsOn("a", "2")], amends: [Amends("b", undefined, ["s"])] },
    "- Depends on: `a` 2\n- Amends: `b` (s)",
  ],
  [{ terms: [Term({ term: "Ebb", section: "time", definition: "Falls.\nSlowly." })] }, "- **Ebb**: Falls.\n  Slowly."],
  [{ concepts: [Concept({ name: "Datum", section: "time", description: "Zero." })] }, "- **Datum**: Zero."],
  [
    { errorCodes: [ErrorCode({ code: "E", section: "time", trigger: "Dry.", requiredContent: ["port"] })] },
    "| `E` | Dry. | port |",
  ],
  [
    { amendment: Amendment({ unchangedSections: [{ targetSpec: "b", section: "s" }], newBehavior: ["Surges."] }) },
    "| b | s | unchanged |\n\n- New: Surges.",
  ],
] as any[])("a spec shows its other parts (%#)", (fields, text) => {
  expect(renderSpecMarkdown(spec(fields))).toContain(text);
});

test("a plan's tests stay in their cells, and its other lists follow", () => {
  const markdown = renderTestPlanMarkdown(
    plan({
      ...testing({ setup: "a | b\nc", evidence: "harness" }),
      nonTests: [NonTest({ id: "N", description: "Surges", reason: "Rare" })],
      ambiguitySurface: [
        Ambiguity({ id: "A", specSection: "time", description: "?", resolution: "resolved", resolvedIn: "1.1" }),
      ],
    }),
  );
  for (const row of [
    "| T1 | core, harness | R1, I1 | Units | a \\| b c | 6.2 |",
    "| I1 | T1 |",
    "| N | Surges | Rare |",
    "| A | time | ? | resolved in 1.1 |",
  ]) {
    expect(markdown.split("\n")).toContain(row);
  }
});

test("a plan's categories go under the section that it names, or after its prose", () => {
  const sections = [section("a"), section("b")];
  expect(headings(renderTestPlanMarkdown(plan({ sections })))).toEqual([
    "# Tests",
    "## 1. A",
    "## 2. B",
    "## Gauge",
    "## Coverage",
  ]);
  expect(headings(renderTestPlanMarkdown(plan({ sections, categoriesSectionId: "a" })))).toEqual([
    "# Tests",
    "## 1. A",
    "### Gauge",
    "## 2. B",
    "## Coverage",
  ]);
});
