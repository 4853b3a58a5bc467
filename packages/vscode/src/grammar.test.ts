import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const home = join(import.meta.dirname, "..");
const [{ path, scopeName }] = JSON.parse(readFileSync(join(home, "package.json"), "utf8")).contributes.grammars;
await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => textmate.parseRawGrammar(readFileSync(join(home, path), "utf8"), path),
}).loadGrammar(scopeName);

function tokenize(source: string) {
  let stack = textmate.INITIAL;
  const tokens = source.split("\n").flatMap((line) => {
    const result = grammar!.tokenizeLine(line, stack);
    stack = result.ruleStack;
    return result.tokens.map(({ startIndex, endIndex, scopes }) => [line.slice(startIndex, endIndex), scopes.at(-1)]);
  });
  return { tokens, depth: stack.depth };
}

test.each([
  ['x = 1 # a "note', '# a "note', "comment.line.number-sign"],
  ['x = "a # b"', "a # b", "string.quoted.double"],
  ['x = "one\nout two"', "out two", "string.quoted.double"],
  ['x = "\\$ \\q"', "\\$", "constant.character.escape"],
  ['x = "\\$ \\q"', "\\q", "invalid.illegal.escape"],
  [`x = "\${ { a: "}" }.a + n } tail"`, "n", "variable.other"],
  [`x = "\${ { a: "}" }.a + n } tail"`, " tail", "string.quoted.double"],
  ["type Line = { a: Int }", "Line", "entity.name.type"],
  ["in rows: List<Line>", "rows", "variable.parameter"],
  ["in rows: List<Line>", "List", "support.type"],
  ["use stdlib.math as m", "stdlib.math", "entity.name.namespace"],
  ["@example(2.5)", "@example", "storage.type.annotation"],
  ["x = list-is-empty(a)", "list-is-empty", "entity.name.function"],
  ["x = m.add(1, 2)", "add", "entity.name.function"],
  ["x = a-1", "a-1", "variable.other"],
  ["x = a - 1", "-", "keyword.operator"],
  ["x = in-stock or not-yet", "in-stock", "variable.other"],
  ["x = in-stock or not-yet", "or", "keyword.operator.word"],
  ["x = r?.type", "type", "variable.other.property"],
  ["x = { if: 1 }", "if", "variable.other.property"],
  ["x = if (a) b else c", "if", "keyword.control"],
  ["x = if a then b else c", "then", "keyword.control"],
  ["x = xs filter it > 0", "filter", "support.function"],
  ["x = F(a) with throttle: 30/1min", "1min", "constant.numeric"],
  ["x = a == true", "true", "constant.language.boolean"],
  ["x = a == true", "x", "variable.other.definition"],
])("in %j, %j is %s", (source, text, scope) => {
  expect(tokenize(source).tokens).toContainEqual([text, `${scope}.cst`]);
});

test("every example ends outside any string or brace, with nothing marked illegal", () => {
  const folder = join(home, "../../examples/pipelines");
  const names = readdirSync(folder).filter((name) => name.endsWith(".cst"));
  expect(names.length).toBeGreaterThan(0);
  for (const name of names) {
    const { tokens, depth } = tokenize(readFileSync(join(folder, name), "utf8"));
    expect([name, depth, tokens.filter(([, scope]) => scope!.startsWith("invalid"))]).toEqual([name, 1, []]);
  }
});
