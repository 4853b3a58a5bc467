import { invoke } from "@earthcloud/agent";
import { type TargetInput, targetAgent } from "@earthcloud/contracts";
import type { Reply, Routing } from "@earthcloud/glyphir";
import type { Operation } from "effection";

/** Runs the primary target, then each fallback, until one answers. */
export function* replyTo(input: TargetInput, { primary, fallbacks }: Routing): Operation<Reply> {
  const failures: Reply["failures"] = [];
  for (const { id } of primary ? [primary, ...fallbacks] : []) {
    try {
      return { ...(yield* invoke(targetAgent(id).handle(input))), target: id, failures };
    } catch (error) {
      failures.push({ target: id, reason: error instanceof Error ? error.message : String(error) });
    }
  }
  return { target: null, failures };
}
