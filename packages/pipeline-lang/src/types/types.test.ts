import { expect, test } from "vitest";
import { graphOf } from "../fixtures/programs.js";
import { fits } from "./fits.js";
import { printType, wireType } from "./print.js";

const type = (written: string) => graphOf(`in x: ${written}\nout x`).nodes[0]!.type;

test.each([
  ["Int", "Float"],
  ["Int", "Optional<Float>"],
  ["{ a: { b: Int, c: Int } }", "{ a: { b: Float } }"],
  ["List<{ a: Int, b: Int }>", "Seq<{ b: Int }>"],
  ["Map<String, Int>", "Map<String, Int | String>"],
  ["Int | String", "Boolean | String | Float"],
  ["{ a: Int }", "{ a: Float, b: Optional<Int> }"],
  ["{ a: Int, b: Float }", "Map<String, Float>"],
  ["List<Int>", "Any"],
])("%s fits %s, and not the reverse", (narrow, wide) => {
  expect([fits(type(narrow), type(wide)), fits(type(wide), type(narrow))]).toEqual([true, false]);
});

test("a union is flat, unordered and distinct, and + binds tighter", () => {
  expect(printType(type("String | { a: Int } + { b: Int } | Int | { b: Int, a: Int } | String"))).toBe(
    "Int | String | { a: Int, b: Int }",
  );
});

test("types are spelt as the HTTP API spells them", () => {
  expect(wireType(type("{ a: Map<String, List<Int>>, b: Optional<Float> }"))).toBe(
    "CProduct(Map(a -> CMap(CString,CList(CInt)), b -> COptional(CFloat)))",
  );
});
