import type { AgentImplementation, OperationSpecs } from "@earthcloud/agent";
import type { Operation } from "effection";
import { type ListenOptions, useListener } from "../network/listener.js";
import { createRouter } from "./router.js";

/**
 * Serves an agent to SSE + POST clients, on any path, until the scope ends. Handlers inherit this scope's context.
 * @example const { url } = yield* useSsePostAgent(implementAgent(Tides, handlers), { port: 7400, token });
 */
export function useSsePostAgent<Ops extends OperationSpecs>(
  implementation: AgentImplementation<Ops>,
  listen: ListenOptions,
): Operation<{ url: string }> {
  return useListener(implementation, listen, "http", (server, door) => server.on("request", createRouter(door)));
}
