import { type Columns, fieldNames, type Rows } from "./rows.js";
import { parseTable } from "./table.js";

const DELIMITERS = ["\t", ",", ";", "|"];
/** Titles and notes may stand above the header. */
const HEADER_WITHIN = 20;

interface Header {
  line: number;
  delimiter: string;
  names: string[];
}

/** The first line that names the required column. With `alone`, that may be its only column. */
export function findHeader(text: string, columns: Columns, alone: boolean): Header | undefined {
  const [required] = Object.keys(columns);
  const lines = text.split("\n", HEADER_WITHIN);
  const headers = lines.flatMap((line, n) =>
    DELIMITERS.map((delimiter) => {
      const names = fieldNames(parseTable(line, delimiter).records[0]?.cells ?? [], columns);
      return { line: n + 1, delimiter, names, known: names.filter((name) => Object.hasOwn(columns, name)).length };
    }),
  );
  return headers
    .filter(({ names }) => names.includes(required as string) && (alone || names.length > 1))
    .sort((a, b) => b.known - a.known || a.line - b.line || b.names.length - a.names.length)[0];
}

export function tableRows(text: string, header: Header): Rows {
  const { records, problems } = parseTable(text.split("\n").slice(header.line).join("\n"), header.delimiter);
  const result: Rows = {
    rows: [],
    problems: problems.map(({ line, message }) => ({ line: line + header.line, message })),
  };
  for (const { line: below, cells } of records) {
    const line = below + header.line;
    if (cells.slice(header.names.length).some(Boolean)) {
      const message = `${cells.length} cells under ${header.names.length} headings: quote text that holds "${header.delimiter}"`;
      result.problems.push({ line, message });
    } else if (!cells.every((cell, n) => !cell || cell.toLowerCase() === header.names[n]?.toLowerCase())) {
      // The test above drops the header where joined files repeat it.
      result.rows.push({
        line,
        fields: Object.fromEntries(cells.flatMap((cell, n) => (cell ? [[header.names[n], cell]] : []))),
      });
    }
  }
  result.problems.sort((a, b) => a.line - b.line);
  return result;
}

/** Of the delimiters, the one that cuts most lines into the same number of cells. */
export function likelyDelimiter(text: string): string {
  const sample = text.split("\n", 200).join("\n");
  const agreeing = (delimiter: string): number => {
    const widths = parseTable(sample, delimiter).records.map(({ cells }) => cells.length);
    return Math.max(0, ...widths.map((width) => (width < 2 ? 0 : widths.filter((other) => other === width).length)));
  };
  return DELIMITERS.map((delimiter) => ({ delimiter, lines: agreeing(delimiter) })).reduce((a, b) =>
    b.lines > a.lines ? b : a,
  ).delimiter;
}
