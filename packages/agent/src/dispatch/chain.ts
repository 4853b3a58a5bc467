import { createContext, type Operation, sleep } from "effection";

export type Dispatch = (effectId: string, data: unknown) => Operation<unknown>;
export type Layer = (effectId: string, data: unknown, next: Dispatch) => Operation<unknown>;
export type Position = "enforcement" | "max" | "min";

/** A scope's layers, outermost first, and the function that they compose to. It is never changed, only replaced. */
interface Chain extends Record<Position, readonly Layer[]> {
  readonly run: Dispatch;
}

function* unclaimed(effectId: string, data: unknown): Operation<unknown> {
  if (effectId !== "sleep") {
    const error = new Error(`No agent is installed for the effect '${effectId}'.`);
    throw Object.assign(error, { name: "UnhandledEffect" });
  }
  const milliseconds: unknown = Array.isArray(data) ? data[0] : undefined;
  if (typeof milliseconds !== "number" || !(milliseconds >= 0 && milliseconds < 2 ** 31)) {
    throw new TypeError("The effect 'sleep' takes [milliseconds], from 0 to 2147483647.");
  }
  return yield* sleep(milliseconds);
}

export const ChainContext = createContext<Chain>("@earthcloud/agent.chain", {
  enforcement: [],
  max: [],
  min: [],
  run: unclaimed,
});

function stack(layers: readonly Layer[], bottom: Dispatch): Dispatch {
  return layers.reduceRight<Dispatch>((next, outer) => (effectId, data) => outer(effectId, data, next), bottom);
}

/** Guards run first, so a layer added later could turn what they allowed into anything. They see its rewrites too. */
function underGuards(guards: readonly Layer[], layer: Layer): Layer {
  return (effectId, data, next) =>
    layer(effectId, data, (nextId, nextData) =>
      (nextId === effectId && Object.is(nextData, data) ? next : stack(guards, next))(nextId, nextData),
    );
}

/** Composes once, here, so that a dispatch costs one context look-up however many layers there are. */
export function* addLayer(position: Position, added: Layer): Operation<void> {
  const current = yield* ChainContext.expect();
  const layer = current.enforcement.length > 0 ? underGuards(current.enforcement, added) : added;
  const chain = {
    ...current,
    [position]: position === "min" ? [layer, ...current.min] : [...current[position], layer],
  };
  const run = stack([...chain.enforcement, ...chain.max, ...chain.min], unclaimed);
  yield* ChainContext.set({ ...chain, run });
}
