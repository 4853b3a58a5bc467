// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are programs, with interpolation of their own
import { expect, test } from "vitest";
import { signatures } from "../fixtures/programs.js";
import { analyse } from "./index.js";

const HEAD = `type Row = { cost: Int, type: String }
in rows: List<Row>
in text: String
in u: { ok: Int } | { why: String }
block = Parse(text)
`;

function candidates(marked: string) {
  const source = HEAD + marked;
  return analyse(source.replace("‸", ""), signatures).complete(source.indexOf("‸")).candidates;
}
const labels = (marked: string) => candidates(marked).map(({ label }) => label);

test.each([
  ["x = block.meaning.‸", "intent tone extra"],
  ["x = block.meaning.‸\nout x", "intent tone extra"],
  ["x = block.meaning.in‸\ny = 1", "intent"],
  ["x = block.meaning.t‸one", "tone"],
  ["x = block.meaning.tone?.‸", "label"],
  ["x = Parse(text).‸", "meaning"],
  ["x = (block).‸", "meaning"],
  ["x = Echo(block.\n  meaning.‸\nout x", "intent tone extra"],
  ['x = "😀 ${block.‸\nout x', "meaning"],
  ['x = "😀 ${block.‸}"', "meaning"],
  ["x = rows.‸", "cost type"],
  ["x = rows[‸]", "cost type"],
  ["x = rows{cost, ‸", "type"],
  ["out rows[‸", "cost type"],
  ["x = filter(rows, it.‸", "cost type"],
  ["x = rows map r => r.‸", "cost type"],
  ['x = map(rows, replace("a", it.‸', "cost type"],
  ["x = match u { { ‸", "ok why"],
  ["x = Turns([{ ‸", "text language"],
  ["rows = rows.‸", "cost type"],
  ["x = text.‸", "Echo"],
  ["x = nothing.‸", ""],
  ["x = stdlib.ma‸", "math"],
  ["x = stdlib.math.m‸", "multiply modulo max min"],
  ["use stdlib.math as m\nx = m.a‸", "add abs"],
  ["use stdlib\nx = math.ro‸", "round"],
  ["use stdlib.co‸", "collection compare convert"],
  ["use stdlib.math ‸", "as"],
  ["x = ec‸", "Echo"],
  ["x = list-f‸", "list-first"],
  ["x = bl‸\nblue = 1", "block"],
  ["blue = bl‸", "block"],
  ["x = match u { { why } -> wh‸", "why when"],
  ["x = map(rows, item => 1) + ite‸", ""],
  ["in y: List<R‸", "Row"],
  ["type Rope = R‸", "Row"],
  ["in ‸", ""],
  ["out ‸", "block u text rows"],
  ["ou‸", "out"],
  ["@ex‸", "example"],
  ["x = Echo(text) wi‸", "with"],
  ["x = Echo(text) with c‸", "cache cache_backend concurrency checkpoint"],
  ["x = Echo(text) with cache: 1s,\n  ca‸", "cache_backend"],
  ["x = Echo(text) with backoff: ‸\nout x", "fixed linear exponential"],
  ["x = Echo(text) with retry: 1, on_error:‸", "propagate skip log wrap"],
  ["x = Echo(text) with fallback: block.‸", "meaning"],
  ['x = "block.‸"', ""],
  ['x = "block.‸\nout x', ""],
  ["# block.‸", ""],
  ["x = 1‸", ""],
  ["x = 1.‸", ""],
])("%j offers %j", (marked, expected) => {
  expect(labels(marked).join(" ")).toBe(expected);
});

test("'it' is offered only where it names an item", () => {
  expect(labels("x = filter(rows, i‸")).toContain("it");
  expect(labels("x = replace(text, i‸")).not.toContain("it");
});

test("what is offered compiles: an ambiguous name is qualified, and an optional gets its '?'", () => {
  expect(candidates("x = Sam‸").map(({ text }) => text)).toEqual(["left.Same", "right.Same"]);
  expect(candidates("use left\nx = Sam‸").map(({ text }) => text)).toEqual([undefined, "right.Same"]);
  expect(candidates("x = block.meaning.tone.‸")).toMatchObject([
    { label: "label", detail: "Optional<String>", questionMarkAt: `${HEAD}x = block.meaning.tone`.length },
  ]);
});
