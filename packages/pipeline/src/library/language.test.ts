// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the programs interpolate as JavaScript does
import { run } from "effection";
import { describe, expect, test } from "vitest";
import { createEngine } from "../engine/engine.js";
import type { LogRecord, Module } from "../modules/module.js";
import { simulatedModules } from "../simulated/index.js";

const STRING = { kind: "string" } as const;
const ANY = { kind: "any" } as const;
const module = (
  name: string,
  returns: Module["returns"],
  body: Module["run"],
  type: Module["returns"] = STRING,
): Module => ({
  name,
  description: name,
  version: "1.0",
  tags: [],
  params: [{ name: "value", type }],
  returns,
  run: body,
});

const logs: LogRecord[] = [];
const engine = createEngine({
  log: (record) => logs.push(record),
  modules: [
    ...simulatedModules(),
    module("Json", ANY, ({ value }) => JSON.parse(value as string)),
    module("Stringify", STRING, ({ value }) => JSON.stringify(value), ANY),
    module("Twin", STRING, () => "plain"),
    { ...module("Pick", STRING, () => "left"), namespace: "left" },
    { ...module("Pick", STRING, () => "right"), namespace: "right" },
  ],
});

/** A row's program is an expression, or declarations that end with one for `r`. */
const program = (text: string) =>
  /\bout r\b/.test(text) ? text : /\br = /.test(text) ? `${text}\nout r` : `r = ${text}\nout r`;

function execute(text: string, inputs?: Record<string, unknown>) {
  const { pipeline, diagnostics } = engine.compile(program(text));
  if (!pipeline) throw new Error(diagnostics.map(({ code, message }) => `${code} ${message}`).join("\n"));
  return run(() => engine.run(pipeline, inputs));
}

type Row = [program: string, expected: unknown, inputs?: Record<string, unknown>];

function gives(title: string, rows: Row[]) {
  describe(title, () => {
    for (const [text, expected, inputs] of rows) {
      test(text, async () => {
        const { outputs, error } = await execute(text, inputs);
        expect(error ?? outputs.r).toEqual(expected);
      });
    }
  });
}

const MAX = Number.MAX_SAFE_INTEGER;
const ROWS = "rows = [{ id: 1, cost: 10 }, { id: 2, cost: 20 }];";
const RESULT = "type Ok = { value: Int }; type Bad = { error: String, code: Int }; in x: Ok | Bad;";
const NESTED = "in x: { a: Int } | { a: Int, b: Int } | { c: Int };";
const KINDS = 'in x: Int | Float | String; r = match x { is Int -> "int", is Float -> "float", _ -> "other" }';
const FAIL = 'AlwaysFailsService("x")';

gives("types and their JSON", [
  [
    'in s: String; in i: Int; in f: Float; in b: Boolean; r = "${s} ${i} ${f} ${b}"',
    "é 1 2.0 true",
    { s: "é", i: 1, f: 2, b: true },
  ],
  ["in i: Int; r = i", 0, { i: -0 }],
  ["in x: { b: Int, a: Int }; r = x", { a: 1, b: 2 }, { x: { a: 1, b: 2, c: 3 } }],
  ["in x: { a: Optional<Int> }; r = x", { a: null }, { x: {} }],
  ["in x: { __proto__: Int }; r = (x + { constructor: 2 }).__proto__", 1, { x: JSON.parse('{"__proto__": 1}') }],
  ["in a: Candidates<Int>; in b: Seq<Int>; r = list-concat(a, b)", [1, 2], { a: [1], b: [2] }],
  ["in m: Map<String, Int>; in n: Map<String, Int>; r = [m, n]", [{ a: 1 }, { b: 2 }], { m: { a: 1 }, n: [["b", 2]] }],
  ["in m: Map<Int, String>; r = m", [[1, "a"]], { m: [[1, "a"]] }],
  ["in a: Optional<Int>; in b: Optional<Int>; in c: Optional<Int>; r = [a, b, c]", [1, null, null], { a: 1, b: null }],
  [KINDS, "int", { x: 2 }],
  [KINDS, "float", { x: 2.5 }],
  [KINDS, "float", { x: { tag: "Float", value: 2 } }],
  [KINDS, "other", { x: "2" }],
  [`${RESULT} r = x`, { value: 1 }, { x: { tag: "{ value: Int }", value: { value: 1 } } }],
  [`${NESTED} r = x`, { a: 1, b: 2 }, { x: { a: 1, b: 2, z: 3 } }],
  ["in x: { a: Int } + { a: String, b: Int } | Int; r = x", { a: "s", b: 1 }, { x: { a: "s", b: 1 } }],
  ["if (true) { a: { b: 1, c: 2 }, d: 3 } else { a: { b: 0 } }", { a: { b: 1 } }],
  ['"${[1, 2.5]}"', "[1.0, 2.5]"],
  ['[1, "a", { b: true }]', [1, "a", { b: true }]],
  ["[[], [1]]", [[], [1]]],
  ["[1, 2 when false]", [1, null]],
  ['if (false) 1 else "a"', "a"],
  [`${FAIL} with on_error: skip`, ""],
  ["Range(1, 2000000) with on_error: skip", []],
  ["Divide(1, 0) with on_error: skip", 0],
  ["Divide(1, 0) with on_error: wrap", { error: "Division by zero", module: "Divide" }],
]);

