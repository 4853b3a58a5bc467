import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { plan, rule, section, spec, testing } from "../fixtures/tides.js";
import { Concept, ErrorCode, normalizeSpec, normalizeTestPlan, Term } from "../index.js";

const faults = (result) => result.errors?.map(({ code, path }) => `${code} ${path}`);
const code = (fields) => ({ errorCodes: [ErrorCode({ code: "E", section: "time", trigger: "t", ...fields })] });
const sorted = (_key, value) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

test("sections are numbered and rules located, whatever their ids", () => {
  const sections = [section("__proto__", section("a")), section("water", section("height", section("time")))];
  const { _sectionNumbering, _ruleLocations } = (normalizeSpec(spec({ sections })) as any).value;
  expect(Object.entries(_sectionNumbering).join(" ")).toBe("__proto__,§1 a,§1.1 water,§2 height,§2.1 time,§2.1.1");
  expect(_ruleLocations).toEqual({ R1: "§2.1", I1: "§2.1.1" });
});

test.each([
  ["spec", normalizeSpec, spec],
  ["plan", normalizeTestPlan, plan],
] as any[])("the hash of a %s covers its sorted JSON, but for the hash and the time", (_kind, normalize, make) => {
  const given = Object.freeze(make());
  const { value } = normalize(given);
  const { _hash, _normalizedAt, ...rest } = value;
  expect(_hash).toBe(`sha256:${createHash("sha256").update(JSON.stringify(rest, sorted)).digest("hex")}`);
  expect(new Date(_normalizedAt).toISOString()).toBe(_normalizedAt);
  expect(normalize(value).value._hash).toBe(_hash);
  expect(normalize(make({ title: "潮" })).value._hash).not.toBe(_hash);
});

test.each([
  [{ id: "", version: " " }, ["EMPTY_FIELD id", "EMPTY_FIELD version"]],
  [{ sections: [], rules: [], invariants: [] }, ["NO_SECTIONS sections"]],
  [
    { sections: [section("height", section("time"), section("")), section("time")] },
    ["EMPTY_FIELD sections[0].subsections[1].id", "DUPLICATE_ID sections[1].id"],
  ],
  [{ rules: [{ ...rule(""), statement: "" }] }, ["EMPTY_FIELD rules[0].id", "EMPTY_FIELD rules[0].statement"]],
  [{ rules: [rule("R1", "toString")] }, ["UNKNOWN_SECTION rules[0].section"]],
  [
    code({ trigger: "", requiredContent: [] }),
    ["EMPTY_FIELD errorCodes[0].trigger", "EMPTY_FIELD errorCodes[0].requiredContent"],
  ],
  [code({ requiredContent: ["a", ""] }), ["EMPTY_FIELD errorCodes[0].requiredContent[1]"]],
  [{ concepts: [Concept({ name: "", section: "time", description: "" })] }, ["EMPTY_FIELD concepts[0].name"]],
  [
    { terms: [Term({ term: "", section: "x", definition: "" })] },
    ["EMPTY_FIELD terms[0].term", "UNKNOWN_SECTION terms[0].section"],
  ],
  [{ rules: [{ ...rule("R1"), strength: "OUGHT" }] }, ["INVALID_SHAPE rules[0].strength"]],
] as any[])("every fault of a spec is reported (%#)", (fields, expected) => {
  expect(faults(normalizeSpec(spec(fields)))).toEqual(expected);
});

test.each([
  [{ id: "" }, ["EMPTY_FIELD id"]],
  [{ categories: [...testing().categories, ...testing().categories], coreTier: 2 }, ["DUPLICATE_ID categories[1].id"]],
  [testing({ id: "", rules: [] }), ["EMPTY_FIELD categories[0].tests[0].id", "NO_RULES categories[0].tests[0].rules"]],
  [testing({ tier: "extended" }), ["TIER_COUNT coreTier", "TIER_COUNT extendedTier"]],
  [{ ...testing({ tier: "draft" }), coreTier: 0 }, undefined],
  [{ categoriesSectionId: "tests" }, ["UNKNOWN_SECTION categoriesSectionId"]],
] as any[])("every fault of a plan is reported (%#)", (fields, expected) => {
  expect(faults(normalizeTestPlan(plan(fields)))).toEqual(expected);
});

test("what is no spec at all is refused without a throw", () => {
  const loop: any = section("loop");
  loop.subsections.push(loop);
  for (const value of [undefined, null, "spec", plan(), spec({ sections: [loop] }), { ...spec(), own: 1n }]) {
    expect(faults(normalizeSpec(value as any))[0]).toMatch(/^INVALID_SHAPE/);
  }
});
