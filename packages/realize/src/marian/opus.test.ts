import { fileURLToPath } from "node:url";
import { buildBlock } from "@earthcloud/glyphir/testing";
import { run } from "effection";
import { expect, it } from "vitest";
import { createRealize, useOpusModel } from "../index.js";

// A Marian model of width 32 that was taught ten words, exported by Optimum and quantised as Opus-MT's are.
const directory = fileURLToPath(new URL("../fixtures/opus-mt-en-de", import.meta.url));

it("runs a model in Opus-MT's layout, with its merged decoder and target token", async () => {
  const { realization_result } = await run(function* () {
    const { realize } = createRealize({ chain: [yield* useOpusModel({ directory, from: "en", to: "de" })] });
    return yield* realize({
      glyphir_block: buildBlock("the dog sees fish today.\n\n- cat eats `code`."),
      target_langs: ["de", "fr"],
    });
  });
  expect(realization_result).toMatchObject({
    realizations: [{ text: "der Hund sieht Fisch heute.\n\n- Katze frisst `code`.", source: "opus-mt-en-de" }],
    unavailable: [{ lang: "fr" }],
  });
  expect(realization_result.realizations[0]).not.toHaveProperty("confidence");
});
