import { type CsvError, parse } from "csv-parse/sync";
import type { RowProblem } from "./rows.js";

export interface Cells {
  line: number;
  cells: string[];
}

export interface Table {
  records: Cells[];
  problems: RowProblem[];
}

const filled = ({ cells }: Cells): boolean => cells.some(Boolean);

function quoted(text: string, delimiter: string, strict: boolean): Table {
  const records: Cells[] = [];
  let line = 1;
  try {
    // Spaces around a quoted cell would hide its quotes.
    parse(text, {
      delimiter,
      ltrim: delimiter !== "\t",
      relax_column_count: true,
      relax_quotes: !strict,
      on_record: (cells: string[], { lines }) => {
        records.push({ line, cells: cells.map((cell) => cell.trim()) });
        line = lines + 1;
        return null;
      },
    });
  } catch (error) {
    const unclosed = (error as CsvError).code === "CSV_QUOTE_NOT_CLOSED";
    const message = unclosed ? "a quote is never closed, so the rest cannot be read" : (error as Error).message;
    return { records: records.filter(filled), problems: [{ line, message }] };
  }
  return { records: records.filter(filled), problems: [] };
}

/** The rows that are not blank. Tab-separated text has quoted cells if a spreadsheet wrote it, and else none. */
export function parseTable(text: string, delimiter: string): Table {
  if (delimiter !== "\t") return quoted(text, delimiter, false);
  const table = quoted(text, delimiter, true);
  if (table.problems.length === 0) return table;
  const records = text
    .split("\n")
    .map((line, n) => ({ line: n + 1, cells: line.split("\t").map((cell) => cell.trim()) }));
  return { records: records.filter(filled), problems: [] };
}
