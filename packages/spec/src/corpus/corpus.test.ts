import { expect, test } from "vitest";
import { other, plan, rule, spec, testing } from "../fixtures/tides.js";
import {
  Ambiguity,
  Amendment,
  Amends,
  buildRegistry,
  Complements,
  Concept,
  Covers,
  checkCoverage,
  DependsOn,
  ErrorCode,
  isReady,
  Term,
  validateCorpus,
} from "../index.js";

const code = (fields = {}) => ({ errorCodes: [ErrorCode({ code: "E", section: "time", trigger: "t", ...fields })] });
const terms = { terms: [Term({ term: "ebb", section: "time", definition: "d" })] };
const concept = (description) => ({ concepts: [Concept({ name: "datum", section: "time", description })] });
const matrix = (...rows) => ({ coverageMatrix: [...plan().coverageMatrix, ...rows] });
const asking = (fields) => ({
  ambiguitySurface: [Ambiguity({ id: "A", specSection: "time", description: "?", resolution: "resolved", ...fields })],
});
const listed = (ids: string): any =>
  ids.split(" ").map((section) => ({ targetSpec: "tides", section, changeType: "modified" }));
const amending = (changed, unchanged) =>
  other({
    amends: [Amends("tides")],
    amendment: Amendment({ changedSections: listed(changed), unchangedSections: listed(unchanged) }),
  });
const extended = { ...testing({ tier: "extended" }), coreTier: 0, extendedTier: 1 };

test.each([
  ["", "", [spec({ ...code(), ...concept("d") }), other(concept("d"))], [plan(asking({ resolvedIn: "1.2.0" }))]],
  ["", "", [spec(), amending("time", "scope water height")]],
  ["V1-1", "", [spec(), other({ id: "" })]],
  ["V1-2", "", [spec()], [plan({ id: "" })]],
  ["V1-3", "", [spec(), other(), other()]],
  ["V1-4", "", [spec()], [plan(), plan()]],
  ["V1-5", "", [spec(), other({ rules: [rule("I1")] })]],
  ["V1-6", "", [spec(code()), other(code())]],
  ["V2-1", "", [other()]],
  ["", "V2-2", [spec({ version: "2.0" })]],
  ["", "V2-3", [spec()], []],
  ["V3-1", "", [spec(), other({ rules: [rule("P1")] })], [plan(matrix(Covers("P1", ["T1"])))]],
  ["V3-2", "", [spec()], [plan(matrix(Covers("R1", ["T9"])))]],
  ["V3-3 V8-1", "", [spec()], [plan(testing({ rules: ["R9"] }))]],
  ["", "V3-4 V3-5", [spec({ rules: [rule("R1"), rule("R2")] })]],
  ["", "V3-5 V3-5", [spec()], [plan(extended)]],
  ["", "V3-6", [spec()], [plan({ extendedTier: 1 })]],
  ["V4-1", "", [spec({ amends: [Amends("gone")], amendment: Amendment({}) })]],
  ["V4-2", "V4-3", [spec(), other({ amends: [Amends("tides", "1.0", ["time", "gone"])] })]],
  ["V5-1", "", [spec(), amending("gone", "scope water height time")]],
  ["V5-2", "", [spec(), amending("scope water height time", "gone")]],
  ["V5-3", "V5-4", [spec(), amending("time", "water height time")]],
  ["V6-1 V6-2", "", [spec({ dependsOn: [DependsOn("gone")], complements: [Complements("gone")] })]],
  ["V6-3", "", [spec({ dependsOn: [DependsOn("ports")] }), other({ dependsOn: [DependsOn("tides")] })]],
  [
    "",
    "",
    [
      spec({ dependsOn: [DependsOn("a"), DependsOn("ports")] }),
      other({ id: "a", dependsOn: [DependsOn("ports")] }),
      other(),
    ],
  ],
  ["V6-4", "V4-3", [spec({ amends: [Amends("tides")] })]],
  ["", "V6-5", [spec({ dependsOn: [DependsOn("ports")] }), other({ status: "superseded" })]],
  ["", "V7-1 V7-2", [spec({ ...terms, ...concept("a") }), other({ ...terms, ...concept("b") })]],
  ["", "V8-2 V8-3", [spec()], [plan(asking({ specSection: "gone", resolvedIn: "soon" }))]],
  ["V9-3", "V9-1 V9-2", [spec(code({ code: "R1", trigger: "", requiredContent: [] }))]],
] as any[])(
  "finds the errors '%s' and the warnings '%s', and no more (%#)",
  (...[errors, warnings, specs, plans = [plan()]]) => {
    const report = validateCorpus(buildRegistry(specs, plans));
    const checks = (findings) => findings.map(({ check }) => check).join(" ");
    expect([checks(report.errors), checks(report.warnings)]).toEqual([errors, warnings]);
  },
);

test("a registry indexes everything, and cannot be changed", () => {
  const registry = buildRegistry([spec({ ...code(), ...terms, ...concept("d") })], [plan()]);
  const at = { specId: "tides", section: "time" };
  expect([...registry.ruleIndex]).toEqual([
    ["R1", { specId: "tides", section: "height", strength: "SHOULD" }],
    ["I1", { ...at, strength: "MUST" }],
  ]);
  expect([registry.errorCodeIndex.get("E"), registry.conceptIndex.get("datum")]).toMatchObject([at, at]);
  expect(registry.termAuthority.get("ebb")).toBe("tides");
  expect(registry.testPlans.get("tides-plan")).toEqual(plan());
  expect(() => (registry.specs as any).delete("tides")).toThrow("read-only");
});

test("coverage is that of the first active plan", () => {
  const plans = [plan({ id: "a", status: "draft" }), plan({ id: "b", coverageMatrix: [Covers("R1", ["T1"])] }), plan()];
  expect(checkCoverage(buildRegistry([spec()], plans), "tides")).toMatchObject({
    specId: "tides",
    errors: [],
    warnings: [{ group: "V3", check: "V3-4", specId: "tides", testPlanId: "b", ruleId: "I1" }, { check: "V3-5" }],
    uncoveredRules: ["I1"],
  });
  const unplanned = buildRegistry([spec()], plans.slice(0, 1));
  expect(checkCoverage(unplanned, "tides").uncoveredRules).toEqual(["R1", "I1"]);
  expect(checkCoverage(unplanned, "gone").errors).toMatchObject([{ check: "V3-0" }]);
});

test.each([
  [true, {}, asking({ resolution: "deferred" })],
  [false, { id: "renamed" }, {}],
  [false, { status: "draft" }, {}],
  [false, {}, { status: "draft" }],
  [false, {}, matrix(Covers("R9", []))],
  [false, {}, extended],
  [false, {}, asking({ resolution: "unresolved" })],
] as any[])("readiness is %s (%#)", (ready, inSpec, inPlan) => {
  expect(isReady(buildRegistry([spec(inSpec)], [plan(inPlan)]), "tides")).toBe(ready);
});
