// Process CPU time of compiling, by the number of lines. The peer is V8 parsing the same program as JavaScript.
import { compile, type Signature } from "../src/index.js";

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

function milliseconds(work: (round: number) => unknown, times: number): number {
  for (let round = 0; round < times; round++) work(-round);
  const before = process.cpuUsage();
  for (let round = 1; round <= times; round++) work(round);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / times / 1000;
}

const script = body(1000, (n) => `const value${n + 1} = Step(value${n})`);
const peer = milliseconds((round) => new Function(`${script}\n// ${round}`), 30);
for (const [shape, line] of Object.entries(SHAPES)) {
  const [small = 0, medium = 0, large = 0, huge = 0] = [500, 1000, 5000, 25_000].map((lines) => {
    const source = `in value0: String\n${body(lines, line)}\nout value${lines}`;
    return milliseconds(() => compile(source, modules), 25_000 / lines);
  });
  const times = [small, medium, large, huge].map((time) => time.toFixed(1)).join(", ");
  console.log(
    `${shape}: 500, 1,000, 5,000 and 25,000 lines in ${times} ms; ${(medium / peer).toFixed(0)} times the peer`,
  );
}
