// The time that the offline model takes for a sentence of 11 to 13 words, in its worker, once it has warmed up.
import { readFileSync } from "node:fs";
import { modelDirectory } from "@earthcloud/model-en-zh";
import { useOfflineModel } from "@earthcloud/realize";
import { main } from "effection";

const pairs = readFileSync(`${modelDirectory}../training/tuning.tsv`, "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split("\t"));
const twelve = pairs.filter(([english]) => Math.abs((english?.split(" ").length ?? 0) - 12) <= 1);

await main(function* () {
  const model = yield* useOfflineModel();
  for (const [column, from, to] of [
    [0, "en", "zh"],
    [1, "zh", "en"],
  ] as const) {
    const times: number[] = [];
    for (const pair of [...pairs.slice(0, 30), ...twelve]) {
      const began = performance.now();
      yield* model.translate({ texts: [pair[column] as string], from, to });
      times.push(performance.now() - began);
    }
    const sorted = times.slice(-twelve.length).sort((a, b) => a - b);
    console.log(
      `into ${to}: median ${sorted[sorted.length >> 1]?.toFixed(0)} ms, slowest ${sorted.at(-1)?.toFixed(0)} ms, of ${sorted.length}`,
    );
  }
});
