import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Runs part of a benchmark in a new process, loaded as this one was, and gives the JSON that it prints. */
export function runProgram<Result>(file: URL, args: readonly unknown[] = [], input = ""): Result {
  const command = [...process.execArgv, fileURLToPath(file), ...args.map(String)];
  return JSON.parse(execFileSync(process.execPath, command, { input, encoding: "utf8" }));
}
