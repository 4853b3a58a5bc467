import { agent, operation } from "@earthcloud/agent";
import { GlyphBlock, RealizationResult, TargetLangs } from "@earthcloud/glyphir";
import { z } from "zod";

/** Puts a block into other languages. One that nothing can serve is listed as unavailable, and is no error. */
export const Realize = agent("realize", {
  realize: operation({
    input: z.object({
      glyphir_block: GlyphBlock,
      target_langs: TargetLangs.min(1),
      min_confidence: z.number().min(0).max(1).optional().describe("A translation less sure than this is passed over."),
    }),
    output: z.object({ realization_result: RealizationResult }),
  }),
});
