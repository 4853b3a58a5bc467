import { run } from "effection";
import { expect, test } from "vitest";
import { evaluateWorkflow } from "../remote/index.js";
import { bind, effect, fn, op, quote, ref, when } from "./fixtures/build.js";

const evaluate = (body) => run(() => evaluateWorkflow(fn([], body)));
const boom = op("throw", { message: "boom" });
const caught = (body) => op("try", { body, catchParam: "e", catchBody: ref("e") });
const x = ref("x");
const sum = fn(
  ["x"],
  when(x, op("add", { a: x, b: op("call", { fn: ref("sum"), args: [op("sub", { a: x, b: 1 })] }) }), 0),
);

test.each([
  ["literals are not entered", [x, { tisyn: "other" }], [x, { tisyn: "other" }]],
  ["quote", quote(x), x],
  ["the innermost binding", bind("x", 1, bind("x", 2, x)), 2],
  ["seq", op("array", { items: [op("seq", { exprs: [1, 2] }), op("seq", { exprs: [] })] }), [2, null]],
  [
    "falsy values",
    op("array", { items: [false, null, 0, "", [], "0"].map((c) => when(c, 1)) }),
    [null, null, null, null, 1, 1],
  ],
  ["while", op("while", { condition: 0, exprs: [boom] }), null],
  ["a callee sees its caller's bindings", bind("sum", sum, op("call", { fn: ref("sum"), args: [100] })), 5050],
  [
    "get",
    op("array", { items: [{ length: 0 }, [1], "ab"].map((obj) => op("get", { obj, key: "length" })) }),
    [0, null, null],
  ],
  ["eq", op("eq", { a: { p: [-0], q: null }, b: { q: null, p: [0] } }), true],
  [
    "neq",
    op("array", {
      items: [
        [{ p: null }, { q: null }],
        [[], {}],
        [1, "1"],
      ].map(([a, b]) => op("neq", { a, b })),
    }),
    [true, true, true],
  ],
  ["and, or", op("or", { a: op("and", { a: 0, b: boom }), b: op("or", { a: "yes", b: boom }) }), "yes"],
  ["not, neg", op("construct", { p: op("not", { a: "" }), q: op("neg", { a: 2 }) }), { p: true, q: -2 }],
  [
    "construct goes in key order",
    caught(op("construct", { b: x, a: boom })),
    { name: "ExplicitThrow", message: "boom" },
  ],
  ["concat", op("concat", { parts: ["a", 1, null, [1, 2], {}] }), "a1null1,2[object Object]"],
  ["concat-arrays", op("concat-arrays", { arrays: [[1], [[2]]] }), [1, [2]]],
  ["merge-objects", op("merge-objects", { objects: [{ p: 1, q: 1 }, { q: 2 }] }), { p: 1, q: 2 }],
  ["a named throw", caught(op("throw", { message: { name: "N", message: "m" } })), { name: "N", message: "m" }],
  ["finally's value is dropped", op("try", { body: 1, finally: 2 }), 1],
])("[WIRE-39] %s", async (_name, body, value) => {
  expect(await evaluate(body)).toEqual(value);
});

test("[WIRE-39] arithmetic", async () => {
  const table = { add: 9, sub: 5, mul: 14, div: 3.5, mod: 1, gt: true, gte: true, lt: false, lte: false };
  for (const [id, value] of Object.entries(table)) expect(await evaluate(op(id, { a: 7, b: 2 }))).toBe(value);
});

test.each([
  ["UnboundVariable", x],
  ["NotCallable", op("call", { fn: op("merge-objects", { objects: [fn([], 1), { params: 1 }] }), args: [] })],
  ["ArityMismatch", op("call", { fn: sum, args: [] })],
  ["TypeError", op("add", { a: "1", b: 1 })],
  ["TypeError", op("not", {})],
  ["TypeError", op("concat-arrays", { arrays: [{}] })],
  ["TypeError", op("merge-objects", { objects: [[]] })],
  ["TypeError", op("concat", { parts: [{ toString: 1 }] })],
  ["DivisionByZero", op("mod", { a: 1, b: 0 })],
  [
    "Seen",
    op("try", {
      body: "Seen",
      finallyPayload: "x",
      finally: op("throw", { message: op("construct", { name: x, message: "" }) }),
    }),
  ],
  ["UnboundVariable", op("try", { body: boom, finallyPayload: "x", finally: x })],
])("[WIRE-39] try catches %s", async (name, body) => {
  expect(await evaluate(caught(body))).toMatchObject({ name });
});

const doubled = (times, seed, twice) =>
  Array.from({ length: times }).reduce((body) => bind("x", twice, body), seed) as object;
const pair = op("array", { items: [x, x] });

test.each([
  ["recursion", "deep", bind("sum", sum, op("call", { fn: ref("sum"), args: [-1] }))],
  ["a string that doubles", "steps|larger", bind("x", "ab", doubled(40, 1, op("concat", { parts: [x, x] })))],
  ["an array that doubles", "steps|larger", bind("x", [1], doubled(40, 1, op("concat-arrays", { arrays: [x, x] })))],
  ["a tree that shares its halves", "larger", bind("x", 1, doubled(40, 1, pair))],
  [
    "comparing in a loop",
    "steps",
    bind("x", 1, doubled(12, op("while", { condition: op("neq", { a: x, b: 1 }), exprs: [] }), pair)),
  ],
])("[WIRE-40] %s meets a limit that try cannot catch", async (_name, message, body) => {
  await expect(evaluate(caught(body))).rejects.toMatchObject({
    name: "LimitExceeded",
    message: expect.stringMatching(message),
  });
});

test.each(
  [
    ["'body': a ref's 'name'", ref("")],
    ["'body.expr.0': an fn's 'params'", quote([fn(["a", "a"], 1)])],
    ["needs 'body'", { tisyn: "fn", params: [] }],
    ["needs 'expr'", { tisyn: "quote" }],
    ["needs 'data'", { tisyn: "eval", id: "a" }],
    ["'id'", effect("", 1)],
    ["must be a quote", effect("add", { a: 1, b: 1 })],
    ["'a' of 'not' must not be a quote", op("not", { a: quote(1) })],
    ["'items' of 'array' must not be a quote", op("array", { items: [quote(1)] })],
    ["needs 'catchBody' or 'finally'", op("try", { body: 1 })],
    ["'catchParam' needs 'catchBody'", op("try", { body: 1, catchParam: "e", finally: 1 })],
    ["'finallyPayload' must be", op("try", { body: 1, finallyPayload: "", finally: 1 })],
    ["1000 levels", Array.from({ length: 50_000 }).reduce((inner) => [inner], [])],
    ["200000 values", Array(200_000).fill(0)],
  ].map(([message, body]) => [message, () => body]),
)("[WIRE-35] validation says %s", async (message, body: any) => {
  await expect(evaluate(body())).rejects.toMatchObject({
    name: "MalformedIR",
    message: expect.stringContaining(message as string),
  });
});
