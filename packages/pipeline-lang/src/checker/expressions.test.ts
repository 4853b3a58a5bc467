// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are programs, with interpolation of their own
import { describe, expect, test } from "vitest";
import { run } from "../fixtures/programs.js";

const PRELUDE = `
type Row = { id: Int } + { cost: Float }
in rows: Candidates<Row>; in none: Optional<Int>; in some: Optional<{ a: Int, b: Optional<String> }>; in json: Any
user = { name: "Ada", age: 36 }
`;
const INPUTS = {
  rows: [
    { id: 1, cost: 2 },
    { id: 2, cost: 5 },
  ],
  some: { a: 1 },
  json: { a: { b: 7 } },
};
const evaluate = (expression: string) => run(`${PRELUDE}r = ${expression}\nout r`, INPUTS);

test.each([
  ["1 + 2 * 3 - -4", 11, "Int"],
  ["10 - 3 - 2", 5, "Int"],
  ["-7 / 2", -3, "Int"],
  ["7 / 2.0", 3.5, "Float"],
  ["-user.age", -36, "Int"],
  ["not 1 > 2.5 and true or false", true, "Boolean"],
  ['user == { age: 36, name: "Ada" }', true, "Boolean"],
  ["1 != 1.0", false, "Boolean"],
  [
    'user + { age: "old", type: true, }',
    { name: "Ada", age: "old", type: true },
    "{ name: String, age: String, type: Boolean }",
  ],
  ["user{age}", { age: 36 }, "{ age: Int }"],
  ["rows[id]", [{ id: 1 }, { id: 2 }], "List<{ id: Int }>"],
  ["rows.cost", [2, 5], "List<Float>"],
  [
    "({ id: 0, n: 1 } + rows)[id, n]",
    [
      { id: 1, n: 1 },
      { id: 2, n: 1 },
    ],
    "List<{ id: Int, n: Int }>",
  ],
  ["(rows[id] + rows[cost]) == rows", true, "Boolean"],
  [
    "rows[id] + { fee: multiply(rows.cost, 2), all: rows.id }",
    [
      { id: 1, fee: 4, all: [1, 2] },
      { id: 2, fee: 10, all: [1, 2] },
    ],
    "List<{ id: Int, fee: Float, all: List<Int> }>",
  ],
  ["rows.id + rows.cost", [3, 7], "List<Float>"],
  ["[1, 2.5]", [1, 2.5], "List<Float>"],
  ['[1, "a"]', [1, "a"], "List<Int | String>"],
  ["if (true) user else { age: 1 }", { age: 36 }, "{ age: Int }"],
  ['when false then 1 else if (false) 2 else "c"', "c", "Int | String"],
  ["branch { false -> 1, user.age > 1 -> 2, true -> 3, otherwise -> 4, }", 2, "Int"],
  ["1 when false", null, "Optional<Int>"],
  ["none ?? 2 when true", 2, "Optional<Int>"],
  ["none ?? none ?? 0.5", 0.5, "Float"],
  ["some?.a", 1, "Optional<Int>"],
  ['some?.b ?? "x"', "x", "String"],
  ["(some ?? { a: 2 }).a", 1, "Int"],
  ["json.a.b", 7, "Any"],
  ['json.z ?? [1, "a"]', [1, "a"], "Any"],
  ['"$5 \\${x} ${"in${1 + 1}"} ${ { a: 2.0 } }${none}\\t"', "$5 ${x} in2 {a: 2.0}\t", "String"],
  ['"a\r\nb"', "a\nb", "String"],
  ["filter(rows, (r) => r.cost > 3).id", [2], "List<Int>"],
  ["map([1, 2], (x: Float) => x / 2)", [0.5, 1], "List<Float>"],
  ["map([1, 2], (x) => map([10], (y) => x + y + user.age))", [[47], [48]], "List<List<Int>>"],
  ["map([1, 2], (x) => user.age) == map([1, 2], (user) => 36)", true, "Boolean"],
  ["all([], (x) => false) and not any([1], (x) => eq-int(x, 2))", true, "Boolean"],
  ["list-sum(list-concat([1], [0.5]))", 1.5, "Float"],
  ["list-contains([1, 2], 2.0)", true, "Boolean"],
  ['join(list-reverse(split("a,b", ",")), to-string(round(2.5)))', "b3a", "String"],
  ["stdlib.bool.or(false, and(true, true))", true, "Boolean"],
  ["divide(1, 0) with fallback: -1", -1, "Int"],
  ['list-first(filter(["a"], (x) => false)) with on_error: skip', "", "String"],
  [
    "modulo(1, 0) with on_error: wrap",
    { error: "Division by zero", module: "modulo" },
    "Int | { error: String, module: String }",
  ],
  ["Counts({ a: 1, b: 2 })", { a: 1, b: 2 }, "Map<String, Int>"],
  ['Turns([{ text: "a" }, { text: "b", language: "es" }]).language', [null, "es"], "List<Optional<String>>"],
])("%s", (expression, value, type) => {
  expect(evaluate(expression)).toEqual({ value, type, calls: expect.anything() });
});

