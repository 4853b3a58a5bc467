import type { Cursor } from "./cursor.js";
import { parseExpression, parseInfix, parsePostfix } from "./parse-expression.js";
import { parseAtom } from "./parse-type.js";
import type { Expression, Pattern, Syntax } from "./tree.js";

/** `if (c) a else b`, or `if` or `when` with `then`. An `else` followed by another is one more arm, not nesting. */
export function parseIf(cursor: Cursor): Expression {
  const { start } = cursor;
  const arms: Syntax<"conditional">["arms"] = [];
  while (cursor.is("if") || cursor.is("when")) {
    const condition = parseCondition(cursor);
    cursor.limitChain(arms.push({ condition, value: parseExpression(cursor) }));
    cursor.expect("else");
  }
  const otherwise = parseExpression(cursor);
  return { kind: "conditional", arms, otherwise, span: cursor.spanFrom(start) };
}

function parseCondition(cursor: Cursor): Expression {
  const needsThen = cursor.is("when") || !cursor.is("(", 1) || cursor.hasThen();
  const isIf = cursor.take().text === "if";
  if (needsThen) {
    const condition = isIf ? parseExpression(cursor) : cursor.nested(() => parseInfix(cursor));
    if (cursor.is("name") && cursor.peek().text === "then") cursor.take();
    else cursor.unexpected("'then'");
    return condition;
  }
  cursor.expect("(");
  const condition = parseExpression(cursor);
  cursor.expect(")");
  return condition;
}

export function parseBranch(cursor: Cursor): Expression {
  const { start } = cursor.take().span;
  const arms: Syntax<"conditional">["arms"] = [];
  const outer = cursor.commas;
  cursor.commas = "items";
  cursor.expect("{");
  while (!cursor.is("otherwise") && !cursor.is("}") && !cursor.is("end")) {
    const condition = parseExpression(cursor);
    cursor.expect("->");
    cursor.limitChain(arms.push({ condition, value: parseExpression(cursor) }));
    if (!cursor.is("}")) cursor.expect(",");
  }
  if (cursor.is("}")) cursor.fail("A branch must end with an 'otherwise -> …' arm");
  cursor.expect("otherwise");
  cursor.expect("->");
  const otherwise = parseExpression(cursor);
  cursor.accept(",");
  cursor.expect("}", "'}' after the 'otherwise' arm");
  cursor.commas = outer;
  return { kind: "conditional", arms, otherwise, span: cursor.spanFrom(start) };
}

export function parseMatch(cursor: Cursor): Expression {
  const { start } = cursor;
  cursor.take();
  const scrutinee = parsePostfix(cursor, false);
  cursor.expect("{");
  if (cursor.is("}")) cursor.unexpected("a pattern");
  const arms = cursor.list("}", () => {
    const pattern = parsePattern(cursor);
    cursor.expect("->");
    return { pattern, value: parseExpression(cursor) };
  });
  cursor.limitChain(arms.length);
  return { kind: "match", scrutinee, arms, span: cursor.spanFrom(start) };
}

function parsePattern(cursor: Cursor): Pattern {
  const { start } = cursor;
  if (cursor.accept("{")) {
    const names = cursor.list("}", () => cursor.fieldName());
    return { kind: "record", names, span: cursor.spanFrom(start) };
  }
  if (cursor.accept("is")) {
    const type = parseAtom(cursor);
    return { kind: "type", type, span: cursor.spanFrom(start) };
  }
  if (cursor.is("name") && cursor.peek().text === "_") cursor.take();
  else cursor.unexpected("a pattern: '{ field }', 'is Type' or '_'");
  return { kind: "rest", span: cursor.spanFrom(start) };
}
