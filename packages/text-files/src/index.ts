export { FileError } from "./error.js";
export { parseCells, parseRows, type RowOptions } from "./parse-rows.js";
export { readTextFile, type TextFile } from "./read.js";
export type { Columns, Row, RowProblem, Rows } from "./rows.js";
