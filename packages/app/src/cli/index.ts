import { CommanderError } from "commander";
import { exportingSpans } from "../host/telemetry.js";
import { Failed, reportError } from "./failure.js";
import { flagsAfterGroup } from "./pipeline/index.js";
import { createProgram } from "./program.js";

/**
 * Runs the `earthcloud` command, and gives its exit code.
 * @example process.exitCode = await main(["parse", "Where is my order?"]);
 */
export async function main(args: string[]): Promise<number> {
  // `earthcloud … | head` closes the pipe early, which is no failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));
  const program = createProgram();
  try {
    await exportingSpans(() =>
      program.parseAsync(args.length > 0 ? flagsAfterGroup(args) : ["--help"], { from: "user" }),
    );
    return 0;
  } catch (error) {
    if (error instanceof CommanderError || error instanceof Failed) return error.exitCode;
    reportError(error, { json: args.includes("--json") });
    return 1;
  }
}
