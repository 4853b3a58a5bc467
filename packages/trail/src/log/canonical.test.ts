import canonicalize from "canonicalize";
import fc from "fast-check";
import { expect, test } from "vitest";
import { canonical, joinMembers, withFields } from "./canonical.js";

const json = fc.jsonValue({ stringUnit: "binary", maxDepth: 4 });
const keys = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.constantFrom("__proto__", "toJSON", "10", "9", "😀", "\ufb33", '"', "\n"),
);

test("agrees with the canonicalize package, whole and by members", () => {
  const objects = fc.dictionary(keys, fc.option(json, { nil: undefined }), { maxKeys: 40, size: "max" });
  fc.assert(
    fc.property(objects, (value) => {
      expect(canonical(value)).toBe(canonicalize(value));
      expect(joinMembers(withFields(new Map(), value))).toBe(canonicalize(value));
    }),
    { seed: 1, numRuns: 100 },
  );
});

test("writes what JSON has no form for as JSON.stringify does", () => {
  const value = [
    undefined,
    -0,
    1e21,
    1e-7,
    new Date(0),
    new Date(Number.NaN),
    { a: undefined },
    [[], ""],
    "\x7f\u2028\\\0",
  ];
  expect(canonical(value)).toBe(JSON.stringify(value));
});
