import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../compile/compile.js";
import { mutants, programs } from "../fixtures/generated.js";
import { signatures } from "../fixtures/programs.js";
import { lex } from "../syntax/lexer.js";
import { analyse } from "./index.js";

const format = (source: string) => analyse(source, signatures).format("  ");

test("spacing, indentation and blank lines are made even", () => {
  const messy = `

  # head  
type  R={a:Int,b:Map < String,List<Int> >}|String;@example( - 1 )
    in n:Int   # why



x=if(n<2)-1 else n *-n;y = F ( x ,[ 1 ] , { } )with throttle:3 / 1s,
window:count ( 2 )
z = branch{
# first
x>1->r { a,b } . a,
      otherwise->G({
k:"\${ x }  "
# last
})
}
out  z [ a ]`;
  expect(format(messy)).toBe(`# head
type R = { a: Int, b: Map<String, List<Int>> } | String
@example(-1)
in n: Int # why

x = if (n < 2) -1 else n * -n
y = F(x, [1], {}) with throttle: 3/1s,
  window: count(2)
z = branch {
  # first
  x > 1 -> r{a, b}.a,
  otherwise -> G({
    k: "\${ x }  "
    # last
  })
}
out z[a]
`);
});

test.each([
  ["a=1\r\nout a", "a = 1\r\nout a\r\n"],
  ["\uFEFFa=1", "\uFEFFa = 1\n"],
  ["in x: List<a- >", "in x: List<a- >\n"],
  ["# only", "# only\n"],
  [" \n", ""],
  ["a  =  F(1", undefined],
])("%j becomes %j", (source, expected) => {
  expect(format(source)).toBe(expected);
});

test("formatting is idempotent, and keeps comments, diagnostics and the structural hash", () => {
  const comments = (source: string) => lex(source).comments.map(({ start, end }) => source.slice(start, end).trimEnd());
  const meaning = (source: string) => {
    const { structuralHash, diagnostics } = compile(source, signatures);
    return [structuralHash, diagnostics.map(({ code }) => code)];
  };
  let formatted = 0;
  fc.assert(
    fc.property(fc.oneof(programs, mutants, mutants), (source) => {
      const once = format(source);
      if (once === undefined) return void expect(meaning(source)[1]).toContainEqual(expect.stringMatching(/E02[01]/));
      formatted++;
      expect(format(once)).toBe(once);
      expect(comments(once)).toEqual(comments(source));
      expect(meaning(once)).toEqual(meaning(source));
    }),
    { seed: 8, numRuns: 400 },
  );
  expect(formatted).toBeGreaterThan(130);
});
