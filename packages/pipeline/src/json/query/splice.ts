import { textOf } from "../data.js";
import { limits } from "../limits.js";

/** Writes a value into a JMESPath expression so that it cannot close the quotes around it, or add an operator. */
export function spliceIntoQuery(value: unknown, before: string): string {
  // The expression is about to be refused for its length.
  if (before.length > limits.expressionLength) return "";
  const text = textOf(value);
  const json = (item: unknown): string => JSON.stringify(item).replaceAll("`", "\\u0060");
  switch (openQuote(before)) {
    case "'":
      return text.replace(/[\\']/g, "\\$&");
    case '"':
      return json(text).slice(1, -1);
    case "`":
      return json(value);
    default:
      if (typeof value === "number" || (typeof value === "string" && /^\w+(\.\w+)*$/.test(value))) return text;
      return before.endsWith(".") ? json(text) : `\`${json(value)}\``;
  }
}

/** The innermost quote that is open at the end of the text. A JSON literal can have a string open inside it. */
function openQuote(text: string): string | undefined {
  const open: string[] = [];
  for (const [mark] of text.matchAll(/\\.|['"`]/gs)) {
    if (mark === open.at(-1)) open.pop();
    else if (mark.length === 1 && (open.length === 0 || (open.at(-1) === "`" && mark === '"'))) open.push(mark);
  }
  return open.at(-1);
}
