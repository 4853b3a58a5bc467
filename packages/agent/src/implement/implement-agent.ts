import type { Operation } from "effection";
import type { AgentDeclaration } from "../declare/agent.js";
import type { ArgsOf, OperationSpecs, ResultOf } from "../declare/operation.js";
import { bindAgent } from "../dispatch/binding.js";

export type ImplementationHandlers<Ops extends OperationSpecs> = {
  [Name in keyof Ops]: (args: ArgsOf<Ops[Name]>) => Operation<ResultOf<Ops[Name]>>;
};

export interface AgentImplementation<Ops extends OperationSpecs = OperationSpecs> extends AgentDeclaration<Ops> {
  readonly handlers: ImplementationHandlers<Ops>;
  /** Answers this agent's effects while the scope lasts. Handlers run in their caller's task, with its context. */
  install(): Operation<void>;
  /** Runs one handler directly, past all middleware. */
  call<Name extends keyof Ops & string>(name: Name, args: ArgsOf<Ops[Name]>): Operation<ResultOf<Ops[Name]>>;
}

type Handlers = Record<string, ((args: unknown) => Operation<never>) | undefined>;

/**
 * Joins a declaration to a handler for each of its operations; a missing handler throws here. Only declared
 * operations can be called, whatever else `handlers` has or inherits.
 * @example
 * const tides = implementAgent(Tides, { *height({ port }) { return table[port]; } });
 * yield* tides.install();
 */
export function implementAgent<Ops extends OperationSpecs>(
  { id, operations }: AgentDeclaration<Ops>,
  handlers: NoInfer<ImplementationHandlers<Ops>>,
): AgentImplementation<Ops> {
  const declared = new Map(
    Object.keys(operations).map((name) => {
      const handler = (handlers as Handlers)[name];
      if (typeof handler !== "function" || handler === Reflect.get(Object.prototype, name)) {
        throw new TypeError(`Agent '${id}' has no handler for '${name}'.`);
      }
      return [name, handler];
    }),
  );

  function* call(name: string, args: unknown): Operation<never> {
    const handler = declared.get(name);
    if (!handler) throw new Error(`Agent '${id}' has no operation '${name}'.`);
    const running = handler.call(handlers, args);
    if (typeof running?.[Symbol.iterator] !== "function") {
      throw new TypeError(`The handler of ${id}.${name} must be a generator function; wait for promises with until().`);
    }
    return yield* running;
  }

  return { id, operations, handlers, call, install: () => bindAgent(id, call) };
}
