import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createProgram } from "../../packages/app/src/cli/program.js";
import { reportCommands } from "./commands.js";
import { differences, rewrite } from "./compare.js";
import { reportExports } from "./exports.js";
import { reportRoutes } from "./routes.js";

const folder = mkdtempSync(join(tmpdir(), "earthcloud-"));
const committed = join(folder, "api");
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const SOURCE = `
interface Options { loud?: boolean }
/** Greets. */
export function greet(name: string, options: Options = {}): string { return "Hello"; }
export class Door { private turns = 0; open(): void {} }
export const limits = { name: 10 };
export const Person = { _zod: { input: { age: 1 }, output: { age: 1 } } };
`;

function report(source) {
  const file = join(folder, "index.ts");
  writeFileSync(file, source);
  return reportExports({ "hello.txt": { hello: file } }, { strict: true, noLib: true, types: [], target: 99 });
}

beforeAll(() => rewrite(committed, report(SOURCE)));

test.each([
  ["a parameter's type", "name: string", "name: number", "+ function greet(name: number, options?: Options): string;"],
  ["a parameter that becomes required", " = {}", "", "+ function greet(name: string, options: Options): string;"],
  ["a type that is not exported itself", "loud?", "loud", "+   loud: boolean;"],
  ["a method", "open()", "shut()", "-   open(): void;"],
  ["an inferred type", "name: 10", 'name: "ten"', "+   name: string;"],
  ["what a schema takes", "input: { age", "input: { years", "+   years: number;"],
  ["an export that goes", "export const limits", "const limits", "- const limits: {"],
])("a change to %s fails the comparison", (_, before, after, line) => {
  expect(differences(committed, report(SOURCE.replace(before, after)))).toEqual([expect.stringContaining(line)]);
});

test("comments, bodies, private members and the order of exports do not count", () => {
  const edited = SOURCE.replace("Greets", "Says hello").replace('"Hello"', '"Hi"').replace("turns", "uses");
  expect(differences(committed, report(edited.split("\n").reverse().join("\n")))).toEqual([]);
});

test("a package that goes fails the comparison", () => {
  expect(differences(committed, {})).toEqual([expect.stringContaining("hello.txt\n- # hello")]);
});

test("commands are reported with their flags", () => {
  expect(reportCommands(createProgram())).toMatch(/^earthcloud pipeline run .*\n( {2}.*\n)* {2}--resume <id>$/m);
});

test("routes are reported with their fields", () => {
  const schema = { properties: { text: { type: "string" }, to: { enum: ["en"] } }, required: ["text"] };
  const post = { requestBody: { content: { json: { schema } } }, responses: { 200: {}, 400: {} } };
  expect(reportRoutes({ paths: { "/say": { post } } })).toBe(
    'POST /say\n  takes json\n    text: string\n    to?: "en"\n  status 200 400\n',
  );
});
