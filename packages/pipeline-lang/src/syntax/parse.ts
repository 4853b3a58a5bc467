import type { Problem } from "../diagnostics/diagnostic.js";
import type { Span } from "../graph/graph.js";
import { Cursor } from "./cursor.js";
import { parseExpression, parseProjection } from "./parse-expression.js";
import { parseType } from "./parse-type.js";
import type { Token } from "./token.js";
import type { Annotation, Declaration, Name } from "./tree.js";

/**
 * Reads any tokens, a declaration at a time, so that a caller need not keep them all. After a syntax error, which it
 * adds to `problems`, it gives what it has of that declaration and goes on at the next.
 */
export function* parse(tokens: Token[], problems: Problem[]): Generator<Declaration> {
  const cursor = new Cursor(tokens, problems);
  while (!cursor.is("end")) {
    if (cursor.accept(";")) continue;
    const declaration = parseDeclaration(cursor);
    if (declaration.kind === "assignment") cursor.accept(",");
    if (!canEnd(cursor)) cursor.unexpected("the end of the declaration");
    declaration.span = cursor.spanFrom(declaration.span.start);
    declaration.broken = cursor.failed;
    yield declaration;
    if (!cursor.failed) continue;
    const skipped = cursor.recover();
    const names = declaredIn(skipped, declaration.kind === "unknown");
    if (names.length > 0) yield { kind: "unknown", names, span: cursor.spanFrom(skipped[0]?.start ?? 0), broken: true };
  }
}

/** The names that skipped tokens seem to declare. After an unknown word, as in `input x: Int`, the first is one. */
function declaredIn(tokens: Token[], followsUnknown: boolean): Name[] {
  return tokens.flatMap(({ kind, text, start, end }, at) => {
    const isDeclared = tokens[at + 1]?.kind === "=" || tokens[at - 1]?.kind === "in" || (followsUnknown && at === 0);
    return kind === "name" && isDeclared ? [{ text, span: { start, end } }] : [];
  });
}

/** A word on a new line is the fault of that line, if it is one; anything else left over spoils this declaration. */
function canEnd(cursor: Cursor): boolean {
  const { kind, startsLine } = cursor.peek();
  if (["end", ";", "@", "in", "out", "use", "type"].includes(kind)) return true;
  return (startsLine && (cursor.isWord() || kind === "invalid")) || (kind === "name" && cursor.is("=", 1));
}

function parseDeclaration(cursor: Cursor): Declaration {
  const common: { span: Span; broken: boolean } = { span: cursor.spanFrom(cursor.start), broken: false };
  const annotations: Annotation[] = [];
  while (cursor.is("@")) annotations.push(parseAnnotation(cursor));
  if (cursor.accept("in")) {
    const name = cursor.name("the input's name");
    cursor.expect(":", "':' and a type");
    return { kind: "input", name, type: parseType(cursor), annotations, ...common };
  }
  if (cursor.accept("out")) {
    const name = cursor.name("the name of a value");
    if (cursor.is(".") || cursor.is("(") || cursor.is("=")) cursor.fail("'out' takes a name. Assign the value first");
    return { kind: "output", name, projection: parseProjection(cursor), annotations, ...common };
  }
  if (annotations.length > 0) {
    cursor.fail("An annotation must be followed by 'in' or 'out'", annotations.at(-1)?.span);
    return { kind: "unknown", names: [], ...common };
  }
  if (cursor.accept("type")) {
    // On a line of its own, the name would look like the start of an assignment.
    const name = cursor.is("name") ? cursor.take() : cursor.name("the type's name");
    cursor.expect("=");
    return { kind: "type", name, type: parseType(cursor), ...common };
  }
  if (cursor.accept("use")) {
    const path = [cursor.name("a namespace")];
    while (cursor.accept(".")) path.push(cursor.fieldName());
    return { kind: "use", path, alias: cursor.accept("as") ? cursor.name("an alias") : undefined, ...common };
  }
  if (!cursor.is("name")) {
    const reserved = cursor.isWord() && cursor.is("=", 1) ? ", which is a reserved word" : "";
    cursor.unexpected("a declaration", reserved);
    return { kind: "unknown", names: [], ...common };
  }
  const name = cursor.take();
  if (cursor.accept("=")) return { kind: "assignment", name, value: parseExpression(cursor), ...common };
  cursor.unexpected(
    `'=' after '${name.text.slice(0, 40)}'`,
    ". A declaration is 'in', 'out', 'type', 'use' or 'name = …'",
  );
  return { kind: "unknown", names: [name], ...common };
}

function parseAnnotation(cursor: Cursor): Annotation {
  const { start } = cursor.take().span;
  const name = cursor.name("'example', 'source' or 'sink'");
  cursor.expect("(");
  const args = cursor.list(")", () => {
    const label: Name | undefined = cursor.isWord() && cursor.is(":", 1) ? cursor.take() : undefined;
    if (label) cursor.take();
    return { name: label, value: parseExpression(cursor) };
  });
  return { name, args, span: cursor.spanFrom(start) };
}
