import { createContext, type Operation } from "effection";
import { type AgentDeclaration, checkAgentId } from "../declare/agent.js";
import type { ArgsOf, OperationSpecs, ResultOf } from "../declare/operation.js";
import { addLayer } from "./chain.js";
import { dispatch } from "./dispatch.js";

/** An agent's operations as methods that dispatch. */
export type AgentHandle<Ops extends OperationSpecs> = {
  readonly [Name in keyof Ops]: (args: ArgsOf<Ops[Name]>) => Operation<ResultOf<Ops[Name]>>;
};

export const BoundIds = createContext<ReadonlySet<string>>("@earthcloud/agent.bound", new Set());

/**
 * Gives one agent's effects to `call` while this scope lasts, and passes the rest on. The newest binding of an id wins.
 * Implementations and transports install themselves by this.
 * @example yield* bindAgent("echo", function* (name, data) { return { name, data }; });
 */
export function* bindAgent(id: string, call: (name: string, data: unknown) => Operation<unknown>): Operation<void> {
  checkAgentId(id);
  const prefix = `${id}.`;
  yield* addLayer("min", (effectId, data, next) =>
    effectId.startsWith(prefix) ? call(effectId.slice(prefix.length), data) : next(effectId, data),
  );
  yield* BoundIds.set(new Set(yield* BoundIds.expect()).add(id));
}

/**
 * Gives a handle on an agent, or throws if it is not installed in this scope or above.
 * @example
 * const tides = yield* useAgent(Tides);
 * const metres = yield* tides.height({ port: "Brest" });
 */
export function* useAgent<Ops extends OperationSpecs>(declaration: AgentDeclaration<Ops>): Operation<AgentHandle<Ops>> {
  const { id, operations } = declaration;
  if (!(yield* BoundIds.expect()).has(id)) {
    throw new Error(`Agent '${id}' is not bound in this scope: call useTransport() or install() first.`);
  }
  const methods = Object.keys(operations).map((name) => [name, (data: unknown) => dispatch(`${id}.${name}`, data)]);
  return Object.fromEntries(methods);
}