gives("JSON of no declared type", [
  ['Json("{\\"a\\": {\\"b\\": [1]}}").a.b', [1]],
  ['[Json("{}").constructor, Json("[1]").length, Json("1").a.b]', [null, null, null]],
  ['Stringify({ a: [1, "x"], b: 1 when false })', '{"a":[1,"x"],"b":null}'],
  ['"${Json("{\\"a\\": [1, \\"x\\"]}")}"', "{a: [1, x]}"],
]);

gives("merge, projection and fields", [
  ['{ a: 1, b: 2 } + { b: "x", c: 3 }', { a: 1, b: "x", c: 3 }],
  ["{ a: { x: 1 } } + { a: { y: 2 } }", { a: { y: 2 } }],
  [
    `${ROWS} r = rows + { cost: 0 }`,
    [
      { id: 1, cost: 0 },
      { id: 2, cost: 0 },
    ],
  ],
  [
    `${ROWS} r = { cost: 0, z: 1 } + rows`,
    [
      { id: 1, cost: 10, z: 1 },
      { id: 2, cost: 20, z: 1 },
    ],
  ],
  [
    `${ROWS} r = rows[id] + [{ n: "a" }, { n: "b" }]`,
    [
      { id: 1, n: "a" },
      { id: 2, n: "b" },
    ],
  ],
  ["in rows: List<{ a: Int }>; r = rows + { b: 1 }", [], { rows: [] }],
  [
    "x = { a: 1, b: 2, c: 3 }; r = [x[a, c], x{c, a}]",
    [
      { a: 1, c: 3 },
      { a: 1, c: 3 },
    ],
  ],
  [`${ROWS} r = rows.cost`, [10, 20]],
  ["r = { a: 1, b: 2 }; out r[b]", { b: 2 }],
]);

gives("numbers, comparisons and logic", [
  ["[1 + 2 * 3, (1 + 2) * 3, 10 - 2 - 3]", [7, 9, 5]],
  ["[7 / 2, -7 / 2, 7 / -2, -1 / 2, 0 * -1]", [3, -3, -3, 0, 0]],
  [`${MAX} / 2`, (MAX - 1) / 2],
  ['"${7 / 2.0} ${1.5 * 2} ${-0.0}"', "3.5 3.0 0.0"],
  ["[1 < 2, 2 <= 2, 1 > 2, 1 >= 2, 1 == 1.0, 1 != 1, 1.5 > 1]", [true, true, false, false, true, false, true]],
  ['["a" == "a", "a" != "a", true == false]', [true, false, false]],
  ["[{ a: 1, b: [2] } == { b: [2], a: 1 }, [1] == [1, 2], [] == [1]]", [true, false, false]],
  ["in a: Map<String, Int>; in b: Map<String, Int>; r = a == b", true, { a: { x: 1, y: 2 }, b: { y: 2, x: 1 } }],
  ["[(1 when false) == (2 when false), (1 when true) == (1 when false)]", [true, false]],
  ['in x: Int | String; r = [x == 1, x == "1"]', [true, false], { x: 1 }],
  ["[false and 1 / 0 > 0, true or 1 / 0 > 0, not true or true]", [false, true, true]],
]);

