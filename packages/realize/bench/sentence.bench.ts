// The time that the offline model takes for a sentence of 11 to 13 words, in its worker, once it has warmed up.
// The peer is the model on the first quarter of the same sentences.
import { readFileSync } from "node:fs";
import { modelDirectory } from "@earthcloud/model-en-zh";
import { useOfflineModel } from "@earthcloud/realize";
import { main, type Operation } from "effection";
import { costOf, median, scaled } from "../../../scripts/bench/measure.js";
import { figure, report } from "../../../scripts/bench/report.js";

const pairs = readFileSync(`${modelDirectory}../training/tuning.tsv`, "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split("\t"));
const twelve = pairs.filter(([english]) => Math.abs((english?.split(" ").length ?? 0) - 12) <= 1);
const timed = twelve.slice(0, scaled(twelve.length));

await main(function* () {
  const model = yield* useOfflineModel();
  for (const [column, from, to] of [
    [0, "en", "zh"],
    [1, "zh", "en"],
  ] as const) {
    function* milliseconds(texts: string[]): Operation<number[]> {
      const times: number[] = [];
      for (const text of texts) times.push((yield* costOf(model.translate({ texts: [text], from, to }))).wall / 1000);
      return times;
    }
    yield* milliseconds(pairs.slice(0, scaled(30)).map((pair) => pair[column] ?? ""));
    const texts = timed.map((pair) => pair[column] ?? "");
    const times = yield* milliseconds(texts);
    report({
      what: `Translating twelve words into ${to}`,
      unit: "ms",
      ours: median(times),
      peer: "a quarter of them",
      theirs: median(yield* milliseconds(texts.map((text) => text.slice(0, Math.ceil(text.length / 4))))),
      target: { of: "ours", atMost: 150 },
    });
    console.log(`The slowest of ${times.length} took ${figure(Math.max(...times))} ms.`);
  }
});
