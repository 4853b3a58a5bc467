// Process CPU time of routing, beside that of validating the same block, and how summarising grows with the text.
import { GlyphBlock, validate } from "@earthcloud/glyphir";
import { buildBlock } from "@earthcloud/glyphir/testing";
import { type Operation, run } from "effection";
import { cpuMedian, scaled } from "../../../scripts/bench/measure.js";
import { report } from "../../../scripts/bench/report.js";
import { createRoute } from "../src/index.js";
import { defaultTargets } from "../src/targets/index.js";

async function milliseconds(work: () => Operation<unknown>, times: number): Promise<number> {
  function* round(): Operation<void> {
    for (let time = 0; time < times; time++) yield* work();
  }
  return (await cpuMedian(() => run(round), 3)) / times / 1000;
}

const { route } = createRoute({ targets: defaultTargets });
const glyphir_block = buildBlock("Can you summarise this for my Chinese colleague?", { intent: "summarize_content" });
const theirs = await milliseconds(function* () {
  return validate(GlyphBlock, glyphir_block);
}, scaled(1000));
for (const size of [2, 1000]) {
  const capabilities = Array.from({ length: size }, (_, index) => `tool:search_${index}`);
  const ours = await milliseconds(() => route({ glyphir_block, capabilities }), scaled(size > 2 ? 10 : 1000));
  report({ what: `Routing among ${size} capabilities`, unit: "ms", ours, peer: "validating the block", theirs });
}

const summary = defaultTargets.find(({ id }) => id === "tool:summary");
const days = Array.from({ length: 3000 }, (_, day) => `Depot ${day % 17} sent ${day * 7} parcels on day ${day}.`);
function summarising(length: number): Promise<number> {
  if (!summary) throw new Error("No default target is tool:summary");
  const block = buildBlock(`Summarise this: ${days.join(" ")}`.slice(0, length));
  return milliseconds(() => summary.handle({ glyphir_block: block }), 1);
}
const [whole, tenth] = [await summarising(100_000), await summarising(10_000)];
report({ what: "Summarising 100,000 characters", unit: "ms", ours: whole, peer: "a tenth of them", theirs: tenth });
