/** A label and its text. A row without text is left out. */
export type Line = [label: string, text: string | undefined];

/** Users' text must not drive the terminal: control characters are shown as escapes. */
export const printable = (text: string): string =>
  text.replace(/(?![\n\t])[\p{Cc}\u202a-\u202e]/gu, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);

export const percent = (fraction: number): string => `${Math.round(100 * fraction)}%`;

const dim = (text: string): string =>
  process.stdout.isTTY && !process.env.NO_COLOR ? `\u001b[2m${text}\u001b[0m` : text;

/** Labels in a column, each beside its text. */
export function labelled(lines: Line[]): string {
  const shown = lines.filter((line): line is [string, string] => Boolean(line[1]));
  const width = Math.max(9, ...shown.map(([label]) => label.length)) + 2;
  return shown
    .map(
      ([label, text]) =>
        dim(printable(label).padEnd(width)) + printable(text).replaceAll("\n", `\n${" ".repeat(width)}`),
    )
    .join("\n");
}

/** Rows of cells, in aligned columns. */
export function table(rows: string[][]): string {
  const widths = (rows[0] ?? []).map((_, n) => Math.max(...rows.map((row) => row[n]?.length ?? 0)));
  const lines = rows.map((row) => printable(row.map((cell, n) => cell.padEnd(widths[n] ?? 0)).join("  ")).trimEnd());
  return lines.map((line, n) => (n === 0 ? dim(line) : line)).join("\n");
}
