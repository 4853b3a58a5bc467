import { expect, test } from "vitest";
import { diagnosticsOf, run } from "../fixtures/programs.js";

test.each<[string, unknown]>([
  ["filter(xs, it > 0)", [2, 3]],
  ["xs filter it > 0 and it < 3\n  map it * 2", [4]],
  ["xs map x => x * 2 filter (y) => y > 4", [6]],
  ["[xs all it > 0, xs any (it > 0)]", [false, true]],
  ["map([xs, [5]], filter(it, it > 2))", [[3], [5]]],
  ["map(xs, x => any([2], it == x))", [false, true, false]],
  ["map(xs, map([0], y => y + it))", [[-1], [2], [3]]],
  ["(1 when xs any it > 9) ?? 0", 0],
  ["xs\nmap = 1 all = 2\nany\n= 3", [-1, 2, 3]],
  ["if xs any it < 0 then 1 else 2", 1],
  ["if false then 1 else if (true) then (2) else 3", 2],
  ["if (3) - 1 > 2 or (false) then 1 else 2", 2],
  ["if (true) -1 else 2", -1],
  ["if (true) then else 2", 7],
  ["if (true) if false then 1 else 2 else 3", 2],
  ["if (true) when false then 1 else 2 else 3", 2],
  ['[stdlib.string.upper("Straße"), lower("ÉA")]', ["STRASSE", "éa"]],
  ["[] + { a: 1 }", []],
  ["({ a: 1 } + []).a", []],
])("%j", (expression, value) => {
  expect(run(`xs = [-1, 2, 3]\nthen = 7\nr = ${expression}\nout r`).value).toEqual(value);
});

test("an infix chain is not nesting, and both limits hold", () => {
  const codes = (expression: string) => diagnosticsOf(`r = ${expression}\nout r`).map(({ code }) => code);
  expect(codes(`[1]${" map it".repeat(5000)}`)).toEqual([]);
  expect(codes(`[1]${" map it".repeat(10_001)}`)).toEqual(["E020"]);
  expect(codes(`${"map([1], it + list-sum(".repeat(95)}[1]${"))".repeat(95)}`)).toEqual([]);
  expect(codes(`${"[1] map (".repeat(5000)}it`)).toEqual(["E020"]);
  expect(codes(`${"if ".repeat(5000)}true`)).toEqual(["E020"]);
  expect(codes(`${"x => ".repeat(5000)}x`)).toEqual(["E020"]);
});
