// Process CPU time from `didOpen` to `publishDiagnostics` for 1,000 lines, framing and JSON included. The peer is
// `compile` alone. Each program gets a new process.
import { runProgram } from "../../../scripts/bench/program.js";
import { report } from "../../../scripts/bench/report.js";
import type { Time, Times } from "./time-diagnostics.js";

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

const shown = ({ all, main }: Time): string =>
  `${all.toFixed(0)} ms${!main ? "" : ` (main thread ${main.toFixed(0)})`}`;

const program = new URL("time-diagnostics.ts", import.meta.url);
for (const [shape, line] of Object.entries(SHAPES)) {
  const input = ["in v0: String", ...Array.from({ length: 998 }, (_, n) => line(n)), "out v998"].join("\n");
  const { cold, early, warm, peer, diagnostics } = runProgram<Times>(program, [], input);
  console.log(`${diagnostics} diagnostics: first ${shown(cold)}, next ten ${shown(early)}, then ${shown(warm)}`);
  const beside = { unit: "ms", peer: "a warm compile", theirs: peer.all, target: { of: "ours", atMost: 50 } } as const;
  report({ what: `Diagnostics, ${shape}, first`, ours: cold.all, ...beside });
  report({ what: `Diagnostics, ${shape}, warm`, ours: warm.all, ...beside });
}
