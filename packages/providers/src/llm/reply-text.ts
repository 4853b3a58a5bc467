import { z } from "zod";
import { expectShape } from "../web/shape.js";

const Choice = z.object({
  finish_reason: z.string().nullish(),
  message: z.object({ content: z.string().nullish(), refusal: z.string().nullish() }),
});
const Completion = z.object({ choices: z.tuple([Choice], z.unknown()) });

/** The answer in a chat completion, without the model's reasoning. Throws if it is refused, cut off or empty. */
export function replyText(completion: unknown): string {
  const [{ finish_reason: finish, message }] = expectShape(Completion, completion).choices;
  if (message.refusal || finish === "content_filter") throw new Error("the model refused");
  if (finish === "length" || finish === "insufficient_system_resource") throw new Error("its answer was cut off");
  // An answer that is JSON from its start has no reasoning before it, whatever it quotes.
  const text = (message.content ?? "").replace(/^(?!\s*\{).*?<\/think>/s, "").trim();
  if (!text) throw new Error("its answer is empty");
  return text;
}

/** The JSON object that a reply ends with, perhaps in a code fence or after untagged reasoning. */
export function trailingJson(reply: string): unknown {
  const text = reply.slice(0, reply.lastIndexOf("}") + 1);
  for (let at = text.indexOf("{"), tries = 0; at >= 0 && tries < 100; at = text.indexOf("{", at + 1), tries++) {
    try {
      return JSON.parse(text.slice(at));
    } catch {
      // It may begin further on.
    }
  }
  throw new Error("its answer is not JSON");
}
