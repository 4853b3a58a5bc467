// What the engine adds to calls that do nothing, in CPU time, beside a plain loop that awaits the same functions.
import { createEngine, type Module, type Pipeline } from "@earthcloud/pipeline";
import { all, type Operation, run, withResolvers } from "effection";
import { cpuMedian, cpuOnce, scaled } from "../../../scripts/bench/measure.js";
import { reportFlatHeap } from "../../../scripts/bench/memory.js";
import { figure, report } from "../../../scripts/bench/report.js";

const RUNS_AT_ONCE = 1000;
let arrived = 0;
const everyoneArrived = withResolvers();

const bodies: Record<string, (args: Record<string, unknown>) => unknown> = {
  Sync: ({ n }) => n,
  Async: async ({ n }) => n,
  *Generator({ n }) {
    return n;
  },
  *Meet({ n }) {
    if (++arrived === RUNS_AT_ONCE) everyoneArrived.resolve(undefined);
    yield* everyoneArrived.operation;
    return n;
  },
};
const modules: Module[] = Object.entries(bodies).map(([name, body]) => ({
  name,
  description: "Gives its argument.",
  version: "1.0",
  tags: [],
  params: [{ name: "n", type: { kind: "int" } }],
  returns: { kind: "int" },
  run: body,
}));
const engine = createEngine({ modules });

function chain(module: string, length: number, options = ""): string {
  const calls = Array.from({ length }, (_, at) => `v${at + 1} = ${module}(v${at}) ${options}`);
  return ["in v0: Int", ...calls, `last = v${length}`, "out last"].join("\n");
}

function compiled(source: string): Pipeline {
  const { pipeline, diagnostics } = engine.compile(source);
  if (!pipeline) throw new Error(diagnostics[0]?.message);
  return pipeline;
}

function* repeat(pipeline: Pipeline, times: number, first = 0): Operation<void> {
  for (let v0 = first; v0 < first + times; v0++) {
    const { outputs, error } = yield* engine.run(pipeline, { v0 });
    if (outputs.last !== v0) throw new Error(error ?? "A run gave the wrong value");
  }
}

/** Microseconds for each node, in rounds of about that many nodes. */
async function running(source: string, length: number, nodes: number): Promise<number> {
  const [pipeline, times] = [compiled(source), scaled(nodes / length)];
  return (await cpuMedian(() => run(() => repeat(pipeline, times)))) / times / length;
}

let edition = 0;
async function compiling(source: string, length: number): Promise<number> {
  const times = scaled(10_000 / length);
  const round = (): void => {
    for (let time = 0; time < times; time++) createEngine({ modules }).compile(`${source} # ${edition++}`);
  };
  return (await cpuMedian(round)) / times / length;
}

const loop = await cpuMedian(async () => {
  for (let n = 0; n < 100_000; n++) await bodies.Async?.({ n });
});
for (const { name, module, options = "", nodes } of [
  { name: "synchronous", module: "Sync", nodes: 50_000 },
  { name: "promises", module: "Async", nodes: 50_000 },
  { name: "operations", module: "Generator", nodes: 3000 },
  { name: "retry and timeout", module: "Async", options: "with retry: 2, timeout: 1s", nodes: 500 },
]) {
  report({
    what: `A node in a chain of 100, ${name}`,
    unit: "µs",
    ours: await running(chain(module, 100, options), 100, nodes),
    peer: "an awaited call",
    theirs: loop / 100_000,
    target: options ? undefined : { of: "ours", atMost: 15 },
  });
}

const [short, long] = [chain("Sync", 500), chain("Sync", 5000)];
const linear = { unit: "µs a node", peer: "500 nodes", target: { of: "ratio", atMost: 2 } } as const;
report({
  what: "Running 5,000 nodes",
  ours: await running(long, 5000, 50_000),
  theirs: await running(short, 500, 50_000),
  ...linear,
});
report({
  what: "Compiling 5,000 nodes",
  ours: await compiling(long, 5000),
  theirs: await compiling(short, 500),
  ...linear,
});

const five = compiled(chain("Async", 5));
await run(() => reportFlatHeap("runs of a pipeline", scaled(100_000, 10), (times) => repeat(five, times)));

const [ten, meeting] = [compiled(chain("Async", 10)), compiled(chain("Async", 10).replace("v5 = Async", "v5 = Meet"))];
const inTurn = await cpuOnce(() => run(() => repeat(ten, RUNS_AT_ONCE)));
const together = await cpuOnce(() =>
  run(() => all(Array.from({ length: RUNS_AT_ONCE }, (_, at) => repeat(meeting, 1, at)))),
);
const what = `${figure(arrived)} runs of 10 calls, all under way at once`;
report({ what, unit: "ms", ours: together / 1000, peer: "one after another", theirs: inTurn / 1000 });
