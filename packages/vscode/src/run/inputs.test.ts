import { expect, test } from "vitest";
import { faultIn, suggestInputs } from "./inputs.js";

const [int, string] = ["Int", "String"].map((name) => ({ kind: "primitive", name }));

test("each kind of type has a blank, and an example comes before it", () => {
  const suggested = suggestInputs([
    { name: "__proto__", type: { kind: "record", fields: [{ name: "__proto__", type: string }] } },
    { name: "maybe", type: { kind: "optional" } },
    { name: "byName", type: { kind: "map", keyType: string } },
    { name: "byNumber", type: { kind: "map", keyType: int } },
    { name: "either", type: { kind: "union", members: [int, string] } },
    { name: "n", type: int, example: 4 },
  ]);
  expect(JSON.stringify(suggested)).toBe(
    '{"__proto__":{"__proto__":""},"maybe":null,"byName":{},"byNumber":[],"either":0,"n":4}',
  );
});

test("the last value is offered until the input's type or example changes", () => {
  const inputs = ["a", "b", "c"].map((name) => ({ name, type: int }));
  const now = [inputs[0], { name: "b", type: string }, { name: "c", type: int, example: 9 }];
  expect(suggestInputs(now, { inputs, values: { a: 1, b: 2, c: 3 } })).toEqual({ a: 1, b: "", c: 9 });
});

test("only a JSON object is taken", () => {
  expect(faultIn('{"a": [1]}')).toBeUndefined();
  for (const text of ["[]", "null", "3"]) expect(faultIn(text)).toMatch(/Give an object/);
  for (const text of ["", "{a: 1}", '{"a": 1e999}']) expect(faultIn(text)).toMatch(/Cannot read/);
});
