import { EarthCloudError } from "@earthcloud/glyphir";
import { printable } from "./print/terminal.js";

/** Ends a command with a failing exit code, after it has said why itself. */
export class Failed extends Error {
  constructor(readonly exitCode = 1) {
    super();
  }
}

/** Tells the user; with `json`, also prints the HTTP error body, so that each input still has its line. */
export function reportError(error: unknown, { json, where }: { json?: boolean; where?: string }): void {
  // Here the user is the operator, so an internal error is shown as it is.
  const message = `${where ? `${where}: ` : ""}${error instanceof Error ? error.message : String(error)}`;
  console.error(`earthcloud: ${printable(message)}`);
  if (json) console.log(JSON.stringify(new EarthCloudError(EarthCloudError.from(error).code, message)));
}
