// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are programs, with interpolation of their own
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../compile/compile.js";
import { programs } from "../fixtures/generated.js";
import { graphOf, signatures } from "../fixtures/programs.js";
import { lex } from "../syntax/lexer.js";
import { analyse } from "./index.js";

function renamed(marked: string, name: string) {
  const source = marked.replace("‸", "");
  const result = analyse(source, signatures).rename(marked.indexOf("‸"), name);
  if ("refused" in result) return `refused: ${result.refused}`;
  return result.spans.reduceRight((text, { start, end }) => text.slice(0, start) + name + text.slice(end), source);
}

test.each([
  ['in ‸a: Int; b = "a ${a}" # a', 'in z: Int; b = "a ${z}" # a'],
  ["in ‸a: Int; a = a + 1; out a", "in z: Int; a = z + 1; out a"],
  ["in a: Int; a = a + 1; out ‸a", "in a: Int; z = a + 1; out z"],
  ["‸a = [1]; b = map(a, a => { a: a }).a", "z = [1]; b = map(z, a => { a: a }).a"],
  ["a = [1]; b = map(a, a => ‸a)", "a = [1]; b = map(a, z => z)"],
  ["in ‸a: { a: Int }; b = match a { { a } -> a }", "in z: { a: Int }; b = match z { { a } -> a }"],
  ["type ‸T = Int; in T: List<T>; b = map(T, (x: T) => x)", "type z = Int; in T: List<z>; b = map(T, (x: z) => x)"],
  ["use stdlib.math as ‸m; m = m.abs(1)", "use stdlib.math as z; m = z.abs(1)"],
  ["in ‸a: String\nb = Echo(a\nout a", "in z: String\nb = Echo(z\nout z"],
])("renames %j", (marked, expected) => {
  expect(renamed(marked, "z")).toBe(expected);
});

test.each([
  ["‸a = 1", "match", "reserved"],
  ["‸a = 1", "1 a", "ASCII"],
  ["‸a = 1", "", "ASCII"],
  ["in b: Int\n‸a = 1", "b", "already an input, on line 1"],
  ["type ‸T = Int", "Seq", "built-in"],
  ["‸a = 1\nb = map([1], x => x + a)", "x", "change what line 2"],
  ["a = 1; b = map([1], ‸x => x + a)", "a", "change"],
  ["‸a = 1; b = map([1], it + 1)", "it", "change"],
  ["in u: { k: Int }; ‸a = 1; b = match u { { k } -> k + a }", "k", "change"],
  ["use right as ‸r; a = left.Same(1)", "left", "change"],
  ["b = map([1], ‸it + 1)", "z", "lambda"],
  ["in u: { k: Int }; b = match u { { k } -> ‸k }", "z", "field"],
  ['a = ‸Echo("")', "z", "function"],
  ["in r: { k: Int }; a = r.‸k", "z", "Only"],
  ["‸a = 1\nb = ) a", "z", "line 2"],
  ['‸a = 1\nb = "${a}\nout b', "z", "line 2"],
])("refuses %j as %j", (marked, name, reason) => {
  expect(renamed(marked, name)).toMatch(new RegExp(`^refused: .*${reason}`));
});

test("a rename that is accepted leaves the graph alone, but for its names", () => {
  const shape = (source: string) =>
    graphOf(source).nodes.map((node) => ({ ...node, span: undefined, ...(node.kind === "input" && { name: "" }) }));
  const names = fc.constantFrom("fresh", "it", "x", "a", "n", "m", "left", "then", "map", "Row", "_", "a-");
  let accepted = 0;
  fc.assert(
    fc.property(programs, fc.nat(), names, (source, pick, name) => {
      expect(compile(source, signatures).graph).toBeDefined();
      const words = lex(source).tokens.filter(({ kind }) => kind === "name");
      const at = words[pick % words.length]?.start;
      const result = renamed(`${source.slice(0, at)}‸${source.slice(at)}`, name);
      if (result.startsWith("refused")) return;
      accepted++;
      expect(shape(result)).toEqual(shape(source));
    }),
    { seed: 8, numRuns: 200 },
  );
  expect(accepted).toBeGreaterThan(30);
});
