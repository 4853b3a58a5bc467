import { textOf } from "../data.js";
import { limits } from "../limits.js";
import { StageError } from "../stage-error.js";

/**
 * Writes a value into a URL. At the very start it is the base, and is taken as it is. Anywhere else it is escaped, so
 * it stays within the label, segment or parameter where the author put it.
 */
export function spliceIntoUrl(value: unknown, before: string, after: string): string {
  const text = textOf(value).toWellFormed();
  if (before.length + text.length > limits.urlLength) refuse(`makes it longer than ${limits.urlLength} characters`);
  if (before === "") {
    if (after.startsWith("://") && !/^https?$/i.test(text)) refuse("as a scheme must be http or https");
    return text;
  }
  if (/[?#]/.test(before)) return encodeURIComponent(text);
  if (!/^\s*[a-z]+:[/\\]*[^/\\]*$/i.test(before)) return segment(text);

  // No path has begun. The value is a part of the host only where the author left that unfinished.
  if (before.endsWith("//") && /^([\w.-]+|\[[\da-f:]+\])(:\d+)?$/i.test(text)) return text;
  if (/[/.:@-]$/.test(before)) {
    if (text === "" && before.endsWith("/")) refuse("as a host must not be empty");
    return encodeURIComponent(text);
  }
  if (text !== "" && !text.startsWith("/")) refuse("just after the host must begin with /");
  return text.split("/").map(segment).join("/");
}

function segment(text: string): string {
  // No escape hides these from a URL parser.
  if (text === "." || text === "..") refuse("in a path must not be . or ..");
  return encodeURIComponent(text);
}

function refuse(reason: string): never {
  throw new StageError("ValidationError", `a value spliced into a URL ${reason}`);
}
