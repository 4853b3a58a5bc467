import { spawnSync } from "node:child_process";
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Ambiguity, DependsOn, Spec } from "@earthcloud/spec";
import { expect, onTestFinished, test } from "vitest";
import { chapter, contentsOf, planFor } from "../../specs/authoring.js";
import { runSpecs } from "./run.js";

const rules = { "OVEN-1": "It MUST heat.", "OVEN-2": "It MUST NOT smoke.", "OVEN-3": "It MAY hum." };
const spec = Spec({
  id: "oven",
  title: "Oven",
  version: "1.0",
  status: "active",
  ...contentsOf(chapter("heat", "Heat", "", rules)),
});
const plan = planFor(spec, { Heat: [["T1", "OVEN-1 OVEN-2 OVEN-3", "Baking", "Bake.", "Bread."]] }, { nonTests: [] });
const PASSING = { "[OVEN-1] heats": "passed", "[OVEN-2] does not smoke": "passed" };

/** A corpus with its generated files, and a report of tests with these titles and outcomes. */
async function corpus({ inSpec = {}, inPlan = {}, tests = PASSING as Record<string, string> } = {}) {
  const directory = mkdtempSync(join(tmpdir(), "specs-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  const at = (path: string) => join(directory, path);
  mkdirSync(at("oven"));
  writeFileSync(at("package.json"), '{"type":"module"}');
  writeFileSync(at("oven/spec.ts"), `export default ${JSON.stringify({ ...spec, ...inSpec })}`);
  writeFileSync(at("oven/plan.ts"), `export default ${JSON.stringify({ ...plan, ...inPlan })}`);
  const assertionResults = Object.entries(tests).map(([title, status]) => ({ title, fullName: title, status }));
  writeFileSync(at("report.json"), JSON.stringify({ testResults: [{ name: "oven.test.ts", assertionResults }] }));
  await runSpecs(directory);
  return { directory, at, check: () => runSpecs(directory, at("report.json")) };
}

test("a sound corpus passes, though its MAY has no test", async () => {
  expect(await (await corpus()).check()).toEqual([]);
});

const open = Ambiguity({ id: "A1", specSection: "heat", description: "How hot?", resolution: "unresolved" });

test.each([
  ["a malformed spec", { inSpec: { version: "" } }, "oven/spec.ts: 'version' must not be empty"],
  ["a miscounted plan", { inPlan: { coreTier: 9 } }, "oven/plan.ts: 'coreTier' is 9"],
  ["a corpus error", { inSpec: { dependsOn: [DependsOn("gas")] } }, "V6-1"],
  ["a corpus warning", { inSpec: { version: "2.0" } }, "V2-2"],
  ["a draft", { inSpec: { status: "draft" } }, "not ready: its status is draft"],
  ["a draft plan", { inPlan: { status: "draft" } }, "not ready: its plan's status is draft"],
  ["an uncovered rule", { inPlan: { coverageMatrix: plan.coverageMatrix.slice(1) } }, "no core test for OVEN-1"],
  ["an open question", { inPlan: { ambiguitySurface: [open] } }, "nothing resolves A1"],
  ["an untested MUST", { tests: { "[OVEN-2] a": "passed", "OVEN-1 b": "passed" } }, "OVEN-1 is a MUST, and no passing"],
  ["an untested MUST NOT", { tests: { "[OVEN-1] a": "passed" } }, "OVEN-2 is a MUST NOT, and no passing"],
  ["a skipped test", { tests: { ...PASSING, "[OVEN-1] heats": "skipped" } }, "OVEN-1 is a MUST, and no passing"],
  ["a failed test beside a passing one", { tests: { ...PASSING, "[OVEN-1] b": "failed" } }, "OVEN-1 is broken"],
  ["an unknown rule", { tests: { ...PASSING, "[OVEN-12] b": "passed" } }, "names the unknown rule OVEN-12"],
  ["a misspelt prefix", { tests: { ...PASSING, "[OVNE-1] b": "skipped" } }, "names the unknown rule OVNE-1"],
])("%s fails the check", async (_what, change, fault) => {
  expect((await (await corpus(change)).check()).join("\n")).toContain(fault);
});

test.each([
  ["oven/spec.md", (file) => appendFileSync(file, "More.")],
  ["oven/plan.md", rmSync],
  ["schemas/block.json", (file) => writeFileSync(file, "{}")],
  ["schemas/gone.json", (file) => writeFileSync(file, "{}")],
])("a stale %s fails the check, which leaves it so, until it is generated again", async (path, spoil) => {
  const { directory, at, check } = await corpus();
  spoil(at(path));
  for (const _ of [1, 2]) expect(await check()).toEqual([`${path} is stale: run \`npm run specs\`.`]);
  await runSpecs(directory);
  expect(await check()).toEqual([]);
});

test("a report that is none, a folder without a plan and an empty corpus are errors", async () => {
  const { at, check } = await corpus();
  writeFileSync(at("report.json"), "{}");
  await expect(check()).rejects.toThrow("cannot be read as Vitest's JSON report");
  rmSync(at("oven/plan.ts"));
  await expect(check()).rejects.toThrow("plan.ts is missing");
  rmSync(at("oven"), { recursive: true });
  await expect(check()).rejects.toThrow("holds no specification");
});

test("the command prints a fault and exits with 1", async () => {
  const { directory, at } = await corpus({ tests: { "[OVEN-1] a": "passed" } });
  const args = ["--import", "tsx", "scripts/specs/main.ts", "--directory", directory, "--check", at("report.json")];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect([status, stderr]).toEqual([1, expect.stringContaining("OVEN-2 is a MUST NOT")]);
  expect(readFileSync(at("oven/spec.md"), "utf8")).toContain("**OVEN-2** It MUST NOT smoke.");
});
