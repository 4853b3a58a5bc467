import type { ImplementationHandlers } from "@earthcloud/agent";
import type { Route } from "@earthcloud/contracts";
import type { TargetDescriptor } from "@earthcloud/glyphir";
import { readNeed } from "./ranking/need.js";
import { rank } from "./ranking/rank.js";
import { candidates, register } from "./registry/registry.js";

export interface RouteOptions {
  /** The host's own targets. Of two that suit equally, the earlier wins. */
  targets: readonly TargetDescriptor[];
}

/**
 * The handlers of the route agent. Throws `invalid_request` for a malformed target or an id given twice.
 * @example yield* implementAgent(Route, createRoute({ targets: [{ id: "tool:sky", intents: ["weather_query"] }] })).install();
 */
export function createRoute({ targets }: RouteOptions): ImplementationHandlers<typeof Route.operations> {
  const registry = register(targets);
  return {
    *route({ glyphir_block, capabilities }) {
      const all = candidates(registry, capabilities);
      return { routing: rank(readNeed(glyphir_block), all) };
    },
  };
}
