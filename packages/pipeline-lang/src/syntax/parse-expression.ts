import type { Cursor } from "./cursor.js";
import { parsePrimary } from "./parse-primary.js";
import { parseType } from "./parse-type.js";
import type { Access, Expression, Link } from "./tree.js";

type Rule = (cursor: Cursor) => Expression;

export function parseExpression(cursor: Cursor): Expression {
  return cursor.nested(() => (isLambda(cursor) ? parseLambda(cursor, parseExpression) : parseCoalesce(cursor)));
}

function isLambda(cursor: Cursor): boolean {
  if (!cursor.is("(")) return cursor.is("name") && cursor.is("=>", 1);
  if (cursor.is(")", 1)) return cursor.is("=>", 2);
  return cursor.is("name", 1) && (cursor.is(",", 2) || cursor.is(":", 2) || (cursor.is(")", 2) && cursor.is("=>", 3)));
}

function parseLambda(cursor: Cursor, parseBody: Rule): Expression {
  const { start } = cursor;
  const params = cursor.accept("(")
    ? cursor.list(")", () => {
        const name = cursor.name("a parameter");
        return cursor.accept(":") ? { name, type: parseType(cursor) } : { name };
      })
    : [{ name: cursor.take() }];
  cursor.expect("=>");
  const body = parseBody(cursor);
  return { kind: "lambda", params, body, span: cursor.spanFrom(start) };
}

function chain(kind: "arithmetic" | "comparison" | "logic" | "coalesce", operators: string[], operand: Rule): Rule {
  return (cursor) => {
    const { start } = cursor;
    const first = operand(cursor);
    if (!operators.includes(cursor.peek().kind)) return first;
    const links: Link[] = [];
    while (operators.includes(cursor.peek().kind)) {
      if (kind === "comparison" && links.length > 0) cursor.fail("Comparisons do not chain. Join them with 'and'");
      else cursor.limitChain(links.push({ operator: cursor.take(), operand: operand(cursor) }));
    }
    return { kind, first, links, span: cursor.spanFrom(start) };
  };
}

const parseProduct = chain("arithmetic", ["*", "/"], parseNegation);
const parseSum = chain("arithmetic", ["+", "-"], parseProduct);
const parseComparison = chain("comparison", ["==", "!=", "<", "<=", ">", ">="], parseSum);
const parseAnd = chain("logic", ["and"], parseNot);
const parseOr: Rule = chain("logic", ["or"], parseAnd);
const parseCoalesce = chain("coalesce", ["??"], parseGuard);

const INFIX_WORDS = new Set(["filter", "map", "all", "any"]);

/** These words are not reserved: before `=`, one is the name that the next declaration assigns. */
const isInfix = (cursor: Cursor): boolean =>
  cursor.is("name") && INFIX_WORDS.has(cursor.peek().text) && !cursor.is("=", 1);

/** `xs filter a map b`. The body of a lambda here ends at the next of these words. */
export function parseInfix(cursor: Cursor): Expression {
  const { start } = cursor;
  const first = parseOr(cursor);
  if (!isInfix(cursor)) return first;
  const links: Link[] = [];
  while (isInfix(cursor)) {
    const operator = cursor.take();
    const operand = cursor.nested(() => (isLambda(cursor) ? parseLambda(cursor, parseOr) : parseOr(cursor)));
    cursor.limitChain(links.push({ operator, operand }));
  }
  return { kind: "infix", first, links, span: cursor.spanFrom(start) };
}

function parseGuard(cursor: Cursor): Expression {
  const { start } = cursor;
  const value = parseInfix(cursor);
  if (!cursor.accept("when")) return value;
  const condition = parseInfix(cursor);
  if (cursor.is("when")) cursor.fail("Guards do not chain. Join the conditions with 'and'");
  return { kind: "guard", value, condition, span: cursor.spanFrom(start) };
}

function parseNot(cursor: Cursor): Expression {
  const { start } = cursor;
  if (!cursor.accept("not")) return parseComparison(cursor);
  const operand = cursor.nested(() => parseNot(cursor));
  return { kind: "not", operand, span: cursor.spanFrom(start) };
}

function parseNegation(cursor: Cursor): Expression {
  const { start } = cursor;
  if (!cursor.accept("-")) return parsePostfix(cursor, true);
  const operand = cursor.nested(() => parseNegation(cursor));
  const span = cursor.spanFrom(start);
  if (operand.kind !== "literal" || typeof operand.value !== "number") return { kind: "negate", operand, span };
  return { ...operand, value: 0 - operand.value, span };
}

/** Without `braces`, as in what a `match` looks at, a `{` is left for the caller. */
export function parsePostfix(cursor: Cursor, braces: boolean): Expression {
  const { start } = cursor;
  const target = parsePrimary(cursor);
  const steps: Access[] = [];
  for (let step = parseAccess(cursor, braces); step; step = parseAccess(cursor, braces)) {
    cursor.limitChain(steps.push(step));
  }
  return steps.length === 0 ? target : { kind: "access", target, steps, span: cursor.spanFrom(start) };
}

function parseAccess(cursor: Cursor, braces: boolean): Access | undefined {
  const { kind, start } = cursor.peek();
  if (kind !== "." && kind !== "?.") return kind === "{" && !braces ? undefined : parseProjection(cursor);
  cursor.take();
  const name = cursor.fieldName();
  return { kind: "field", name, optional: kind === "?.", span: cursor.spanFrom(start) };
}

export function parseProjection(cursor: Cursor): Access | undefined {
  const { kind, start } = cursor.peek();
  if (kind !== "[" && kind !== "{") return undefined;
  cursor.take();
  if (cursor.is("int")) cursor.fail("There is no indexing. Use list-first, list-last or filter");
  const names = cursor.list(kind === "[" ? "]" : "}", () => cursor.fieldName());
  if (names.length === 0) cursor.fail("A projection names at least one field", cursor.spanFrom(start));
  return { kind: "projection", names, span: cursor.spanFrom(start) };
}
