import { expect, test } from "vitest";
import { diagnosticsOf, graphOf, signatures } from "../fixtures/programs.js";
import { lex } from "../syntax/lexer.js";
import { parse } from "../syntax/parse.js";
import { printType } from "../types/print.js";
import { check } from "./check.js";
import type { Findings } from "./context.js";

const PRELUDE = `in itemId: Int; in text: String; in maybe: Optional<Int>; in either: Int | { a: Int }
block = Parse({ turn: { text: text } })
`;

test.each<[string, string, string, string[]?]>([
  ["r = itemID", "E001", "Undefined variable: itemID", ["itemId"]],
  ["r = itemId-1", "E001", "put a space before '-'"],
  ["r = r + 1", "E001", "only below its declaration"],
  ["r = filtr([1], (x) => x > 0)", "E002", "Undefined function: filtr", ["filter"]],
  ["r = stdlib.math.trim(text)", "E002", "stdlib.math.trim", ["stdlib.string.trim"]],
  ["in r: List<Strng>", "E003", "Undefined type: Strng", ["String"]],
  ["r = math.abs(1)", "E004", "use stdlib.math as math"],
  ["use stdlib.mth as m\nr = m.abs(1)", "E004", "Undefined namespace: stdlib.mth", ["stdlib.math"]],
  ["r = Same(1)", "E005", "left.Same, right.Same"],
  ["r = block[meanin]", "E006", "field 'meanin' not found", ["meaning"]],
  ["r = block.meaning.intnet", "E007", "intent, tone, extra", ["intent"]],
  ["r = block.meaning.tone.label", "E015", "'??'"],
  ["r = block.meaning.tone?.lable", "E007", "not found", ["label"]],
  ["r = Echo(itemId)", "E010", "Type mismatch: expected String, got Int"],
  ["r = left.Same(maybe)", "E010", "'??'"],
  ["r = Parse({ turn: {} })", "E010", "'turn.text' is missing"],
  ["r = if (itemId) 1 else 2", "E010", "expected Boolean, got Int"],
  ['r = maybe ?? "a"', "E010", "expected Int, got String"],
  ["r = filter([1], (x) => x)", "E010", "expected Boolean, got Int"],
  ["r = map([1], (x: String) => x)", "E010", "expected String, got Int"],
  ['@example("a")\nin r: Int', "E010", "expected Int, got String"],
  ["r = filter([1], true)", "E010", "expected a lambda"],
  ["r = [1] filter any([2], it > 0)", "E010", "expected a lambda"],
  ["it = 1\nr = filter([1], it > 0)", "E010", "'it' is a variable"],
  ["r = [1] filter it", "E010", "expected Boolean, got Int"],
  ["r = text map it + 1", "E010", "expected a List"],
  ["r = filtr([1], it > 0)", "E002", "filtr", ["filter"]],
  ["r = abs(it)", "E001", "second argument"],
  ["r = if true 1 else 2", "E021", "'then'"],
  ["r = (x) => x", "E011", "lambda"],
  ["r = block + 1", "E012", "Cannot merge"],
  ["type T = Int + String\nin r: T", "E012", "Cannot merge Int with String"],
  ["r = itemId == text", "E013", "Int and String"],
  ["r = { a: 1, b: 2 } == { a: 1 }", "E013", "'=='"],
  ["r = itemId + text", "E014", "Int and String"],
  ["r = Echo()", "E015", "expects 1 argument, got 0"],
  ["r = itemId ?? 1", "E015", "must be Optional"],
  ["r = either.a", "E015", "'match'"],
  ["r = match either { is Int -> 1 }", "E015", "Missing patterns for: { a: Int }"],
  ["r = match either { is Int -> 1, { b } -> b }", "E015", "fits no variant", ["a"]],
  ["in r: List", "E015", "one type argument"],
  ["r = Echo(text) with retry: -1", "E016", "retry"],
  ["r = Echo(text) with timeout: 0s", "E016", "timeout"],
  ["r = Echo(text) with cache: 5m", "E016", "ms, s, min, h or d"],
  ["r = Echo(text) with throttle: 0/1s", "E016", "throttle"],
  ["r = Echo(text) with priority: hihg", "E016", "priority", ["high"]],
  ["r = Echo(text) with delay: 1s, rety: 2", "E016", "Unknown option", ["retry"]],
  ["r = Echo(text) with fallback: 1", "E017", "expected String, got Int"],
  ["r = 9007199254740993", "E020", "too large"],
  ['r = "open\nlater = "closed"', "E020", "Unterminated string"],
  ['r = "\\q"', "E020", "Unknown escape"],
  ["r = 1 < 2 < 3", "E020", "do not chain"],
  ["r = branch { true -> 1 }", "E020", "otherwise"],
  ["r = Echo(text\nlater = r", "E020", "expected ',' or ')'"],
  ["r = block.", "E020", "a field name"],
  ["r =\nlater = 1", "E020", "an expression"],
  ["r = 5 % 2", "E020", "modulo"],
  ["r = ) later = 1\nuses = later", "E021", "got ')'"],
  ["input r: Int", "E021", "A declaration is"],
  ["r = 1\nr = 2", "E030", "r is already"],
  ["r = { a: 1, a: 2 }", "E030", "Duplicate field"],
  ["r = Echo(text) with delay: 1s", "W001", "without 'retry'"],
  ["r = Echo(text) with retry: 1, backoff: linear", "W001", "without 'delay'"],
  ['r = Echo(text) with cache_backend: "a"', "W001", "without 'cache'"],
  ["r = Echo(text) with retry: 11", "W001", "more than 10"],
  ["a = Echo(text) with concurrency: 2\nr = Echo(a) with concurrency: 3", "W001", "3 here and 2 above"],
  ["r = abs(1) with retry: 1", "W001", "library function"],
  ['r = Parse({ turn: { text: text, langauge: "es" } })', "W002", "langauge", ["language"]],
  ["r = match either { _ -> 1, is Int -> 2 }", "W003", "never reached"],
])("%j gives %s and nothing else", (lines, code, message, suggestions) => {
  expect(diagnosticsOf(`${PRELUDE}${lines}\nuser = [r]\nout user`)).toMatchObject([
    { code, message: expect.stringContaining(message), ...(suggestions && { suggestions }) },
  ]);
});

