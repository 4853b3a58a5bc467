// Process CPU time of compiling, by the number of lines. The peer is V8 parsing the same program as JavaScript.
import { compile, type Signature } from "@earthcloud/pipeline-lang";
import { cpuMedian, scaled } from "../../../scripts/bench/measure.js";
import { figure, report } from "../../../scripts/bench/report.js";

const text = { kind: "string" } as const;
const modules: Signature[] = [
  { name: "Step", description: "", version: "1.0", tags: [], params: [{ name: "text", type: text }], returns: text },
];

const SHAPES: Record<string, (line: number) => string> = {
  calls: (n) => `value${n + 1} = Step(value${n})`,
  mixed: (n) =>
    [
      `value${n + 1} = Step(value${n}) with retry: 2, timeout: 1s`,
      `value${n + 1} = if (string-length(value${n}) > ${n}) value${n} else "short"`,
      `value${n + 1} = ({ a: value${n} } + { b: ${n} }).a`,
      `value${n + 1} = "\${value${n}} and \${${n} * 2}"`,
    ][n % 4] ?? "",
  "a wrong name on every line": (n) => `value${n + 1} = Step(valeu${n})`,
  "a syntax error on every line": (n) => `value${n + 1} = Step(value${n}`,
};

const body = (lines: number, line: (n: number) => string): string =>
  Array.from({ length: lines }, (_, n) => line(n)).join("\n");

/** Milliseconds for each time, in rounds of some 10,000 lines. */
async function milliseconds(lines: number, work: () => unknown): Promise<number> {
  const times = scaled(10_000 / lines);
  const round = (): void => {
    for (let time = 0; time < times; time++) work();
  };
  return (await cpuMedian(round, 3)) / times / 1000;
}

const SIZES = [500, 1000, 5000, 25_000].filter((lines) => lines <= scaled(25_000, 1000));
const script = body(1000, (n) => `const value${n + 1} = Step(value${n})`);
let edition = 0;
const theirs = await milliseconds(1000, () => new Function(`${script}\n// ${edition++}`));
for (const [shape, line] of Object.entries(SHAPES)) {
  const times = new Map<number, number>();
  // The largest goes first, so that the compiler is warm for the small ones.
  for (const lines of SIZES.toReversed()) {
    const source = `in value0: String\n${body(lines, line)}\nout value${lines}`;
    times.set(lines, await milliseconds(lines, () => compile(source, modules)));
  }
  console.log(SIZES.map((lines) => `${lines} lines: ${figure(times.get(lines) ?? 0)} ms`).join("; "));
  const what = `Compiling 1,000 lines, ${shape}`;
  report({ what, unit: "ms", ours: times.get(1000) ?? 0, peer: "V8 parsing the calls", theirs });
}
