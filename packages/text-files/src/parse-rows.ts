import { FileError } from "./error.js";
import { jsonRows } from "./json-rows.js";
import type { TextFile } from "./read.js";
import type { Columns, Rows } from "./rows.js";
import { parseTable, type Table } from "./table.js";
import { findHeader, likelyDelimiter, tableRows } from "./table-rows.js";

export interface RowOptions {
  columns: Columns;
  /** Take a file that is neither JSON nor a table as one row a line, holding the first column. */
  plainLines?: boolean;
  /** Names the columns of a table without a header, from its cells. Without an answer such a table is refused. */
  nameColumns?(cells: string[][]): string[] | undefined;
}

/**
 * The rows of JSON Lines, JSON, CSV or TSV, told apart by their content.
 * @example const { rows, problems } = parseRows(await readTextFile("a.csv"), { columns: { text: ["utterance"] } });
 */
export function parseRows({ name, extension, text }: TextFile, options: RowOptions): Rows {
  const { columns } = options;
  const required = Object.keys(columns)[0] as string;
  if (/^(json|jsonl|ndjson)$/.test(extension) || /^\s*(\[\s*)?\{\s*"/.test(text)) return jsonRows(text, columns);
  const isTable = extension === "csv" || extension === "tsv" || !options.plainLines;
  // Among plain lines, "text, please" is a sentence: only a first line of bare names makes them a table.
  const header =
    isTable || /^\s*"?\w+"?([\t,;|]"?\w+"?)+\n/.test(text) ? findHeader(text, columns, isTable) : undefined;
  if (header) return tableRows(text, header);
  if (!isTable) {
    const rows = text.split("\n").map((line, n) => ({ line: n + 1, fields: { [required]: line.trim() } }));
    return { rows: rows.filter(({ fields }) => fields[required]), problems: [] };
  }
  const delimiter = likelyDelimiter(text);
  const names = options.nameColumns?.(parseTable(text, delimiter).records.map(({ cells }) => cells));
  if (names) return tableRows(text, { line: 0, delimiter, names });
  const accepted = [required, ...(columns[required] ?? [])].join(", ");
  throw new FileError(`${name} has no header row with a "${required}" column (accepted names: ${accepted}).`);
}

/**
 * The cells of a CSV or TSV file, for a caller that finds the header itself.
 * @example const { records, problems } = parseCells(await readTextFile("terms.csv"));
 */
export const parseCells = ({ text }: TextFile): Table => parseTable(text, likelyDelimiter(text));
