// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are programs, with interpolation of their own
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../compile/compile.js";
import { mutants } from "../fixtures/generated.js";
import { signatures } from "../fixtures/programs.js";
import { analyse } from "./index.js";

const at = (marked: string) => [analyse(marked.replace("‸", ""), signatures), marked.indexOf("‸")] as const;

test.each([
  ["in r: List<{ a: Int }>\nx = r.‸a", { kind: "field", type: "List<Int>" }],
  ["x = map([1.5], ‸it * 2", { kind: "parameter", type: "Float" }],
  ['in n: Int\nx = "a ${‸n\nout x', { kind: "input", type: "Int" }],
  ["x = Ec‸ho(", { kind: "function", qualifiedName: "text.Echo" }],
])("describes %j", (marked, expected) => {
  const [analysis, offset] = at(marked);
  expect(analysis.describe(offset)).toMatchObject(expected);
});

test.each([
  ["x = replace(‸", "replace 0"],
  ['x = replace("a,", [1, 2], ‸\nout x', "replace 2"],
  ['x = replace("a", trim(‸))', "trim 0"],
  ['x = replace("a", trim("b")‸)', "replace 1"],
  ['x = concat(Echo("") with retry: 1, cache: 1s, (1 + ‸', "concat 1"],
  ['x = concat("a", "b‸', "concat 1"],
  ['x = trim("")‸', undefined],
  ["x = trim(\ny = ‸", undefined],
])("finds the call at %j", (marked, expected) => {
  const [analysis, offset] = at(marked);
  const call = analysis.enclosingCall(offset);
  expect(call && `${call.name} ${call.argument}`).toBe(expected);
});

test.each([
  'x = Ecco("")',
  'x = text.Ecco("")',
  'x = left.Echo("")',
  "x = Same(1)",
  "x = math.abs(1)",
  "in x: Strng",
  'x = Echo("") with retyr: 1',
  'x = Echo("") with on_error: skp',
  "in u: { ab: Int, abc: Int } | String; x = match u { { ab, abcd } -> 1, _ -> 2 }",
])("a fix mends %j", (line) => {
  const source = `${line}\nout x`;
  const { diagnostics, fixes } = analyse(source, signatures);
  const found = diagnostics.flatMap(fixes);
  const mended = found.map(({ span, text }) => source.slice(0, span.start) + text + source.slice(span.end));
  expect(mended.some((text) => compile(text, signatures).graph)).toBe(true);
});

test("a source past the limit is refused as the compiler refuses it", () => {
  const analysis = analyse("x".repeat(2_000_001), []);
  expect(analysis.diagnostics).toMatchObject([{ code: "E020" }]);
  expect([analysis.highlights(), analysis.format(" ")]).toEqual([[], undefined]);
});

test("any question at any place in any text has an answer within the text", () => {
  const texts = fc.oneof(mutants, mutants, mutants, fc.string({ unit: "binary" }));
  fc.assert(
    fc.property(texts, fc.array(fc.nat(), { minLength: 8, maxLength: 8 }), (source, places) => {
      const analysis = analyse(source, signatures);
      expect(analysis.diagnostics).toEqual(compile(source, signatures).diagnostics);
      expect(analysis.diagnostics.map(({ code }) => code)).not.toContain("E900");
      const highlights = analysis.highlights();
      expect(highlights.filter(({ start }, index) => start < (highlights[index - 1]?.end ?? 0))).toEqual([]);
      const spans = [...analysis.outline(), ...analysis.diagnostics.flatMap(analysis.fixes)].map(({ span }) => span);
      for (const offset of places.map((place) => place % (source.length + 1))) {
        const renamed = analysis.rename(offset, "fresh");
        spans.push(analysis.complete(offset).span, ...analysis.references(offset));
        spans.push(...[analysis.describe(offset)?.span ?? [], analysis.definition(offset) ?? []].flat());
        if ("spans" in renamed) spans.push(...renamed.spans);
        expect(analysis.enclosingCall(offset)?.argument ?? 0).toBeGreaterThanOrEqual(0);
      }
      expect(spans.filter(({ start, end }) => !(start >= 0 && start <= end && end <= source.length))).toEqual([]);
    }),
    { seed: 8, numRuns: 200 },
  );
});
