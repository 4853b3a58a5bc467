import { Effects } from "@earthcloud/agent";
import type { TrailEvent } from "@earthcloud/glyphir";
import { createContext, type Operation } from "effection";
import type { Role } from "./keys.js";

/** Someone who showed a known key or certificate. */
export interface Caller {
  role: Role;
  writer: NonNullable<TrailEvent["writer"]>;
}

/** The credential of the request that this scope works for. */
export const Writer = createContext<Caller["writer"] | undefined>("earthcloud.http.writer");

/** Marks whatever this scope's requests write to the trail with their credential, replacing any that the input claims. */
export function recordWriters(): Operation<void> {
  function* marked(
    effect: string,
    data: unknown,
    next: (id: string, data: unknown) => Operation<unknown>,
  ): Operation<unknown> {
    const { writer: _, ...input } = data as { writer?: unknown };
    const writer = yield* Writer.get();
    return yield* next(effect, writer ? { ...input, writer } : input);
  }
  return Effects.around({
    dispatch: ([effect, data], next) =>
      effect === "trail.append" || effect === "trail.erase" ? marked(effect, data, next) : next(effect, data),
  });
}
