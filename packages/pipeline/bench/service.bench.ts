// Measures the built service, in processor time: the cost of `execute`, and of a runaway run.
import { useSqlite } from "@earthcloud/database/sqlite";
import { createEngine } from "@earthcloud/pipeline";
import { usePipelineService } from "@earthcloud/pipeline/service";
import { all, main, type Operation } from "effection";
import { costOf, peakMb, scaled } from "../../../scripts/bench/measure.js";
import { figure, report } from "../../../scripts/bench/report.js";

/** Microseconds for each call, when `width` callers each make one after another. */
function* each(call: () => Operation<unknown>, width: number, calls = 10_000): Operation<number> {
  const turns = scaled(calls / width);
  function* caller(): Operation<void> {
    for (let made = 0; made < turns; made++) yield* call();
  }
  const round = (): Operation<unknown> => all(Array.from({ length: width }, caller));
  yield* round();
  return (yield* costOf(round(), turns * width)).cpu;
}

await main(function* () {
  const engine = createEngine();
  const service = yield* usePipelineService({ engine, database: yield* useSqlite(":memory:") });
  const source = "in text: String\na = Trim(text)\nb = Uppercase(a)\nc = WordCount(b)\nout c";
  const [{ pipeline }, inputs] = [engine.compile(source), { text: " a b " }];
  if (!pipeline) throw new Error("The pipeline does not compile");
  yield* service.compile({ source, name: "p" });
  const bare = yield* each(() => engine.run(pipeline, inputs), 50);
  for (const width of [50, 1]) {
    const cost = yield* each(() => service.execute({ ref: "p", inputs }), width, width > 1 ? 10_000 : 2000);
    report({ what: `A stored pipeline, ${width} at once`, unit: "µs", ours: cost, peer: "engine.run", theirs: bare });
  }

  for (const [length, body] of [
    [10_000, "map(r, (b) => a + b)"],
    [5000, "map(r, (b) => a + b)"],
    [5000, "map(r, (b) => { a: a, b: b })"],
  ]) {
    function* runaway(): Operation<void> {
      const { error } = yield* service.run({ source: `r = Range(0, ${length})\nm = map(r, (a) => ${body})\nout m` });
      console.log(`${length} × ${body}: ${error}`);
    }
    const { cpu } = yield* costOf(runaway());
    console.log(`  ${figure(cpu / 1000)} ms; the process has peaked at ${figure(peakMb())} MB`);
  }
});
