import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "tsup";

/** Runs `programs/NAME.ts` in a new process, in a scratch folder, and gives the JSON that it prints. */
export type Run = <Result>(name: string, args?: unknown[], flags?: string[]) => Result;

/** Bundles the programs as the packages are bundled, because code that tsx loads makes its closures far more slowly. */
export async function withPrograms(body: (run: Run) => void): Promise<void> {
  const cache = join(import.meta.dirname, "../node_modules/.cache");
  mkdirSync(cache, { recursive: true });
  const [outDir, cwd] = [mkdtempSync(join(cache, "bench-")), mkdtempSync(join(tmpdir(), "trail-bench-"))];
  try {
    await build({
      entry: [join(import.meta.dirname, "programs/*.ts").replaceAll("\\", "/")],
      outDir,
      format: "esm",
      target: "node20",
      config: false,
      silent: true,
      removeNodeProtocol: false,
      external: [/^(?![./]|[A-Za-z]:)/],
      outExtension: () => ({ js: ".mjs" }),
    });
    body((name, args = [], flags = []) => {
      const command = [...flags, join(outDir, `${name}.mjs`), ...args.map(String)];
      return JSON.parse(execFileSync(process.execPath, command, { cwd, encoding: "utf8" }));
    });
  } finally {
    for (const folder of [outDir, cwd]) rmSync(folder, { recursive: true, force: true });
  }
}
