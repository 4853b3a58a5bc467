// npm run specs [-- --check REPORT]: writes the generated files of specs/, or checks them and the tests' JSON report.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { runSpecs } from "./run.js";

try {
  const { check, directory = fileURLToPath(new URL("../../specs", import.meta.url)) } = parseArgs({
    options: { check: { type: "string" }, directory: { type: "string" } },
  }).values;
  const faults = await runSpecs(directory, check);
  if (faults.length > 0) throw new Error(faults.join("\n"));
  console.log(
    check
      ? "Every MUST has a passing test, and no generated file is stale."
      : "Wrote the Markdown and the JSON Schemas.",
  );
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
