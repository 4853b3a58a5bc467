// Measures the built service, in processor time: the cost of `execute`, and of a runaway run.
import { useSqlite } from "@earthcloud/database/sqlite";
import { createEngine } from "@earthcloud/pipeline";
import { usePipelineService } from "@earthcloud/pipeline/service";
import { all, main } from "effection";

/** @import { Operation } from "effection" */

/** @param {Operation<unknown>} operation */
function* processorMs(operation) {
  const before = process.cpuUsage();
  yield* operation;
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/**
 * Microseconds for each call, when `width` callers each make one after another.
 * @param {() => Operation<unknown>} call
 * @param {number} width
 */
function* each(call, width, count = 10_000) {
  function* caller() {
    for (let made = 0; made < count / width; made++) yield* call();
  }
  const round = () => processorMs(all(Array.from({ length: width }, caller)));
  yield* round();
  return ((yield* round()) * 1000) / count;
}

await main(function* () {
  const engine = createEngine();
  const service = yield* usePipelineService({ engine, database: yield* useSqlite(":memory:") });
  const source = "in text: String\na = Trim(text)\nb = Uppercase(a)\nc = WordCount(b)\nout c";
  const [{ pipeline }, inputs] = [engine.compile(source), { text: " a b " }];
  if (!pipeline) throw new Error("The pipeline does not compile");
  yield* service.compile({ source, name: "p" });
  const bare = yield* each(() => engine.run(pipeline, inputs), 50);
  console.log(`engine.run: ${bare.toFixed(1)} µs`);
  for (const width of [50, 1]) {
    const cost = yield* each(() => service.execute({ ref: "p", inputs }), width, width > 1 ? 10_000 : 2000);
    console.log(`execute, ${width} at once: ${cost.toFixed(1)} µs, ${(cost / bare).toFixed(1)} × engine.run`);
  }

  for (const [length, body] of [
    [10_000, "map(r, (b) => a + b)"],
    [5000, "map(r, (b) => a + b)"],
    [5000, "map(r, (b) => { a: a, b: b })"],
  ]) {
    function* runaway() {
      const { error } = yield* service.run({ source: `r = Range(0, ${length})\nm = map(r, (a) => ${body})\nout m` });
      console.log(`${length} × ${body}: ${error}`);
    }
    const ms = yield* processorMs(runaway());
    console.log(
      `  ${ms.toFixed(0)} ms; the process has peaked at ${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MiB`,
    );
  }
});
