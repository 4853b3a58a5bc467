import { type ArgsOf, Effects } from "@earthcloud/agent";
import { Trail } from "@earthcloud/contracts";
import { validate } from "@earthcloud/glyphir";
import type { Operation } from "effection";
import { maskPayload } from "./mask-payload.js";
import type { Finder } from "./stretches.js";

const { append } = Trail.operations;

/**
 * Masks whatever `find` finds in each payload that this scope sends to the `Trail` agent, wherever that runs.
 * @example yield* maskTrail(findPersonalData);
 */
export function maskTrail(find: Finder): Operation<void> {
  return Effects.around({
    *dispatch([id, data], next) {
      if (id === "trail.append") {
        const { payload } = validate(append.input, data);
        return yield* next(id, payload ? { ...(data as object), payload: maskPayload(payload, find) } : data);
      }
      const request = id === "trail.find" && (data as ArgsOf<typeof Trail.operations.find>).request;
      return yield* next(id, request ? { ...(data as object), ...maskPayload({ request }, find) } : data);
    },
  });
}