gives("choices", [
  [`${FAIL} when false`, null],
  [`("a" when true) ?? ${FAIL}`, "a"],
  ["(0 when true) ?? 1", 0],
  ["(1 when false) ?? (2 when false)", null],
  ["(1 when false) ?? (2 when false) ?? 3", 3],
  [`if (1 > 0) "yes" else ${FAIL}`, "yes"],
  ['when 1 > 2 then "a" else "b"', "b"],
  ['branch { false -> "a", true -> "b", true -> "c", otherwise -> "d" }', "b"],
  ['branch { false -> "a", otherwise -> "d" }', "d"],
  [
    `${RESULT} r = match x { { value } -> "\${value}", { error, code } -> "\${code} \${error}" }`,
    "4 no",
    { x: { error: "no", code: 4 } },
  ],
  [`${RESULT} r = match x { is Bad -> 0, is Ok -> 1 }`, 1, { x: { value: 9 } }],
  [`${RESULT} r = match x { { code } -> code, _ -> 0 }`, 4, { x: { error: "no", code: 4 } }],
  [`${NESTED} r = match x { { a } -> a, { a, b } -> b, { c } -> c }`, 2, { x: { a: 1, b: 2 } }],
  [`${NESTED} r = match x { { a } -> a, { c } -> c }`, 1, { x: { a: 1, b: 2 } }],
  ["in x: { k: Int, a: Int } | { k: String, b: Int }; r = match x { { k } -> k }", "s", { x: { k: "s", b: 2 } }],
  ["x = { p: { a: 1, b: 2 } }; r = match x.p { { a } -> a }", 1],
]);

gives("lambdas, interpolation and lifting", [
  [`${ROWS} least = 15; r = filter(rows, (row) => row.cost > least).id`, [2]],
  [
    "map([1, 2], (x: Int) => map([10, 20], (y) => x * y))",
    [
      [10, 20],
      [20, 40],
    ],
  ],
  ['map(["a", "b"], (s) => { up: Uppercase(s) })', [{ up: "A" }, { up: "B" }]],
  [
    '"${1 when false}|${[1, 2]}|${{ a: 1, b: "x" }}|${2.0}|${"in ${true}"}|$5 \\${x}"',
    "|[1, 2]|{a: 1, b: x}|2.0|in true|$5 ${x}",
  ],
  ['in m: Map<String, Float>; in u: Int | String; r = "${m} ${u}"', "{a: 1.0} s", { m: { a: 1 }, u: "s" }],
  [
    `${ROWS} r = rows[id] + { fee: multiply(rows.cost, 0.5), tags: ["t"] }`,
    [
      { id: 1, fee: 5, tags: ["t"] },
      { id: 2, fee: 10, tags: ["t"] },
    ],
  ],
  [
    `${ROWS} r = { id: rows.id * 0, net: rows.cost - rows.id } + rows[id]`,
    [
      { id: 1, net: 9 },
      { id: 2, net: 18 },
    ],
  ],
  [
    "[10 - [1, 2], [7, 9] / 2, abs([-1, 2]), max([1, 5], [3, 4]), round([0.5, 1.4])]",
    [
      [9, 8],
      [3, 4],
      [1, 2],
      [3, 5],
      [1, 1],
    ],
  ],
]);

gives("namespaces", [
  ['use left; r = Pick("")', "left"],
  ['use right as m; r = [m.Pick(""), left.Pick(""), Twin("")]', ["right", "left", "plain"]],
  ['use stdlib.string; r = [1 + 1, abs(-3), string-length("a"), stdlib.math.add(2, 2)]', [2, 3, 1, 4]],
  ['[Trim(" a "), text.Trim(" b ")]', ["a", "b"]],
]);

