import { type Diagnostic, formatDiagnostic } from "@earthcloud/pipeline-lang";
import type { TextFile } from "@earthcloud/text-files";
import { CommandError } from "./exit.js";
import type { Output } from "./output.js";

const lineOf = ({ line, message }: Diagnostic): string => `Line ${line}: ${message}`;

/** Prints each with its excerpt of the file. */
export function showDiagnostics(diagnostics: Diagnostic[], file: TextFile, output: Output): void {
  for (const diagnostic of diagnostics) {
    const text = `${formatDiagnostic(diagnostic, file.text, file.name).trimEnd()}\n`;
    if (diagnostic.severity === "error") output.error(text);
    else output.warn(lineOf(diagnostic), text);
  }
}

export function compileError(diagnostics: Diagnostic[], file: TextFile, hint = ""): CommandError {
  const errors = diagnostics.filter(({ severity }) => severity === "error").map(lineOf);
  const count = errors.length === 1 ? "1 error" : `${errors.length} errors`;
  // The server's /compile calls the list `errors`, and its /run `compilationErrors`.
  return new CommandError("compile", `${file.name} has ${count}.${hint}`, {
    errors,
    compilationErrors: errors,
    diagnostics,
  });
}
