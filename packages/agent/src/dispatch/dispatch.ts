import type { Effect, Operation } from "effection";
import type { Invocation } from "../declare/agent.js";
import { ChainContext } from "./chain.js";

/** The type of a generator function's result, where it dispatches effects and returns a `T`. */
export type Workflow<T> = Generator<Effect<unknown>, T, unknown>;

/**
 * Sends an effect through enforcement, then middleware, to the agent that claims it. `sleep` with `[milliseconds]` is
 * built in; any other effect that nobody claims throws `UnhandledEffect`.
 * @example const metres = yield* dispatch<number>("tides.height", { port: "Brest" });
 */
export function dispatch<Result>(invocation: Invocation<Result>): Operation<Result>;
export function dispatch<Result = unknown>(effectId: string, data?: unknown): Operation<Result>;
export function* dispatch(effect: string | Invocation, data?: unknown): Operation<unknown> {
  const { run } = yield* ChainContext.expect();
  return yield* typeof effect === "string" ? run(effect, data) : run(effect.effectId, effect.data);
}

/**
 * Dispatches an invocation, and gives its typed result.
 * @example const metres = yield* invoke(Tides.height({ port: "Brest" }));
 */
export function invoke<Result>(invocation: Invocation<Result>): Operation<Result> {
  return dispatch(invocation);
}
