import { getRegisteredFunctions } from "@jmespath-community/jmespath";
import { expect, test } from "vitest";
import { runJson, stage } from "../fixtures/harness.js";
import { query } from "./query.js";

const data = { n: [10, 9, 100], o: { a: 1 }, rows: [{ k: "b" }, { k: "constructor" }, { k: "a" }], 名: "值" };

test.each([
  ["o.a == `1` && 'x' || 'y'", "x"],
  ["merge(o, {b: 'raw', c: @.\"名\"})", { a: 1, b: "raw", c: "值" }],
  [
    "[sort(n), sort_by(n, &@)]",
    [
      [9, 10, 100],
      [9, 10, 100],
    ],
  ],
  ["[max_by(rows, &k).k, min_by(rows, &k).k]", ["constructor", "a"]],
  ["contains(rows, {k: 'a'})", true],
  ["[constructor, o.toString, o.__proto__, to_number('')]", [null, null, null, null]],
  ["keys(merge({__proto__: o}, o))", ["__proto__", "a"]],
  ["keys(group_by(rows, &k))", ["b", "constructor", "a"]],
  ["[trim(' a '), trim_right('xax', 'x'), replace('aaa', 'a', '$&', `2`)]", ["a", "xa", "$&$&a"]],
  ["let $least = `9` in n[?@ > $least]", [10, 100]],
  ["length(now())", 20],
])("%s", (expression, expected) => expect(query(expression, data)).toEqual(expected));

test("now() is not added to the library for the whole process", () => {
  query("now()", null);
  expect(getRegisteredFunctions()).not.toContain("now");
});

test.each([
  ["doubling", `@${" | [@, @]".repeat(60)} | to_string(@)`, /more than 32000000/],
  ["padding", "pad_left('a', `500000000`)", /more than 32000000/],
  ["nested loops", `n | ${"map(&($.n | ".repeat(30)}upper($.long)${"), @)[0]".repeat(30)}`, /too much work/],
])("stops a blow-up by %s", (_, expression, message) => {
  expect(() => query(expression, { ...data, long: "a".repeat(100_000) })).toThrow(message);
});

test("a value spliced into an expression stays a value", async () => {
  const x = "a\\' || `\"b\"` || '\\";
  const expression =
    "['{{input.x}}', `\"<{{input.x}}>\"`, {{input.x}}, n[?@ > `{{input.least}}`], n[{{input.at}}], {{input.field}}]";
  const { result, error } = await runJson([stage("a", "json_transform", { data, expression })], {
    x,
    least: 10,
    at: 1,
    field: "o.a",
  });
  expect(error ?? result).toEqual([x, `<${x}>`, x, [100], 9, 1]);
});

test("a mapping takes dotted paths, with defaults", async () => {
  const config = {
    data,
    mapping: { a: "o.a", k: "rows.0.k", gone: "o.b", none: "x" },
    defaults: { a: 0, gone: 5, extra: 6 },
  };
  expect((await runJson([stage("a", "json_transform", config)])).result).toEqual({
    a: 1,
    k: "b",
    gone: 5,
    none: null,
    extra: 6,
  });
});
