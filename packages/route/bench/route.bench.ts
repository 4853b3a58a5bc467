// Process CPU time of routing and summarising, beside that of validating the same block.
import { GlyphBlock, validate } from "@earthcloud/glyphir";
import { buildBlock } from "@earthcloud/glyphir/testing";
import { type Operation, run } from "effection";
import { createRoute } from "../src/index.js";
import { defaultTargets } from "../src/targets/index.js";

function* milliseconds(work: () => Operation<unknown>, times: number): Operation<number> {
  for (let round = 0; round < times / 2; round++) yield* work();
  const before = process.cpuUsage();
  for (let round = 0; round < times; round++) yield* work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / times / 1000;
}

await run(function* () {
  const { route } = createRoute({ targets: defaultTargets });
  const glyphir_block = buildBlock("Can you summarise this for my Chinese colleague?", { intent: "summarize_content" });
  const peer = yield* milliseconds(function* () {
    return validate(GlyphBlock, glyphir_block);
  }, 2000);
  for (const size of [2, 1000]) {
    const capabilities = Array.from({ length: size }, (_, index) => `tool:search_${index}`);
    const time = yield* milliseconds(() => route({ glyphir_block, capabilities }), size > 2 ? 10 : 2000);
    console.log(
      `route, ${size} capabilities: ${time.toFixed(2)} ms, ${(time / peer).toFixed(0)} times validating the block`,
    );
  }
  const report = Array.from(
    { length: 3000 },
    (_, day) => `Depot ${day % 17} sent ${day * 7} parcels on day ${day}.`,
  ).join(" ");
  for (const { id, handle } of defaultTargets.filter((target) => target.id === "tool:summary")) {
    for (const length of [10_000, 100_000]) {
      const block = buildBlock(`Summarise this: ${report}`.slice(0, length));
      console.log(
        `${id}, ${length} characters: ${(yield* milliseconds(() => handle({ glyphir_block: block }), 2)).toFixed(0)} ms`,
      );
    }
  }
});
