import type { Cursor } from "./cursor.js";
import { parseExpression } from "./parse-expression.js";
import { parseString } from "./parse-primary.js";
import type { Option, Setting } from "./tree.js";

export const OPTION_NAMES: ReadonlySet<string> = new Set([
  ...["retry", "timeout", "delay", "backoff", "fallback", "on_error", "cache", "cache_backend"],
  ...["throttle", "concurrency", "lazy", "priority", "batch", "batch_timeout", "checkpoint", "window", "join"],
]);

/** What follows `with`. Whether an option exists, and takes its value, is for the checker to say. */
export function parseOptions(cursor: Cursor): Option[] {
  const options = [parseOption(cursor)];
  while (cursor.is(",") && continues(cursor)) {
    cursor.take();
    options.push(parseOption(cursor));
  }
  return options;
}

/** Outside a record, `name:` after a comma can only be meant as an option, even if it is misspelt. */
function continues(cursor: Cursor): boolean {
  if (cursor.is("lazy", 1)) return true;
  if (!cursor.is("name", 1) || !cursor.is(":", 2)) return false;
  return cursor.commas !== "fields" || OPTION_NAMES.has(cursor.peek(1).text);
}

function parseOption(cursor: Cursor): Option {
  const name = cursor.is("lazy") ? cursor.take() : cursor.name("an option");
  if (name.text === "lazy" && !cursor.is(":")) return { name, value: { kind: "flag", span: name.span } };
  cursor.expect(":");
  if (name.text !== "fallback" && OPTION_NAMES.has(name.text)) return { name, value: parseSetting(cursor) };
  if (name.text !== "fallback" && isQuantity(cursor)) return { name, value: parseSetting(cursor) };
  const value = parseExpression(cursor);
  return { name, value: { kind: "expression", value, span: value.span } };
}

const isQuantity = (cursor: Cursor): boolean => cursor.is("int") || cursor.is("float") || cursor.is("duration");

function parseSetting(cursor: Cursor): Setting {
  const { start } = cursor;
  if (cursor.is('"')) return { kind: "expression", value: parseString(cursor), span: cursor.spanFrom(start) };
  if (cursor.is("true") || cursor.is("false") || (cursor.is("name") && !cursor.beginsDeclaration())) {
    const { text, span } = cursor.take();
    if (!cursor.accept("(")) return { kind: "word", text, span };
    const args = cursor.nested(() => cursor.list(")", () => parseSetting(cursor)));
    return { kind: "form", text, args, span: cursor.spanFrom(start) };
  }
  const sign = cursor.accept("-") ? "-" : "";
  if (!isQuantity(cursor)) cursor.unexpected("the option's value");
  const kind = cursor.is("duration") ? "duration" : "number";
  const text = sign + cursor.take().text;
  if (kind === "number" && cursor.is("/") && (cursor.is("duration", 1) || cursor.is("name", 1))) {
    cursor.take();
    return { kind: "rate", count: text, per: cursor.take().text, span: cursor.spanFrom(start) };
  }
  return { kind, text, span: cursor.spanFrom(start) };
}
