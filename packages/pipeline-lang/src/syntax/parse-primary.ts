import type { Cursor } from "./cursor.js";
import { parseBranch, parseIf, parseMatch } from "./parse-choice.js";
import { parseExpression } from "./parse-expression.js";
import { parseOptions } from "./parse-options.js";
import type { Expression } from "./tree.js";

export function parsePrimary(cursor: Cursor): Expression {
  const { start } = cursor;
  const { kind } = cursor.peek();
  switch (kind) {
    case "if":
    case "when":
      return parseIf(cursor);
    case "branch":
      return parseBranch(cursor);
    case "match":
      return cursor.nested(() => parseMatch(cursor));
    case '"':
      return parseString(cursor);
    case "int":
    case "float":
      return parseNumber(cursor, kind);
    case "true":
    case "false":
      return { kind: "literal", type: "boolean", value: kind === "true", span: cursor.take().span };
    case "(": {
      cursor.take();
      const inner = parseExpression(cursor);
      cursor.expect(")");
      return inner;
    }
    case "[": {
      cursor.take();
      const items = cursor.list("]", () => parseExpression(cursor));
      return { kind: "list", items, span: cursor.spanFrom(start) };
    }
    case "{":
      return parseRecord(cursor);
  }
  if ((kind === "and" || kind === "or") && cursor.is("(", 1)) return parseCall(cursor);
  if (kind === "name" && !cursor.beginsDeclaration()) {
    if (isCall(cursor)) return parseCall(cursor);
    const name = cursor.take();
    return { kind: "name", name, span: name.span };
  }
  cursor.unexpected("an expression");
  return { kind: "missing", span: cursor.spanFrom(start) };
}

function parseNumber(cursor: Cursor, type: "int" | "float"): Expression {
  const { text, span } = cursor.take();
  const value = Number(text);
  if (type === "int" && !Number.isSafeInteger(value)) {
    cursor.fail(`This Int is too large: the largest is ${Number.MAX_SAFE_INTEGER}`, span);
  } else if (!Number.isFinite(value)) cursor.fail("This Float is too large", span);
  return { kind: "literal", type, value, span };
}

export function parseString(cursor: Cursor): Expression {
  const { start } = cursor;
  const parts: Expression[] = [];
  let value = "";
  let textStart = start;
  cursor.expect('"', "a string");
  for (;;) {
    while (cursor.is("text")) value += cursor.take().text;
    if (!cursor.is("${")) break;
    if (value) parts.push({ kind: "literal", type: "string", value, span: cursor.spanFrom(textStart) });
    cursor.take();
    parts.push(parseExpression(cursor));
    cursor.expect("}$", "'}'");
    [value, textStart] = ["", cursor.start];
  }
  cursor.expect('"$', "'\"'");
  const last: Expression = { kind: "literal", type: "string", value, span: cursor.spanFrom(textStart) };
  if (parts.length === 0) return last;
  return { kind: "interpolation", parts: value ? [...parts, last] : parts, span: cursor.spanFrom(start) };
}

function parseRecord(cursor: Cursor): Expression {
  const { start } = cursor.take().span;
  const fields = cursor.list(
    "}",
    () => {
      const name = cursor.fieldName();
      cursor.expect(":");
      return { name, value: parseExpression(cursor) };
    },
    "fields",
  );
  return { kind: "record", fields, span: cursor.spanFrom(start) };
}

function isCall(cursor: Cursor): boolean {
  let ahead = 1;
  while (cursor.is(".", ahead) && cursor.isWord(ahead + 1)) ahead += 2;
  return cursor.is("(", ahead);
}

function parseCall(cursor: Cursor): Expression {
  const { start } = cursor;
  const path = [cursor.take()];
  while (cursor.accept(".")) path.push(cursor.take());
  cursor.expect("(");
  const args = cursor.list(")", () => {
    if (cursor.is("name") && cursor.is(":", 1)) cursor.fail("Arguments are positional: leave out the name");
    return parseExpression(cursor);
  });
  const options = cursor.accept("with") ? parseOptions(cursor) : [];
  return { kind: "call", path, args, options, span: cursor.spanFrom(start) };
}
