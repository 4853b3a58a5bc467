import { createHash } from "node:crypto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatDiagnostic } from "../diagnostics/format.js";
import { diagnosticsOf, signatures } from "../fixtures/programs.js";
import { lex } from "../syntax/lexer.js";
import { sameType } from "../types/key.js";
import { viewOf } from "../view/view.js";
import { compile } from "./compile.js";

const PROGRAM = `use stdlib.math as m
type Result = { value: Int } | { error: String }
@example(3)
in n: Int
in result: Result
in rows: List<{ cost: Float }>
said = Echo("n is \${n}") with retry: 2, timeout: 1s, fallback: "none"
big = filter(rows, (row) => row.cost > 1.5 and not false)
fees = big + { fee: m.multiply(big.cost, n) }
kind = match result { { value } -> value when value > 0 ?? -1, _ -> branch { n == 1 -> 2, otherwise -> 3 } }
out said
out fees[fee]
`;
const lines = (count: number, line: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => line(at)).join("\n");

describe("hashes", () => {
  const hash = (source: string) => compile(source, signatures).structuralHash;

  test("the syntactic one is of the source's bytes", () => {
    expect(compile("é", []).syntacticHash).toBe(createHash("sha256").update("é").digest("hex"));
  });

  test.each([
    ["\n", " # why\r\n\r\n  "],
    ["retry: 2, timeout: 1s", "timeout: 1000ms, retry: 2"],
    ["m.multiply", "multiply"],
    ["{ value: Int } | { error: String }", "{ error: String } | { value: Int }"],
    ["(row) => row", "(each) => each"],
    ["@example(3)", "@example(1 + 1)"],
  ])("%j as %j keeps the structural one", (from, to) => {
    expect(hash(PROGRAM.replaceAll(from, to))).toBe(hash(PROGRAM));
  });

  test("each change of meaning gives another", () => {
    const changed = [
      ["", ""],
      ["n is", "n  is"],
      ["retry: 2", "retry: 3"],
      ["retry: 2", "retry: 2, lazy"],
      ['"none"', '""'],
      ["> 1.5", ">= 1.5"],
      ["1.5", "1.6"],
      ["-> 3", "-> 3.0"],
      ["rows", "lines"],
      ["said", "told"],
      ["[fee]", ""],
      ["cost: Float", "cost: Int"],
    ].map(([from = "", to = ""]) => hash(PROGRAM.replaceAll(from, to)));
    expect(changed).not.toContain(undefined);
    expect(new Set(changed).size).toBe(changed.length);
  });
});

describe("any text", () => {
  function holdsUp(source: string) {
    const { graph, diagnostics } = compile(source, signatures);
    expect(graph === undefined).toBe(diagnostics.some(({ severity }) => severity === "error"));
    for (const diagnostic of diagnostics) {
      const { code, span } = diagnostic;
      expect(code !== "E900" && span.start >= 0 && span.start <= span.end && span.end <= source.length).toBe(true);
      expect(formatDiagnostic(diagnostic, source).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
    }
    if (!graph) return;
    const isSound = graph.nodes.every(({ kind, args, type }, index) =>
      args.every(
        (arg, place) => arg < index && (kind !== "select" || place === 0 || sameType(graph.nodes[arg]!.type, type)),
      ),
    );
    expect(isSound).toBe(true);
    expect(viewOf(graph).nodes.length).toBeGreaterThan(0);
  }
  const tokens = lex(PROGRAM).tokens;
  const piece = fc.constantFrom(
    ...tokens.map(({ start, end }) => PROGRAM.slice(start, end)),
    "\n",
    "\\",
    "?.",
    "if",
    "is",
    "__proto__",
    "constructor",
    "\u001b",
  );

  test("random characters and tokens", () => {
    const text = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.array(piece, { size: "medium" }).map((all) => all.join(" ")),
    );
    fc.assert(fc.property(text, holdsUp), { seed: 7, numRuns: 500 });
  });

  test("a program with some tokens replaced", () => {
    const edits = fc.array(fc.tuple(fc.nat(tokens.length - 1), fc.oneof(piece, fc.constant(""))), {
      minLength: 1,
      maxLength: 3,
    });
    const mutated = edits.map((all) =>
      all
        .toSorted(([a], [b]) => b - a)
        .reduce((text, [at, by]) => text.slice(0, tokens[at]!.start) + by + text.slice(tokens[at]!.end), PROGRAM),
    );
    fc.assert(fc.property(mutated, holdsUp), { seed: 7, numRuns: 1000 });
  });
});

describe("limits", () => {
  const NESTS = [
    ["(", "1", ")"],
    ["[", "1", "]"],
    ["{ a: ", "1", "}"],
    ['"${', "1", '}"'],
    ["not ", "true", ""],
    ["-", "1", ""],
    ["abs(", "1", ")"],
    ["if (true) ", "1", " else 1"],
    ["when ", "true", " then true else true"],
    ["match ", "1", " { _ -> 1 }"],
    ['Echo("") with fallback: ', '""', ""],
    ["1 + 2 * (", "1", ")"],
  ];

  test.each(NESTS)("%j nests 200 deep and no more", (open, middle, close) => {
    const nest = (depth: number) => diagnosticsOf(`r = ${open.repeat(depth)}${middle}${close.repeat(depth)}\nout r`);
    expect(nest(open === "match " ? 199 : 200)).toEqual([]);
    expect(nest(20_000)).toMatchObject([{ code: "E020", message: expect.stringContaining("200 levels") }]);
  });

  test.each([
    ["1 + ", "1"],
    ["true and ", "true"],
    ["o ?? ", "1"],
    ["if (false) 1 else ", "1"],
  ])("%j chains 10,000 times and no more", (link, last) => {
    const chain = (length: number) => diagnosticsOf(`in o: Optional<Int>\nr = ${link.repeat(length)}${last}\nout r`);
    expect(chain(10_000)).toEqual([]);
    expect(chain(10_001)).toMatchObject([{ message: expect.stringContaining("10,000") }]);
  });

  test.each([
    ["20,000 parts", `a0 = 1\n${lines(60, (n) => `a${n + 1} = { x: a${n}, y: a${n} }`)}\nout a60`],
    ["20,000 parts", `type T0 = Int\n${lines(60, (n) => `type T${n + 1} = { x: T${n}, y: T${n} }`)}\nin a: T60\nout a`],
    ["250 levels", `a0 = 1\n${lines(5000, (n) => `a${n + 1} = [a${n}]`)}\nout a5000`],
    ["500 variants", `a = [${lines(600, (n) => `{ f${n}: 1 },`)}]\nout a`],
    ["fields in all", `a = {${lines(5000, (n) => `f${n}: 1,`)}}\n${lines(5000, (n) => `b${n} = a + a`)}\nout a`],
    ["2,000,000 characters", " ".repeat(2_000_001)],
  ])("past %s there is one error", (limit, source) => {
    expect(diagnosticsOf(source).map(({ message }) => message)).toEqual([expect.stringContaining(limit)]);
  });
});

test("a line break can stand for any space", () => {
  const source = PROGRAM.replaceAll(" ", "\n");
  expect(compile(source, signatures).diagnostics).toEqual([]);
});
