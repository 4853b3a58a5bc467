import { type Columns, fieldNames, type Rows } from "./rows.js";

function parsed(text: string): { value: unknown } | { fault: string } {
  try {
    return { value: JSON.parse(text) };
  } catch (error) {
    return { fault: `not valid JSON (${(error as Error).message})` };
  }
}

/** JSON Lines, or one JSON document: an object, or an array, whose items are numbered in place of lines. */
export function jsonRows(text: string, columns: Columns): Rows {
  const result: Rows = { rows: [], problems: [] };
  const add = (value: unknown, line: number): void => {
    if (typeof value !== "object" || value === null || Array.isArray(value)) {
      result.problems.push({ line, message: "not a JSON object" });
      return;
    }
    const names = fieldNames(Object.keys(value), columns);
    result.rows.push({ line, fields: Object.fromEntries(Object.values(value).map((item, n) => [names[n], item])) });
  };
  const whole = parsed(text);
  if ("value" in whole) {
    for (const [n, value] of [whole.value].flat().entries()) add(value, n + 1);
    return result;
  }
  // A first line that is only a bracket opens a document, whose lines mean nothing one by one.
  if (/^\s*[[{]\s*\n/.test(text)) return { rows: [], problems: [{ line: 1, message: whole.fault }] };
  for (const [n, line] of text.split("\n").entries()) {
    if (!line.trim()) continue;
    const row = parsed(line);
    if ("value" in row) add(row.value, n + 1);
    else result.problems.push({ line: n + 1, message: row.fault });
  }
  return result;
}