test.each([
  'if (true) Echo("yes") else Echo("no")',
  'branch { false -> Echo("no"), true -> Echo("yes"), otherwise -> Echo("no") }',
  '(Echo("no") when false) ?? (Echo("yes") when true) ?? Echo("no")',
  'Echo("yes") == "yes" or Echo("no") == ""',
  'Echo("yes") == "" and Echo("no") == ""',
  'match (if (true) 1 else "a") { is String -> Echo("no"), is Int -> Echo("yes") }',
])("untaken arms do not run: %s", (expression) => {
  expect(evaluate(expression).calls).toEqual(["yes"]);
});

describe("match", () => {
  const pick = (arms: string, v: unknown) =>
    run(`type C = { c: Int }\nin v: { a: Int } | { a: String, b: Int } | C | String\nr = match v { ${arms} }\nout r`, {
      v,
    }).value;

  test("an exact pattern leaves larger variants to a later arm", () => {
    const arms = '{ a } -> a + 1, { a, b } -> "${a}${b}", is C -> "c", is String -> "s"';
    expect([{ a: 1 }, { a: "x", b: 2 }, { c: 1 }, "t"].map((v) => pick(arms, v))).toEqual([2, "x2", "c", "s"]);
    expect(pick('{ a } -> "a", _ -> "rest"', { a: "x", b: 2 })).toBe("rest");
  });

  test("it takes them when no other arm does, and a partial pattern takes all that have its fields", () => {
    const arms = "{ a } -> a, is C -> 0, is String -> 0";
    expect([{ a: 1 }, { a: "x", b: 2 }].map((v) => pick(arms, v))).toEqual([1, "x"]);
    expect(pick("{ b } -> b, _ -> 0", { a: "x", b: 2 })).toBe(2);
  });

  test("anything else is one variant", () => {
    expect(evaluate("match { u: user }.u[age] { { age } -> age }").value).toBe(36);
  });
});

test("an assignment may shadow an input, and an output may project", () => {
  expect(run("\uFEFFin r: Int\r\nr = { a: r, b: 2 } # note\r\nout r[a]\r\n", { r: 1 }).value).toEqual({ a: 1 });
});

test("imports settle which function a name means", () => {
  const typeOf = (head: string, call: string) => run(`${head}\nr = ${call}(1)\nout r`).type;
  expect([
    typeOf("use left", "Same"),
    typeOf("use right", "Same"),
    typeOf("use left; use right as q", "q.Same"),
  ]).toEqual(["Int", "Float", "Float"]);
  expect([typeOf("use left", "right.Same"), typeOf("use left", "abs"), typeOf("use stdlib", "math.abs")]).toEqual([
    "Float",
    "Int",
    "Int",
  ]);
});
