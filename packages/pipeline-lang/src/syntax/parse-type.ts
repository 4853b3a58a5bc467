import type { Cursor } from "./cursor.js";
import type { TypeSyntax } from "./tree.js";

export function parseType(cursor: Cursor): TypeSyntax {
  return cursor.nested(() => joined(cursor, "union", "|", () => joined(cursor, "merge", "+", () => parseAtom(cursor))));
}

function joined(cursor: Cursor, kind: "union" | "merge", symbol: string, part: () => TypeSyntax): TypeSyntax {
  const first = part();
  const parts = [first];
  while (cursor.accept(symbol)) cursor.limitChain(parts.push(part()));
  return parts.length === 1 ? first : { kind, parts, span: cursor.spanFrom(first.span.start) };
}

export function parseAtom(cursor: Cursor): TypeSyntax {
  const { start } = cursor;
  if (cursor.accept("{")) {
    const fields = cursor.list("}", () => {
      const name = cursor.fieldName();
      cursor.expect(":");
      return { name, type: parseType(cursor) };
    });
    return { kind: "record", fields, span: cursor.spanFrom(start) };
  }
  const name = cursor.name("a type");
  const args = cursor.accept("<") ? cursor.list(">", () => parseType(cursor)) : [];
  return { kind: "named", name, args, span: cursor.spanFrom(start) };
}