gives("the standard library", [
  [
    "[add(1, 2), subtract(1, 2), multiply(2, 3), divide(7, 2), max(1, 2), min(1, 2), abs(-1), negate(0)]",
    [3, -1, 6, 3, 2, 1, 1, 0],
  ],
  ["[modulo(-7, 3), modulo(7, -3), modulo(-3, 3), modulo(5.5, 2)]", [-1, 1, 0, 1.5]],
  ["[round(2.5), round(-2.5), round(-0.4), round(2)]", [3, -2, 0, 2]],
  [
    '[concat("a", "b"), trim("\u3000a\\n"), join(["a", "b"], ", "), join([], ","), identity("x")]',
    ["ab", "a", "a, b", "", "x"],
  ],
  ['[string-length(""), string-length("你好👋🏽")]', [0, 3]],
  ['[contains("abc", "b"), contains("abc", "B")]', [true, false]],
  ['split(".a..b.", ".")', ["", "a", "", "b", ""]],
  ['replace("a.b.c", ".", "$&$1")', "a$&$1b$&$1c"],
  ["[list-length([4, 5]), list-sum([4, 5]), list-sum([]), list-first([4, 5]), list-last([4, 5])]", [2, 9, 0, 4, 5]],
  ['"${list-sum([0.5, 1.5])}"', "2.0"],
  [
    "[list-is-empty([]), list-is-empty([1]), list-contains([{ a: 1 }], { a: 1 }), list-contains([1], 2)]",
    [true, false, true, false],
  ],
  ['list-reverse(list-concat([1], ["a"]))', ["a", 1]],
  ["[all([1, 2], (x) => x > 1), any([1, 2], (x) => x > 1)]", [false, true]],
  ["in none: List<Int>; r = [all(none, (x) => false), any(none, (x) => true)]", [true, false], { none: [] }],
  [
    '[gt(2, 1.5), lt(2, 1), gte(1, 1), lte(2, 1), eq-int(1, 1), eq-string("a", "b")]',
    [true, false, true, false, true, false],
  ],
  ["[stdlib.bool.and(true, false), stdlib.bool.or(true, false), stdlib.bool.not(true)]", [false, true, false]],
  ['[to-string(-5), "${to-int(-2.9)}", "${to-int(-0.5)}", "${to-float(2)}"]', ["-5", "-2", "0", "2.0"]],
  ["now()", expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/)],
]);

gives("modules", [
  ['[Uppercase("straße"), Lowercase("ΟΔΟΣ"), Replace("a+a", "+", "$$")]', ["STRASSE", "οδος", "a$$a"]],
  ['[WordCount(" a\\tb\u3000c "), WordCount(""), TextLength("e\u0301😀")]', [3, 0, 2]],
  ['[Contains("abc", "bc"), Contains("abc", "BC")]', [true, false]],
  ['SplitLines("a\\r\\n\\nb\\rc\\n\\n")', ["a", "", "b", "c"]],
  ['[Split("|a||b||", "|"), Split("", ","), Split("a😀", "")]', [["", "a", "", "b"], [], ["a", "😀"]]],
  ["n = [-4, -1]; r = [SumList(n), Average(n), Max(n), Min(n)]", [-5, -2.5, -1, -4]],
  ["[SumList([]), Average([]), Max([]), Min([])]", [0, 0, 0, 0]],
  [
    "[FilterGreaterThan([1, 2, 3], 2), MultiplyEach([0, 2], -3), Range(-1, 1), Range(2, 1)]",
    [[3], [0, -6], [-1, 0, 1], []],
  ],
  ["data.Max(Range(1, 1000000))", 1_000_000],
  ["[FormatNumber(12345), FormatNumber(-123), FormatNumber(-1234567)]", ["12,345", "-123", "-1,234,567"]],
  ["[math.Add(1, 2), Divide(-7, 2)]", [3, -3]],
]);

test("log prints its message and returns it", async () => {
  expect((await execute('use stdlib.debug; r = log("hello")')).outputs.r).toBe("hello");
  expect(logs).toContainEqual(expect.objectContaining({ message: "hello" }));
});

const ORDER = `
  type Item = { sku: String, price: Float, count: Int }
  in order: { id: String, items: List<Item>, discount: Optional<Float> }
  costs = order.items + { cost: multiply(order.items.price, order.items.count) }
  large = filter(costs, (item) => item.cost > 5)
  r = order + { total: subtract(list-sum(costs.cost), order.discount ?? 0), large: large.sku, at: now() }
  out r[id, total, large]`;
const ITEMS = [
  { sku: "a", price: 2.5, count: 1 },
  { sku: "b", price: 4, count: 2 },
];

gives("forms that the published examples use", [
  [ORDER, { id: "o", total: 10.5, large: ["b"] }, { order: { id: "o", items: ITEMS } }],
  [`r = ${FAIL} with fallback: when 1 > 0 then "a" else "b"`, "a"],
  ['FlakyService("x") with retry: 2', "flaky service result: x"],
  [
    'a = QuickCheck("a") with concurrency: 2; b = QuickCheck("b") with concurrency: 3; c = RateLimitedApi("c") with throttle: 5/1s; r = [a, b, c]',
    ["quick check: a", "quick check: b", "rate limited response: c"],
  ],
]);

/** Declares `name0` to `name<times>`, each made from the one before. */
const repeated = (name: string, first: string, times: number, next: (previous: string) => string) =>
  Array.from({ length: times + 1 }, (_, n) => `${name}${n} = ${n ? next(`${name}${n - 1}`) : first};`).join(" ");
