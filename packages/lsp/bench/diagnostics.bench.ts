// Process CPU time from `didOpen` to `publishDiagnostics` for 1,000 lines, framing and JSON included. The peer is
// `compile` alone. Each program gets a new process.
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

const shown = ({ all, main }: { all: number; main: number | null }): string =>
  `${all.toFixed(0)} ms${main === null ? "" : ` (main thread ${main.toFixed(0)})`}`;

const script = join(import.meta.dirname, "time-diagnostics.js");
for (const [shape, line] of Object.entries(SHAPES)) {
  const input = ["in v0: String", ...Array.from({ length: 998 }, (_, n) => line(n)), "out v998"].join("\n");
  const { cold, early, warm, peer, diagnostics } = JSON.parse(
    execFileSync(process.execPath, [script], { input, encoding: "utf8" }),
  );
  console.log(
    `${shape} (${diagnostics} diagnostics): first ${shown(cold)}, next ten ${shown(early)}, then ${shown(warm)}; ${(warm.all / peer.all).toFixed(1)} times the peer`,
  );
}
