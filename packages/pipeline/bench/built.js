// What the engine adds to calls that do nothing, in CPU time, beside a plain loop that awaits the same functions.
import { createEngine } from "@earthcloud/pipeline";
import { all, run, withResolvers } from "effection";

/** @import { Module, Pipeline } from "@earthcloud/pipeline" */
/** @import { Operation } from "effection" */

const RUNS_AT_ONCE = 1000;
let arrived = 0;
const everyoneArrived = withResolvers();

/** @type {Record<string, (args: Record<string, unknown>) => unknown>} */
const bodies = {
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
/** @type {Module[]} */
const modules = Object.entries(bodies).map(([name, body]) => ({
  name,
  description: "Gives its argument.",
  version: "1.0",
  tags: [],
  params: [{ name: "n", type: { kind: "int" } }],
  returns: { kind: "int" },
  run: body,
}));
const engine = createEngine({ modules });

/** @type {(module: string, length: number, options?: string) => string} */
function chain(module, length, options = "") {
  const calls = Array.from({ length }, (_, at) => `v${at + 1} = ${module}(v${at}) ${options}`);
  return ["in v0: Int", ...calls, `last = v${length}`, "out last"].join("\n");
}

/** @type {(source: string) => Pipeline} */
function compiled(source) {
  const { pipeline, diagnostics } = engine.compile(source);
  if (!pipeline) throw new Error(diagnostics[0]?.message);
  return pipeline;
}

/** @type {(pipeline: Pipeline, times: number, first?: number) => Operation<void>} */
function* repeat(pipeline, times, first = 0) {
  for (let v0 = first; v0 < first + times; v0++) {
    const { outputs, error } = yield* engine.run(pipeline, { v0 });
    if (outputs.last !== v0) throw new Error(error ?? "A run gave the wrong value");
  }
}

/** @type {(work: () => unknown) => Promise<number>} */
async function microseconds(work) {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return user + system;
}

/**
 * The median of five rounds, after one to warm up.
 * @type {(work: () => unknown) => Promise<number>}
 */
async function median(work) {
  const rounds = [];
  for (let round = 0; round < 6; round++) rounds.push(await microseconds(work));
  return rounds.slice(1).sort((a, b) => a - b)[2] ?? 0;
}

console.log("A chain of 100 calls");
const peer =
  (await median(async () => {
    for (let n = 0; n < 100_000; n++) await bodies.Async?.({ n });
  })) / 100_000;
console.log(`  a plain awaited loop: ${peer.toFixed(2)} µs a call`);
for (const { module, options = "", times } of [
  { module: "Sync", times: 500 },
  { module: "Async", times: 500 },
  { module: "Generator", times: 30 },
  { module: "Async", options: "with retry: 2, timeout: 1s", times: 5 },
]) {
  const pipeline = compiled(chain(module, 100, options));
  const each = (await median(() => run(() => repeat(pipeline, times)))) / times / 100;
  console.log(
    `  ${`${module} ${options}`.trim()}: ${each.toFixed(2)} µs a node, ${(each / peer).toFixed(0)} × the loop`,
  );
}

console.log("Longer chains");
let edition = 0;
for (const length of [500, 1000, 2000, 5000]) {
  const source = chain("Sync", length);
  const pipeline = compiled(source);
  const running = (await median(() => run(() => repeat(pipeline, 50_000 / length)))) / 50_000;
  const compileAnew = () => {
    for (let time = 0; time < 10_000 / length; time++) createEngine({ modules }).compile(`${source} # ${edition++}`);
  };
  const compiling = (await median(compileAnew)) / 10_000;
  console.log(`  ${length} nodes: ${running.toFixed(2)} µs a node to run, ${compiling.toFixed(1)} µs to compile`);
}

const short = compiled(chain("Async", 5));
const heaps = await run(function* () {
  const sizes = [];
  for (let round = 0; round < 5; round++) {
    yield* repeat(short, 20_000);
    globalThis.gc?.();
    sizes.push((process.memoryUsage().heapUsed / 2 ** 20).toFixed(1));
  }
  return sizes;
});
console.log(`Heap after each 20,000 of 100,000 runs in one scope: ${heaps.join(", ")} MiB`);

const meeting = compiled(chain("Async", 10).replace("v5 = Async", "v5 = Meet"));
const together = await microseconds(() =>
  run(() => all(Array.from({ length: RUNS_AT_ONCE }, (_, at) => repeat(meeting, 1, at)))),
);
console.log(`${arrived} runs of 10 calls, all under way at once: ${(together / 1000).toFixed(0)} ms`);