const nested = (name: string) => repeated(name, "1", 60, (a) => `[${a}, ${a}]`);
const MEGA = repeated("s", '"x"', 20, (s) => `concat(${s}, ${s})`);

test.each<[string, string, RegExp]>([
  ["a zero divisor", "1 / 0", /Division by zero/],
  ["a zero Float divisor", "1.0 / 0.0", /Division by zero/],
  ["a zero modulus", "modulo(1, 0)", /Division by zero/],
  ["Divide by zero", "Divide(1, 0)", /Division by zero/],
  ["a sum's overflow", `${MAX} + 1`, /overflow/],
  ["a list's overflow", `list-sum([${MAX}, 2])`, /overflow/],
  ["a module's overflow", `MultiplyEach([${MAX}], 3)`, /overflow/],
  ["rounding too large a Float", `round(${MAX} * 4.0)`, /overflow/],
  ["an infinite Float", `${repeated("f", "10.0", 9, (f) => `${f} * ${f}`)} r = f9`, /overflow/],
  ["the first of nothing", "list-first(Range(1, 0))", /empty list/],
  ["the last of nothing", "list-last(Range(1, 0))", /empty list/],
  ["merging unequal lists", `${ROWS} r = rows + [{ z: 1 }]`, /different lengths: 2 and 1/],
  ["a column of the wrong length", `${ROWS} r = rows + { z: [1] * 2 }`, /different lengths/],
  ["lifting over unequal lists", "multiply([1], [1, 2])", /different lengths/],
  ["a huge range", "Range(1, 1000000000000)", /1,000,000 items/],
  [
    "a string doubled 40 times",
    `${repeated("s", '"x"', 40, (s) => `"\${${s}}\${${s}}"`)} r = s40`,
    /16,000,000 characters/,
  ],
  [
    "a list doubled 40 times",
    `${repeated("l", "[1]", 40, (l) => `list-concat(${l}, ${l})`)} r = l40`,
    /1,000,000 items/,
  ],
  ["a nested list as output", `${nested("a")} r = a60`, /too large/],
  ["a nested list printed", `${nested("a")} r = "\${a60}"`, /too large/],
  ["a nested list as argument", `${nested("a")} r = Stringify(a60)`, /too large/],
  ["nested lists compared", `${nested("a")} ${nested("b")} r = a60 == b60`, /too large/],
  ["a huge split", `${MEGA} r = split(s20, "x")`, /1,000,000 items/],
  ["a huge replace", `${MEGA} r = replace(s20, "x", s20)`, /16,000,000 characters/],
  ["a huge Replace", `${MEGA} r = Replace(s20, "x", s20)`, /16,000,000 characters/],
  ["a huge join", `${MEGA} r = join(split(s10, ""), s20)`, /16,000,000 characters/],
  ["one long string output many times", `${MEGA} r = map(Range(1, 100), (n) => s20)`, /64,000,000 characters/],
])("a run fails on %s", async (_, text, message) => {
  expect(await execute(text)).toMatchObject({ status: "failed", error: expect.stringMatching(message) });
});

test.each([
  ["{ a: 1 }[b]", "E006"],
  ["{ a: 1 }.b", "E007"],
  ["({ a: 1 } when true).a", "Cannot access field 'a' of Optional"],
  [`${RESULT} r = x.value`, "E015"],
  ['1 + "a"', "E014"],
  ["[1] + { a: 1 }", "E012"],
  ['"a" < "b"', "E013"],
  ['1 == "a"', "E013"],
  ["1 and true", "E010"],
  ["1 ?? 2", "E015"],
  ["if (1) 2 else 3", "E010"],
  ["branch { true -> 1 }", "E020"],
  ["(x) => x", "E011"],
  ["FormatNumber(1.5)", "E010"],
  [`${RESULT} r = match x { { value } -> 1 }`, "Missing patterns for"],
  [`${RESULT} r = match x { { other } -> 1, _ -> 2 }`, "fits no variant"],
  ['Pick("")', "E005"],
  ["in order: { items: List<Item> }; r = order", "E003"],
  ['FetchCustomer("c")', "E002"],
])("%s does not compile", (text, message) => {
  expect(() => execute(text)).toThrow(message);
});

test("an input that lacks a required field is refused", async () => {
  await expect(execute(ORDER, { order: { id: "o", items: [{ sku: "a" }] } })).rejects.toThrow("'order.items[0].price'");
});
