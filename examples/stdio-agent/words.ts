import { agent, operation } from "@earthcloud/agent";
import { z } from "zod";

export const Words = agent("words", {
  count: operation({ input: z.object({ text: z.string() }), output: z.object({ words: z.number() }) }),
});