test("every error is reported, in order, with its place", () => {
  const found = diagnosticsOf("\uFEFFa = x + y\r\nb = (\r\nc = Echo(1) + 1\r\nd = a + b\r\nout e");
  expect(found.map(({ code, line, column }) => `${code} ${line}:${column}`)).toEqual([
    "E001 1:5",
    "E001 1:9",
    "E020 2:6",
    "E014 3:5",
    "E010 3:10",
    "E001 5:5",
  ]);
  expect(diagnosticsOf("input a: Int\nlet b = a\nout b").map(({ line }) => line)).toEqual([1, 2]);
  expect(diagnosticsOf("# nothing")).toMatchObject([{ code: "E020", line: 1, column: 1 }]);
});

test("options reach the graph, and a comma belongs to them only if an option follows", () => {
  const graph = graphOf(`
    @source("kafka", topic: "t") @example({ a: [-1] }) in x: { a: List<Float> }
    a = Echo("a") with retry: 1, retry: 2, timeout: 1min, throttle: 30/1s, priority: 400, lazy, window: sliding(2s, 1s), join: zip
    b = { x: Echo("b") with on_error: skip, fallback: Echo("c") with cache: 1d, lazy: false, y: 1 }
    @sink("log") out b`);
  expect(graph.nodes.flatMap((node) => (node.kind === "call" ? [node.options] : []))).toEqual([
    { retry: 2, timeout: 60_000, throttle: { count: 30, per: 1000 }, priority: 100 },
    { cache: 86_400_000 },
    { onError: "skip", fallback: expect.any(Number) },
  ]);
  expect(graph.values.map(({ lazy }) => lazy)).toEqual([true, false]);
  expect(graph.inputs[0]?.example).toEqual({ a: [-1] });
});

test("names and types are recorded even where the source does not parse", () => {
  const source = "in user: { age: Int } # who\nx = Echo(user.\nout x";
  const { tokens, comments } = lex(source);
  const { names, holders, localsAt }: Findings = { names: [], holders: new Map(), localsAt: new Map() };
  check(parse(tokens, []), signatures, [], { names, holders, localsAt });
  const start = source.indexOf("user.");
  expect(comments.map((span) => source.slice(span.start, span.end))).toEqual(["# who"]);
  expect(names.find(({ span }) => span.start === start)?.target).toMatchObject({ name: { span: { start: 3 } } });
  expect([...holders.values()].map(printType)).toEqual(["{ age: Int }"]);
});
