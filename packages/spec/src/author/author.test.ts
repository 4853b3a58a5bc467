import { expect, test } from "vitest";
import * as author from "../index.js";

const make = (name: string, ...args: unknown[]) => (author as any)[name](...args);
const empty = (names: string) => Object.fromEntries(names.split(" ").map((name) => [name, []]));

test.each([
  [
    "Spec",
    "spec",
    empty("sections dependsOn amends complements implements rules errorCodes concepts invariants terms"),
  ],
  ["Section", "section", empty("subsections")],
  ["Rule", "rule", {}],
  ["Invariant", "invariant", {}],
  ["ErrorCode", "error-code", {}],
  ["Concept", "concept", {}],
  ["Term", "term", {}],
  ["TestPlan", "test-plan", empty("categories coverageMatrix nonTests ambiguitySurface")],
  ["TestCategory", "test-category", empty("tests")],
  ["TestCase", "test", { rules: [], evidence: "normative" }],
  ["Amendment", undefined, empty("changedSections unchangedSections preservedBehavior newBehavior")],
  ...["ChangedSection", "UnchangedSection", "NonTest", "Ambiguity"].map((name) => [name, undefined, {}]),
] as any[])("%s has the tag %s, its defaults, and nothing undefined", (name, tag, defaults) => {
  expect(make(name, { id: "a", rules: undefined })).toStrictEqual({
    id: "a",
    ...defaults,
    ...(tag && { tisyn_spec: tag }),
  });
});

test.each(["DependsOn", "Complements", "ImplementsSpec", "Amends"])("%s takes an id and perhaps a version", (name) => {
  expect([make(name, "a"), make(name, "a", "1.0")]).toStrictEqual([{ specId: "a" }, { specId: "a", version: "1.0" }]);
});

test("Amends takes sections, Covers tests, and TestCase other evidence", () => {
  expect(author.Amends("a", undefined, ["s"])).toStrictEqual({ specId: "a", sections: ["s"] });
  expect(author.Covers("R", ["T"])).toStrictEqual({ ruleId: "R", testIds: ["T"] });
  expect(make("TestCase", { evidence: author.EvidenceTier.Harness }).evidence).toBe("harness");
});
