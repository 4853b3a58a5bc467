import { agent, operation } from "@earthcloud/agent";
import { GlyphBlock, GlyphRequest } from "@earthcloud/glyphir";
import { z } from "zod";

/** Text in, block out. It fills in no canonical and writes no trail: a turn does both. */
export const Parse = agent("parse", {
  parse: operation({ input: z.object({ request: GlyphRequest }), output: z.object({ glyphir_block: GlyphBlock }) }),
});
