import { expect, test } from "vitest";
import { readableType, readFields } from "./fields.js";

const read = (type: string, text: string) => readFields([{ name: "__proto__", type }], new Map([["__proto__", text]]));

test.each([
  ["CString", " ", " "],
  ["COptional(CInt)", "４２", 42],
  ["CFloat", "-2.5e3", -2500],
  ["CBoolean", "false", false],
  ["CAny", "plain words", "plain words"],
  ["CList(CInt)", "[1]", [1]],
])("reads %s from %j", (type, text, value) => {
  expect(Object.entries(read(type, text).values)).toEqual([["__proto__", value]]);
});

test.each([
  ["CInt", "9007199254740993", "int"],
  ["CInt", "0x10", "int"],
  ["CFloat", "1e999", "float"],
  ["CAny", "{a", "json"],
])("refuses %s from %j", (type, text, fault) => {
  expect([...read(type, text).faults.values()]).toEqual([fault]);
});

test("a field starts with its example, and is left out once it is cleared", () => {
  const inputs = [{ name: "n", type: "CInt", example: 0 }];
  expect(readFields(inputs, new Map()).values).toEqual({ n: 0 });
  expect(readFields(inputs, new Map([["n", ""]])).values).toEqual({});
});

test("spells a type as the source does", () => {
  const union = "CUnion(Map(Int -> CInt, { a: Int, b: Int } -> CProduct(Map(a -> CInt, b -> CInt))))";
  expect(readableType(`CList(CProduct(Map(u -> ${union}, m -> CMap(CString,COptional(CInt)))))`)).toBe(
    "List<{ u: Int | { a: Int, b: Int }, m: Map<String, Optional<Int>> }>",
  );
});
