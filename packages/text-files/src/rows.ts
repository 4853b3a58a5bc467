/** Lines count from 1. */
export interface Row {
  line: number;
  fields: Record<string, unknown>;
}

export interface RowProblem {
  line: number;
  message: string;
}

export interface Rows {
  rows: Row[];
  /** What could not be read. The rows around it are whole. */
  problems: RowProblem[];
}

/** For each field that the caller wants, the other names that people give it. The first field must be there. */
export type Columns = Record<string, readonly string[]>;

const plain = (name: string): string =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

/** Gives a header its fields' own names, whatever their case and spacing. An own name outranks another one. */
export function fieldNames(header: string[], columns: Columns): string[] {
  const names = header.map((name) => name.trim());
  const plains = header.map(plain);
  for (const [field, others] of Object.entries(columns)) {
    const at = [field, ...others].map((name) => plains.indexOf(plain(name))).find((found) => found >= 0);
    if (at !== undefined) names[at] = field;
  }
  return names;
}
