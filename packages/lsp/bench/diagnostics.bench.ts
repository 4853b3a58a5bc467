// Process CPU time from `didOpen` to `publishDiagnostics` for 1,000 lines, framing and JSON included. The peer is
// `compile` alone. Each figure is the median of three new processes.
import { execFileSync } from "node:child_process";
import { join } from "node:path";

const SHAPES: Record<string, (n: number) => string> = {
  calls: (n) => `v${n + 1} = Step(v${n})`,
  mixed: (n) =>
    [
      `v${n + 1} = Step(v${n}) with retry: 2, timeout: 1s`,
      `v${n + 1} = if (string-length(v${n}) > ${n}) v${n} else "short"`,
      `v${n + 1} = ({ a: v${n} } + { b: ${n} }).a`,
      `v${n + 1} = "\${v${n}} and \${${n} * 2}"`,
    ][n % 4] ?? "",
  "a wrong name on every line": (n) => `v${n + 1} = Step(w${n})`,
  "a syntax error on every line": (n) => `v${n + 1} = Step(v${n}`,
};

const script = join(import.meta.dirname, "time-diagnostics.js");
for (const [shape, line] of Object.entries(SHAPES)) {
  const input = ["in v0: String", ...Array.from({ length: 998 }, (_, n) => line(n)), "out v998"].join("\n");
  const runs = [1, 2, 3].map(
    (): Record<string, number> => JSON.parse(execFileSync(process.execPath, [script], { input, encoding: "utf8" })),
  );
  const median = (key: string): number => runs.map((each) => each[key] ?? 0).sort((a, b) => a - b)[1] ?? 0;
  const [cold, early, warm] = ["cold", "early", "warm"].map((key) => median(key).toFixed(1));
  const ratio = (median("warm") / median("peer")).toFixed(1);
  console.log(
    `${shape} (${median("diagnostics")} diagnostics): first ${cold} ms, next ten ${early} ms, warm ${warm} ms; ${ratio} times the peer`,
  );
}
