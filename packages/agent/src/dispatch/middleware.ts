import type { Operation } from "effection";
import { addLayer, type Dispatch } from "./chain.js";

export interface EffectsMiddleware {
  dispatch(effect: [effectId: string, data: unknown], next: Dispatch): Operation<unknown>;
}

export type EnforcementFn = (effectId: string, data: unknown, inner: Dispatch) => Operation<unknown>;

export const Effects = {
  /**
   * Wraps every dispatch in this scope and those below it. `max` layers, the default, run first, oldest first; then
   * `min` layers, newest first. Agents are `min` layers, so a `max` layer sees every call.
   * @example
   * yield* Effects.around({
   *   *dispatch([effectId, data], next) {
   *     console.log(effectId);
   *     return yield* next(effectId, data);
   *   },
   * });
   */
  around(middleware: EffectsMiddleware, { at = "max" }: { at?: "max" | "min" } = {}): Operation<void> {
    return addLayer(at, (effectId, data, next) => middleware.dispatch([effectId, data], next));
  },
};

/**
 * Adds a guard that runs ahead of all middleware. Guards add up, oldest first: a later one cannot lift an earlier one.
 * If a guard or layer that is added later passes on another effect or other data, this guard is asked again.
 * @example
 * yield* installEnforcement(function* (effectId, data, inner) {
 *   if (effectId === "disk.wipe") throw new Error("refused");
 *   return yield* inner(effectId, data);
 * });
 */
export function installEnforcement(enforce: EnforcementFn): Operation<void> {
  return addLayer("enforcement", enforce);
}
