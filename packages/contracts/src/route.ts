import { agent, operation } from "@earthcloud/agent";
import { Capabilities, GlyphBlock, Routing } from "@earthcloud/glyphir";
import { z } from "zod";

/** Ranks the host's targets and the caller's for a block. */
export const Route = agent("route", {
  route: operation({
    input: z.object({ glyphir_block: GlyphBlock, capabilities: Capabilities.optional() }),
    output: z.object({ routing: Routing }),
  }),
});
